"""The functions that scripts can rely on. Each takes a loaded rubric, or the path of one."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from grader.api import audit, grading, handouts, starting
from grader.marking.results import Results
from grader.rubric.loading import load_rubric
from grader.rubric.model import Rubric

Place = str | PathLike[str]


def grade(
    rubric: Rubric | Place,
    path: Place,
    *,
    out: Place | None = None,
    roster: Place | Sequence[Place] | None = None,
    pdf: bool = False,
    jobs: int | None = 1,
) -> Results:
    """Grades a folder, a zip or one file.

    With `out`, the decisions in its review.xlsx are applied and all the reports are written there;
    without, nothing is written. `jobs=None` uses every core that helps. `roster` may be a
    class list, a platform's grade file, or a list of the two.
    """
    rosters = [roster] if isinstance(roster, str | PathLike) else roster or []
    return grading.run(_loaded(rubric), Path(path), _maybe(out), [*map(Path, rosters)], pdf, jobs)


def write_sheet(
    rubric: Rubric | Place, out: Place, *, roster: Place | None = None, student: str | None = None
) -> list[Path]:
    """Writes the blank answer sheet; with a roster, a folder with one for each student."""
    return handouts.sheets(_loaded(rubric), Path(out), _maybe(roster), student)


def write_key(
    rubric: Rubric | Place, out: Place, *, roster: Place | None = None, student: str | None = None
) -> Path:
    """Writes the key as a filled sheet (.xlsx) or a page (.html)."""
    return handouts.key_file(_loaded(rubric), Path(out), _maybe(roster), student)


def check(rubric: Rubric | Place) -> audit.Audit:
    """Audits a rubric. A faulty one raises RubricError."""
    return audit.audit(_loaded(rubric))


def copy_examples(folder: Place) -> list[Path]:
    """Copies the shipped rubrics and sample classes, and gives the rubrics' paths."""
    return starting.copy_examples(Path(folder))


def _loaded(rubric: Rubric | Place) -> Rubric:
    return rubric if isinstance(rubric, Rubric) else load_rubric(rubric)


def _maybe(place: Place | None) -> Path | None:
    return None if place is None else Path(place)
