"""Drives the program as an instructor does: commands, and edits in a spreadsheet."""

import contextlib
import io
import json
import sys
from typing import NamedTuple
from unittest.mock import patch

import openpyxl

from grader.cli import main


class Ran(NamedTuple):
    status: int
    text: str


def grader(*arguments):
    output = io.StringIO()
    argv = ["grader", *map(str, arguments)]
    with (
        patch.object(sys, "argv", argv),
        contextlib.redirect_stdout(output),
        contextlib.redirect_stderr(output),
    ):
        try:
            main()
        except SystemExit as end:
            return Ran(end.code or 0, output.getvalue())
    return Ran(0, output.getvalue())


def results_in(folder):
    record = json.loads((folder / "results.json").read_text(encoding="utf-8"))
    return {student["id"]: student for student in record["students"]}


def review_rows(folder):
    header, *rows = openpyxl.load_workbook(folder / "review.xlsx").worksheets[0].values
    return [dict(zip(header, row, strict=True)) for row in rows]


def edit_review(folder, where=None, **cells):
    """Types in the one row that has the cells `where`, or in a new row."""
    book = openpyxl.load_workbook(folder / "review.xlsx")
    tab = book.worksheets[0]
    header = [cell.value for cell in tab[1]]
    rows = enumerate(review_rows(folder), 2)
    (number,) = (
        [n for n, row in rows if where.items() <= row.items()] if where else [tab.max_row + 1]
    )
    for title, value in cells.items():
        if title not in header:
            header.append(title)
            tab.cell(1, len(header), title)
        tab.cell(number, header.index(title) + 1).value = value
    book.save(folder / "review.xlsx")


def files_in(folder):
    return {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()
    }
