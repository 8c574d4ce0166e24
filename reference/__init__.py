"""The physics: one module for each topic of the course. Imports nothing from the grader."""
