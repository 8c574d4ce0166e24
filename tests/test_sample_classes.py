"""The workbooks in submissions/ get the totals that the simulator works out by itself."""

import pytest

import grader
from tests.support import exam
from tests.synthetic.sample_classes import SAMPLES, SUBMISSIONS, sample_class


@pytest.mark.parametrize("name", SAMPLES)
def test_each_sample_student_gets_the_right_total(name):
    results = grader.grade(exam(name), SUBMISSIONS / name)
    totals = {student.id: student.total for student in results.students}
    assert totals == pytest.approx({student.id: student.total for student in sample_class(name)})


@pytest.mark.parametrize("name", SAMPLES)
def test_the_answer_in_doubt_goes_to_review(name):
    results = grader.grade(exam(name), SUBMISSIONS / name / "s07.xlsx")
    (student,) = results.students
    in_review = [step for step, mark in student.steps.items() if mark.status == "review"]
    assert in_review == [SAMPLES[name]["doubt"]]
