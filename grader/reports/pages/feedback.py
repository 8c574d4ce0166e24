"""A student's feedback and the worked key, each as one self-contained page.

A class has thousands of steps to show, so what students share is built once, and a page is a join.
"""

from collections.abc import Iterable
from functools import cache, lru_cache

from grader.locales import decimal_mark, entry, say
from grader.marking.results import Mark, Status, Student
from grader.notation.tree import Tree, sym
from grader.reports.pages import wording
from grader.reports.pages.markup import document, escape
from grader.reports.pages.mathml import mathml
from grader.rubric.model import Problem, Rubric, Step
from grader.rubric.paper import Case, Data, paper
from grader.rubric.tables import Table


def feedback_page(rubric: Rubric, student: Student) -> str:
    language, marks = rubric.language, student.steps
    rows, sections = [], []
    for number, case in enumerate(paper(rubric, student.data), 1):
        problem = case.problem
        points = wording.out_of(language, student.points_in(problem), problem.points)
        if wording.is_provisional(problem, student):
            points += f"<small>{_say(language, 'provisional')}</small>"
        tiles = "".join([_tile(language, step, marks[step.id].status) for step in problem.steps])
        rows.append(_overview_row(number, problem, tiles, points))
        steps = [_marked_step(rubric, case, step, marks[step.id]) for step in problem.steps]
        sections.append(_section(number, case, points, steps))
    legend = _legend(language, frozenset(mark.status for mark in marks.values()))
    who = student.name or student.id
    score = wording.score(rubric, student)
    header = _header(
        rubric.title, who, student.id if who != student.id else "", _score(score, language)
    )
    body = (
        f"{header}{_block('p', 'notice review', score.provisional)}"
        f"<nav>{''.join(rows)}{legend}</nav>"
    )
    return _page(rubric, f"{who} – {rubric.title}", body, sections)


def key_page(rubric: Rubric, data: Data = (), student_id: str = "") -> str:
    language = rubric.language
    sections = []
    for number, case in enumerate(paper(rubric, data), 1):
        steps = [_key_step(case, step) for step in case.problem.steps]
        sections.append(_section(number, case, wording.worth(language, case.problem.points), steps))
    whose = say(language, "pages.key_for", id=student_id) if student_id else ""
    if rubric.per_student and not data:
        whose = say(language, "pages.key_typical")
    title = say(language, "pages.key")
    points = f'<p class="score"><b>{wording.worth(language, rubric.max)}</b></p>'
    header = _header(rubric.title, title, whose, points)
    return _page(rubric, f"{title} – {rubric.title}", header, sections)


@cache
def _say(language: str, key: str) -> str:
    return escape(entry(language, f"pages.{key}"))


def _block(tag: str, classes: str, text: str) -> str:
    return f'<{tag} class="{classes}">{escape(text)}</{tag}>' if text else ""


def _page(rubric: Rubric, title: str, top: str, sections: list[str]) -> str:
    footer = f"<footer>{escape(wording.imprint(rubric))}</footer>"
    body = f"{top}\n<main>{''.join(sections)}</main>{footer}"
    return document(rubric.language, title, "feedback", body)


def _header(exam: str, heading: str, below: str, score: str) -> str:
    return (
        f"<header><div>{_block('p', 'exam', exam)}<h1>{escape(heading)}</h1>"
        f"{_block('p', 'muted', below)}</div>{score}</header>"
    )


def _score(score: wording.Score, language: str) -> str:
    provisional = f"<small>{_say(language, 'provisional')}</small>" if score.provisional else ""
    return (
        f'<p class="score"><b>{score.grade}</b>\xa0/\xa0{score.out_of}'
        f"{_block('small', 'total', score.total)}{provisional}</p>"
    )


def _overview_row(number: int, problem: Problem, tiles: str, points: str) -> str:
    return (
        f'<div class="row"><a href="#problem-{number}">{number}. {escape(problem.title)}</a>'
        f'<span class="tiles">{tiles}</span><span class="points">{points}</span></div>'
    )


@lru_cache(maxsize=4096)
def _tile(language: str, step: Step, status: Status) -> str:
    label = escape(f"{step.id} – {entry(language, f'common.status.{status}')}")
    return (
        f'<a class="sign {status}" href="#{escape(step.id)}" title="{label}" aria-label="{label}">'
        f"{wording.LOOKS[status].sign}</a>"
    )


@cache
def _status(language: str, status: Status) -> str:
    sign = f'<span class="sign" aria-hidden="true">{wording.LOOKS[status].sign}</span>'
    name = escape(entry(language, f"common.status.{status}"))
    return f'<span class="status {status}">{sign}{name}</span>'


@cache
def _legend(language: str, statuses: frozenset[Status]) -> str:
    shown = "".join(_status(language, status) for status in wording.LOOKS if status in statuses)
    return f'<p class="legend">{shown}</p>'


def _section(number: int, case: Case, points: str, steps: list[str]) -> str:
    return (
        f'<section id="problem-{number}"><div class="title"><h2>{number}. '
        f'{escape(case.problem.title)}</h2><span class="points">{points}</span></div>'
        f"{_statement(case)}\n{''.join(steps)}</section>"
    )


@lru_cache(maxsize=256)
def _statement(case: Case) -> str:
    mark = decimal_mark(case.language)
    givens = "".join(
        f"<li>{mathml(sym(name), mark)} = {escape(value)} {_block('small', 'muted', meaning)}</li>"
        for name, value, meaning in wording.givens(case)
    )
    return (
        _block("p", "statement", case.statement.strip())
        + (f'<ul class="givens">{givens}</ul>' if givens else "")
        + "".join(_table(table, case.language) for table in case.problem.tables)
    )


def _table(table: Table, language: str) -> str:
    heads = "".join(
        f"<th>{mathml(sym(column.name), '.')}{_block('small', 'muted', column.unit_text)}</th>"
        for column in table.columns
    )
    rows = "".join(
        f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in wording.table_rows(table, language)
    )
    return f'<div class="scroll"><table><tr>{heads}</tr>{rows}</table></div>'


def _field(language: str, name: str, content: str) -> str:
    return f'<dt>{_say(language, name)}</dt><dd class="{name}">{content}</dd>' if content else ""


def _lines(lines: Iterable[Tree], language: str) -> str:
    mark = decimal_mark(language)
    return "".join(f'<div class="line">{mathml(line, mark)}</div>' for line in lines)


@lru_cache(maxsize=4096)
def _solution(case: Case, step: Step) -> str:
    lines, text = wording.solution(case, step)
    worked = _lines(lines, case.language) + _block("p", "key", text)
    return _field(case.language, "solution", worked + _block("p", "note", step.note))


def _step(step: Step, classes: str, points: str, fields: str) -> str:
    return (
        f'<article class="{classes}" id="{escape(step.id)}"><div class="title"><h3>'
        f"{escape(step.prompt)} <code>{escape(step.id)}</code></h3>"
        f'<span class="points">{points}</span></div><dl>{fields}</dl></article>\n'
    )


def _key_step(case: Case, step: Step) -> str:
    ruling = "dropped" if step.dropped else "given_to_all" if step.given_to_all else ""
    remark = escape(say(case.language, f"marks.{ruling}")) if ruling else ""
    fields = _solution(case, step) + _field(case.language, "mark", remark)
    return _step(step, "step", wording.worth(case.language, step.points), fields)


@lru_cache(maxsize=4096)
def _marked_step(rubric: Rubric, case: Case, step: Step, mark: Mark) -> str:
    language = case.language
    origin = rubric.steps.get(mark.origin or "")
    fields = [
        _field(language, "answer", _block("span", "typed", wording.written(mark))),
        _field(language, "mark", f"{_status(language, mark.status)} {escape(mark.reason)}"),
        _field(language, "comment", escape(mark.comment)),
        _field(language, "origin", _link(origin) if origin else ""),
        _field(language, "working", _lines([mark.working], language) if mark.working else ""),
        _solution(case, step),
    ]
    return _step(step, f"step {mark.status}", wording.earned(language, mark), "".join(fields))


def _link(step: Step) -> str:
    return f'<a href="#{escape(step.id)}">{escape(step.prompt)}</a> <code>{escape(step.id)}</code>'
