"""Folders, zips and rosters to submissions. Knows nothing of points."""

from grader.intake.cells import Cell, Special, Tab, UnreadableError, cell_name, cell_text
from grader.intake.collection import Mapper, collect
from grader.intake.formats import read_tabs
from grader.intake.model import (
    Answer,
    Field,
    Intake,
    Notice,
    Origin,
    Person,
    Roster,
    Submission,
    Unread,
)
from grader.intake.roster import read_roster

__all__ = [
    "Answer",
    "Cell",
    "Field",
    "Intake",
    "Mapper",
    "Notice",
    "Origin",
    "Person",
    "Roster",
    "Special",
    "Submission",
    "Tab",
    "Unread",
    "UnreadableError",
    "cell_name",
    "cell_text",
    "collect",
    "read_roster",
    "read_tabs",
]
