"""Marks to the files that people open: grade book, feedback, class report, sheets."""
