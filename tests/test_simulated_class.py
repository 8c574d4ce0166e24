"""Whole classes of synthetic students, whose right marks are known by construction."""

from functools import cache

import pytest

from tests.synthetic.accuracy import compare_simulated
from tests.synthetic.exams import EXAMS

pytestmark = pytest.mark.parametrize("name", EXAMS)


@cache
def marks_of(name):
    return compare_simulated(EXAMS[name], size=250)


def test_999_marks_in_1000_are_right(name):
    marks = marks_of(name)
    misses = [str(mark) for mark in marks if not mark.is_right]
    assert len(misses) <= len(marks) / 1000, "\n".join(misses)


def test_every_answer_in_doubt_goes_to_review(name):
    assert {m.mark.status for m in marks_of(name) if m.expected.status == "review"} == {"review"}


def test_the_class_earns_every_kind_of_mark(name):
    statuses = {mark.expected.status for mark in marks_of(name)}
    assert statuses == {"correct", "follow_through", "partial", "wrong", "blank", "review"}
