"""How much room a text needs. Spreadsheet programs do not fit merged cells themselves."""

import textwrap

from grader.reports.workbooks.styles import Style


def text_height(text: str, width: float, style: Style, least_lines: int = 1) -> float:
    """In points, for a text wrapped in a cell that is `width` digits wide."""
    if style.upright:
        return round(len(text) * style.size * 0.58 + 14, 1)
    per_line = max(1, int((width - 2) * 10 / style.size * (1.0 if style.bold else 1.1)))
    lines = sum(len(textwrap.wrap(line, per_line)) or 1 for line in text[:5000].split("\n"))
    return round(max(lines, least_lines) * style.size * 1.3 + 3, 1)
