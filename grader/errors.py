"""The errors that stop a run. A student's answer never raises one: it gets a mark."""


class GraderError(Exception):
    """Something that the instructor can mend. The text names the cause and what to do."""
