"""The class report: one self-contained page of charts, for the instructor."""

from functools import cache, partial
from typing import TYPE_CHECKING

from grader.locales import decimal_mark, points_text, say
from grader.marking.results import Results
from grader.reports import statistics
from grader.reports.pages import wording
from grader.reports.pages.markup import TEMPLATES, document

if TYPE_CHECKING:
    import jinja2

_LONGEST_RANKING = 8
_WEAK_DISCRIMINATION = 0.2


def class_page(results: Results) -> str:
    rubric, language = results.rubric, results.rubric.language
    grades = statistics.grades(results)
    figures = statistics.step_figures(results)
    origins = sorted((f for f in figures if f.began), key=lambda f: (-f.began, -f.carried))

    def decimal(value: float, places: int = 2) -> str:
        text = f"{round(value, places) + 0:.{places}f}"
        return text.replace(".", decimal_mark(language)).replace("-", "−")

    body = _template().render(
        results=results,
        rubric=rubric,
        size=len(grades),
        provisional=sum(student.provisional for student in results.students),
        spread=statistics.spread(grades),
        bins=statistics.distribution(grades, rubric.out_of),
        figures={each.step.id: each for each in figures},
        origins=origins[:_LONGEST_RANKING],
        mistakes=statistics.common_mistakes(results)[:_LONGEST_RANKING],
        waiting=[each for each in figures if each.statuses["review"]],
        suspects=statistics.suspect_keys(results),
        large_class=statistics.LARGE_CLASS,
        weak=_WEAK_DISCRIMINATION,
        looks={s: look for s, look in wording.LOOKS.items() if any(f.statuses[s] for f in figures)},
        lists=_lists(results),
        imprint=wording.imprint(rubric),
        say=partial(say, language),
        t=lambda key, **values: say(language, f"pages.report.{key}", **values),
        points=lambda value: points_text(language, round(value, 2)),
        percent=lambda share: say(language, "pages.report.percent", value=round(100 * share)),
        worth=partial(wording.worth, language),
        decimal=decimal,
    )
    title = f"{say(language, 'pages.report.title')} – {rubric.title}"
    return document(language, title, "class", wording.printable(body))


def _lists(results: Results) -> dict[str, list[tuple[str, str]]]:
    """What is left for the instructor to look into: whom or what it concerns, and the matter."""
    language = results.rubric.language
    return {
        "unread": [(each.file, each.reason.text(language)) for each in results.unread],
        "notices": [(n.student or n.file, n.message.text(language)) for n in results.notices],
        "absent": [(person.id, person.name) for person in results.absent],
    }


@cache
def _template() -> "jinja2.Template":
    import jinja2

    environment = jinja2.Environment(
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,  # it is rendered once, so folding constants costs more than it saves
    )
    return environment.from_string((TEMPLATES / "class.html").read_text(encoding="utf-8"))
