"""A rubric and a submission to marks. Pure: nothing here reads or writes a file."""
