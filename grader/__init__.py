"""Grades heat-transfer exams from spreadsheets."""
