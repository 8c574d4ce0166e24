"""The workbooks: answer sheets, the grade book, and plain tables."""
