"""How much room a text needs. Few programs fit rows on opening a file, and none a merged one."""

import re
from collections.abc import Callable
from functools import cache

from grader.reports.workbooks.styles import Style

TALLEST_ROW = 409  # in points
_LONGEST_SHOWN = 5000  # characters; more would not fit in the tallest row


def text_height(text: str, width: float, style: Style, least_lines: int = 1) -> float:
    """In points, for a text wrapped in a cell that is `width` digits wide."""
    if style.upright:
        return round(len(text) * style.size * 0.55 + 20, 1)
    per_line = max(1, int((width - 2) * 10 / style.size * (1.0 if style.bold else 1.1)))
    lines = len(_line_cutter(per_line)(text[:_LONGEST_SHOWN]))
    return round(max(lines, least_lines) * style.size * 1.3 + 3, 1)


@cache
def _line_cutter(characters: int) -> Callable[[str], list[str]]:
    return re.compile(rf".{{1,{characters}}}(?:\n| |\Z)|.{{{characters}}}|\n").findall
