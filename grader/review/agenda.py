"""The rows of the next review.xlsx: the doubts that are open, then all that was decided before."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from grader.intake import Notice
from grader.locales import Message
from grader.marking.results import Results, Student
from grader.review.decisions import Decisions, Subject, subject
from grader.review.rows import REVIEW, Row
from grader.rubric.model import Rubric
from grader.rubric.paper import paper
from grader.rubric.solution import key_of

State = Literal[
    "open", "applied", "overruled", "stale", "no_student", "no_step", "withdrawn", "note"
]


class Item(NamedTuple):
    row: Row
    state: State
    students: tuple[str, ...] = ()  # those whom it concerns now
    key: str = ""
    reason: str = ""
    found: float | None = None  # the points that stand until it is decided


def agenda(results: Results, rows: Sequence[Row], decisions: Decisions) -> list[Item]:
    rubric = results.rubric
    in_doubt = {n for s in results.students for n, m in s.steps.items() if m.status == "review"}
    gave: dict[Subject, list[Student]] = defaultdict(list)
    for name in (in_doubt | {row.step for row in rows}) & rubric.steps.keys():
        for student in results.students:
            mark = student.steps[name]
            gave[subject("", rubric.steps[name], mark.answer, mark.unit)].append(student)
    items = {
        _about(item.row, results): item for group in gave.items() for item in _open(*group, results)
    }
    kept = []
    ids = {student.id for student in results.students}
    for row in rows:
        about = _about(row, results)
        if row.points is None and about in items and not items[about].row.cell:
            items[about] = items[about]._replace(row=row)
        else:
            kept.append(_kept(row, results, ids, gave, decisions))
    order = {name: index for index, name in enumerate(rubric.steps)}
    return sorted(
        [*items.values(), *kept],
        key=lambda item: (item.state != "open", order.get(item.row.step, len(order))),
    )


def reminders(items: Sequence[Item], rubric: Rubric) -> Iterator[Notice]:
    """The decisions that no longer do what the instructor meant."""
    for row, state, *_ in items:
        if state in ("stale", "no_student", "no_step"):
            why = Message(f"review.states.{state}")
            yield Notice(row.student, REVIEW, Message("review.not_applied", step=row.step, why=why))
        elif state == "applied" and row.maximum not in (None, rubric.steps[row.step].points):
            yield Notice(row.student, REVIEW, Message("review.other_maximum", step=row.step))


def _about(row: Row, results: Results) -> Subject | None:
    step = results.rubric.steps.get(row.step)
    return subject(row.student, step, row.answer or "", row.unit) if step else None


def _key(student: Student, name: str, results: Results) -> str:
    step = results.rubric.steps[name]
    case = next(c for c in paper(results.rubric, student.data) if step in c.problem.steps)
    return key_of(case, step).text


def _open(about: Subject, students: list[Student], results: Results) -> Iterator[Item]:
    """One row for an answer, unless what it is worth depends on whose it is."""
    name = about[1]
    waiting = [student for student in students if student.steps[name].status == "review"]
    undecided = [student for student in students if student.steps[name].status != "decided"]
    alike = waiting == undecided and len({_key(s, name, results) for s in waiting}) == 1
    shared = alike and not any(student.steps[name].origin for student in waiting)
    for group in [waiting] if shared else [[student] for student in waiting]:
        mark = group[0].steps[name]
        row = Row("" if shared else group[0].id, name, mark.answer, mark.unit)
        ids = tuple(student.id for student in group)
        yield Item(row, "open", ids, _key(group[0], name, results), mark.reason, mark.points)


def _kept(
    row: Row,
    results: Results,
    ids: set[str],
    gave: dict[Subject, list[Student]],
    decisions: Decisions,
) -> Item:
    step = results.rubric.steps.get(row.step)
    if row.points is None:
        return Item(row, "note")
    if not step:
        return Item(row, "no_step")
    if step.dropped or step.given_to_all:
        return Item(row, "withdrawn")
    if row.student and row.student not in ids:
        return Item(row, "no_student")
    group = gave.get(subject("", step, row.answer or "", row.unit), [])
    theirs = [student for student in group if row.student in ("", student.id)]
    if not theirs:
        return Item(row, "stale")
    marks = [(s, s.steps[step.id]) for s in theirs]
    winners = [(s, decisions.about(s.id, step, mark.answer, mark.unit)) for s, mark in marks]
    applied = tuple(s.id for s, won in winners if won and won.student == row.student)
    return Item(
        row, "applied" if applied else "overruled", applied, _key(theirs[0], step.id, results)
    )
