"""Answers as students type them, each with its right mark. The labels are model-labelled."""

import csv
from itertools import groupby

import pytest

from tests.support import DATA, EXAMS, correction, exam, marks


def sheets():
    for path in sorted(DATA.glob("*.tsv")):
        with path.open(encoding="utf-8") as file:
            rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
        for (name, case), group in groupby(rows, lambda row: (row["exam"], row["case"])):
            yield pytest.param(name, list(group), id=f"{path.stem}-{case}")


@pytest.mark.parametrize(("name", "rows"), list(sheets()))
def test_a_labelled_sheet_gets_its_marks(name, rows):
    found = marks(name, {row["step"]: (row["answer"], row["unit"]) for row in rows})
    for row in rows:
        mark = found[row["step"]]
        statuses = {mark.status, "named" if mark.status == "wrong" and mark.mistake else ""}
        assert statuses & set(row["status"].split("|")), (row["answer"], mark.reason)
        if row["points"] and not (mark.status == "review" and float(row["points"])):
            assert mark.points == float(row["points"]), row["answer"]


@pytest.mark.parametrize(("name", "total"), [*zip(EXAMS, (20, 20, 10), strict=True)])
def test_the_correction_earns_full_marks(name, total):
    assert (
        sum(mark.points for mark in marks(name, correction(name)).values())
        == total
        == exam(name).max
    )


@pytest.mark.parametrize("name", EXAMS)
def test_a_blank_sheet_earns_nothing(name):
    assert {(mark.status, mark.points) for mark in marks(name, {}).values()} == {("blank", 0)}
