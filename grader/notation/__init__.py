"""Text to numbers, units and formulas, and back. Knows nothing of exams."""
