"""A student's feedback as a PDF. The template receives data only, so no text is read as markup."""

import json
import re
from functools import cache, lru_cache
from importlib.util import find_spec
from typing import TYPE_CHECKING

from grader.errors import GraderError
from grader.locales import decimal_mark, entry
from grader.marking.results import Mark, Student
from grader.reports.pages import wording
from grader.reports.pages.layout import sides, symbol
from grader.reports.pages.markup import TEMPLATES
from grader.rubric.model import Rubric, Step
from grader.rubric.paper import Case, paper

if TYPE_CHECKING:
    import typst

_LABELS = ("answer", "mark", "comment", "origin", "working", "solution", "provisional")
_LONG_WORD = re.compile(r"[^ \t\n]{25,}")
_LONGEST_HEADING = 200  # the heading cannot run on to a second page


def require_pdf() -> None:
    if find_spec("typst") is None:
        raise GraderError(
            'PDF feedback needs the extra "pdf". In the project\'s folder, run:\n'
            '  pip install ".[pdf]"'
            '\nOr install "thermal-grader[pdf]" from the same source as the program itself.'
        )


def feedback_pdf(rubric: Rubric, student: Student) -> bytes:
    language = rubric.language
    who = student.name or student.id
    used = {mark.status for mark in student.steps.values()}
    report = {
        "language": language,
        "title": _text(rubric.title[:_LONGEST_HEADING]),
        "who": _text(who[:_LONGEST_HEADING]),
        "id": _text(student.id[:_LONGEST_HEADING]) if who != student.id else "",
        "score": wording.score(rubric, student)._asdict(),
        "imprint": wording.imprint(rubric),
        "labels": {name: entry(language, f"pages.{name}") for name in _LABELS},
        "looks": {
            status: {"name": entry(language, f"common.status.{status}"), **look._asdict()}
            for status, look in wording.LOOKS.items()
            if status in used
        },
        "problems": [_problem(rubric, case, student) for case in paper(rubric, student.data)],
    }
    pdf = _compiler().compile(format="pdf", sys_inputs={"report": json.dumps(report)})
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _compiler() -> "typst.Compiler":
    require_pdf()
    import typst

    return typst.Compiler(TEMPLATES / "feedback.typ", ignore_system_fonts=True)


@lru_cache(maxsize=4096)
def _text(text: str) -> str:
    """Printable, and free to break inside a word that could be wider than its column."""
    return _LONG_WORD.sub(lambda word: "\u200b".join(word[0]), wording.printable(text))


def _problem(rubric: Rubric, case: Case, student: Student) -> dict[str, object]:
    problem, language = case.problem, case.language
    return {
        "title": _text(problem.title),
        "points": wording.out_of(language, student.points_in(problem), problem.points),
        "provisional": wording.is_provisional(problem, student),
        "statement": _text(case.statement.strip()),
        "givens": [
            (symbol(name), _text(value), _text(meaning))
            for name, value, meaning in wording.givens(case)
        ],
        "tables": [
            {
                "heads": [(symbol(c.name), _text(c.unit_text)) for c in table.columns],
                "rows": wording.table_rows(table, language),
            }
            for table in problem.tables
        ],
        "steps": [_step(rubric, case, step, student.steps[step.id]) for step in problem.steps],
    }


def _step(rubric: Rubric, case: Case, step: Step, mark: Mark) -> dict[str, object]:
    decimal = decimal_mark(case.language)
    lines, key = wording.solution(case, step)
    origin = rubric.steps.get(mark.origin or "")
    return {
        "id": step.id,
        "prompt": _text(step.prompt),
        "status": mark.status,
        "points": wording.earned(case.language, mark),
        "answer": _text(wording.written(mark)),
        "reason": _text(mark.reason),
        "comment": _text(mark.comment),
        "origin": origin and {"id": origin.id, "prompt": _text(origin.prompt)},
        "working": mark.working and sides(mark.working, decimal),
        "lines": [sides(line, decimal) for line in lines],
        "key": _text(key),
        "note": _text(step.note),
    }
