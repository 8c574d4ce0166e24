"""Where a platform's grade file takes this exam's grades, and out of how much."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from grader.intake.model import Person, Roster
from grader.intake.words import words
from grader.locales import in_every_language
from grader.notation.text import fold

_CANVAS = re.compile(r"(.*\S)\s*\(\d+\)", re.S)
_BRIGHTSPACE = re.compile(r"(.*\S)\s+Points Grade(?:\s*<(.*)>)?", re.S | re.I)
_BRIGHTSPACE_MAXIMUM = re.compile(r"MaxPoints:\s*([\d.,]+)", re.I)
# A platform shows at most two decimals beside a thousands separator, so 1,000 is a thousand.
_NUMBER = re.compile(r"([1-9]\d{0,2}(?:[.,]\d{3})+|\d+)(?:([.,])(\d+))?")


class Assignment(NamedTuple):
    column: int
    title: str
    maximum: str = ""  # as written
    maximum_column: int | None = None  # Moodle repeats it on every row

    def maximum_for(self, roster: Roster, person: Person) -> float | None:
        own = "" if self.maximum_column is None else cell(roster, person.row, self.maximum_column)
        return number_in(own or self.maximum)


def cell(roster: Roster, row: int, column: int) -> str:
    cells = roster.rows[row]
    return cells[column].strip() if column < len(cells) else ""


def number_in(text: str) -> float | None:
    found = _NUMBER.fullmatch("".join(text.split()))
    return float(f"{re.sub('[.,]', '', found[1])}.{found[3] or 0}") if found else None


def shows_decimal_comma(roster: Roster, assignments: Sequence[Assignment]) -> bool:
    texts = [assignment.maximum for assignment in assignments]
    texts += (cell(roster, p.row, a.column) for p in roster.people for a in assignments)
    marks = (found[2] for text in texts if (found := _NUMBER.fullmatch("".join(text.split()))))
    return next(filter(None, marks), ".") == ","


def assignments_in(roster: Roster) -> list[Assignment]:
    headers = [header.strip() for header in roster.rows[roster.header_row]]
    if roster.platform == "moodle":
        return _moodle(roster, headers)
    return _canvas(roster, headers) if roster.platform == "canvas" else _brightspace(headers)


def candidates(roster: Roster, assignments: list[Assignment], title: str) -> list[Assignment]:
    """Those that bear the exam's title, else all; of several, those with no grade yet."""
    fitting = [a for a in assignments if words(a.title) == words(title)] or assignments
    empty = [a for a in fitting if not any(_is_grade(roster, p, a) for p in roster.people)]
    return empty if len(empty) == 1 else fitting


def _is_grade(roster: Roster, person: Person, assignment: Assignment) -> bool:
    return cell(roster, person.row, assignment.column) not in ("", "-", "EX", "N/A")


def _moodle(roster: Roster, headers: list[str]) -> list[Assignment]:
    def headed(key: str) -> int | None:
        known = [words(header) for header in in_every_language(f"upload.moodle.{key}")]
        return next((c for c, header in enumerate(headers) if words(header) in known), None)

    grade, maximum = headed("grade"), headed("maximum")
    if grade is None or maximum is None:  # graded on a scale of words, or not at all
        return []
    usual = next(filter(None, (cell(roster, p.row, maximum) for p in roster.people)), "")
    return [Assignment(grade, headers[grade], usual, maximum)]


def _canvas(roster: Roster, headers: list[str]) -> list[Assignment]:
    # "Points Possible" is found by its place, above the students and with no id.
    identifier = [fold(header) for header in headers].index("id")
    above = range(roster.header_row + 1, roster.people[0].row)
    rows = [row for row in above if not cell(roster, row, identifier)]

    def maximum(column: int) -> str:
        return next(filter(number_in, (cell(roster, row, column) for row in rows)), "")

    titles = enumerate(map(_CANVAS.fullmatch, headers))
    return [Assignment(column, found[1], maximum(column)) for column, found in titles if found]


def _brightspace(headers: list[str]) -> list[Assignment]:
    assignments = []
    for column, header in enumerate(headers):
        if found := _BRIGHTSPACE.fullmatch(header):
            maximum = _BRIGHTSPACE_MAXIMUM.search(found[2] or "")
            assignments.append(Assignment(column, found[1], maximum[1] if maximum else ""))
    return assignments
