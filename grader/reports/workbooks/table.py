"""Workbooks of plain tables: a header that stays in view, filters, then the rows."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count, islice
from typing import NamedTuple

from grader.reports.workbooks.fitting import text_height
from grader.reports.workbooks.styles import HEADER, PLAIN, Style
from grader.reports.workbooks.xlsx import MOST_ROWS, Cell, Row, Sheet, Styled, xlsx

_FILTER_BUTTON = 2  # its width, in characters


class Column(NamedTuple):
    header: str
    width: float = 12  # in characters
    style: Style = PLAIN  # also of the rows that someone adds below
    hidden: bool = False


class Table(NamedTuple):
    name: str  # at most 26 characters, none of []:*?/\
    columns: Sequence[Column]
    rows: Iterable[Sequence[Cell]]  # read once; a str is always stored as text
    frozen_columns: int = 0


def workbook(tables: Iterable[Table]) -> bytes:
    """A tab for each table. One that is too long for a tab goes on in the next."""
    return xlsx(sheet for table in tables for sheet in _sheets(table))


def _sheets(table: Table) -> Iterator[Sheet]:
    columns, rows = table.columns, iter(table.rows)
    header = Row(
        [
            Styled(
                c.header, HEADER._replace(align="center") if c.style.align == "center" else HEADER
            )
            for c in columns
        ],
        max(text_height(c.header, c.width - _FILTER_BUTTON, HEADER) for c in columns) + 6,
    )
    for part in count(1):
        first = list(islice(rows, 1))
        if part > 1 and not first:
            return
        yield Sheet(
            table.name if part == 1 else f"{table.name} ({part})",
            [column.width for column in columns],
            [column.style for column in columns],
            chain([header], first, islice(rows, MOST_ROWS - 2)),
            is_table=True,
            frozen_columns=table.frozen_columns,
            hidden_columns=[index for index, column in enumerate(columns) if column.hidden],
        )
