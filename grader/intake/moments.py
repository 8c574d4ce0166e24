"""Dates and times as platforms and web forms write them, for putting attempts in order."""

import re
from collections.abc import Sequence

from grader.intake.words import vocabulary
from grader.locales import LANGUAGES, entry
from grader.notation.text import fold

Moment = tuple[int, ...]  # empty when it is not known

_NUMERIC = re.compile(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})[ t,]+(.*)")
_CLOCK = re.compile(r"(\d\d?)\s?[:h_.]?\s?(\d\d)(?:[:_.](\d\d))?(?:\.\d+)?\s*([ap]m)?")
_DAY_AND_MONTH = re.compile(r"\d\d?[-/]([^\W\d]{3,5})\.?(?:[-/]\d\d)?")
_YEAR = re.compile(r"\b(?:19|20)\d\d\b")


def is_day_and_month(text: str) -> bool:
    """Whether a text is like "01-mars", which is what Excel makes of 1/3."""
    found = _DAY_AND_MONTH.fullmatch(text)
    return found is not None and fold(found[1]).startswith(tuple(vocabulary("months")))


def moment_in_words(text: str) -> Moment:
    """Reads "Mar 29, 2018 1205 PM" or "29 mars 2018 12h05"."""
    text = fold(text)
    if not (year := _YEAR.search(text)):
        return ()
    date, time = text[: year.start()], _time(text[year.end() :])
    day = re.search(r"\d\d?", date)
    months = {
        number
        for language in LANGUAGES
        for number, month in enumerate(entry(language, "intake.months"), 1)
        if re.search(rf"\b{fold(month)}", date)
    }
    return (int(year[0]), *months, int(day[0]), *time) if day and time and len(months) == 1 else ()


def moments_of(column: Sequence[str]) -> list[Moment]:
    """A column of timestamps. Day and month are told apart by the whole column, or not at all."""
    readings = [[_numeric(text, day_first) for text in column] for day_first in (True, False)]
    possible = [moments for moments in readings if all(moments)]
    orders = {tuple(sorted(range(len(column)), key=m.__getitem__)) for m in possible}
    if len(orders) > 1:  # a form adds its rows as they come
        possible = [moments for moments in possible if moments == sorted(moments)]
    return possible[0] if possible else [()] * len(column)


def _numeric(text: str, day_first: bool) -> Moment:
    found = _NUMERIC.fullmatch(fold(text))
    if not found or not (time := _time(found[4])):
        return ()
    a, b, c = map(int, found.groups()[:3])
    date = (a, b, c) if a > 31 else (c, b, a) if day_first else (c, a, b)
    return (*date, *time) if date[1] <= 12 else ()


def _time(text: str) -> Moment:
    if not (found := _CLOCK.search(text)):
        return ()
    hour = int(found[1]) % 12 + 12 * (found[4] == "pm") if found[4] else int(found[1])
    return hour, int(found[2]), int(found[3] or 0)
