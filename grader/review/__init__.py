"""The instructor's decisions, laid over the marks, and what changed since the last run."""
