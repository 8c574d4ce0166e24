"""What scripts rely on."""

import pytest

import grader
from tests.support import ROOT, problem, write_csv

QUIZ = problem(
    "given: {a: 2 m}\ndefine: {A: a^2, V: A*a}\n"
    "steps: [{value: A, points: 2}, {value: V, points: 1}]",
    "scale: 20\nround: 0.25",
)


@pytest.fixture
def results(tmp_path):
    (tmp_path / "quiz.yaml").write_text(QUIZ, encoding="utf-8")
    write_csv(tmp_path / "in" / "007.csv", {"p.A": "5", "p.V": "10"})
    write_csv(tmp_path / "in" / "bo.csv", {"p.A": "4", "p.V": "8 or 9"})
    return grader.grade(grader.load_rubric(tmp_path / "quiz.yaml"), str(tmp_path / "in"))


def test_the_table_has_a_row_for_each_student(results):
    table = results.table()
    assert list(table) == ["id", "name", "total", "grade", "provisional", "p", "p.A", "p.V"]
    assert table.values.tolist() == [
        ["007", "", 1, 6.75, False, 1, 0, 1],
        ["bo", "", 2, 13.25, True, 2, 2, 0],
    ]


def test_a_mark_has_its_public_fields(results):
    mark = results.students[0].steps["p.V"]
    assert (mark.answer, mark.unit, mark.points, mark.max) == ("10", "", 1, 1)
    assert (mark.status, mark.mistake, mark.origin, mark.comment) == (
        "follow_through",
        None,
        "p.A",
        "",
    )
    assert "p.A" in mark.reason


def test_without_a_folder_nothing_is_written(results, tmp_path):
    assert {path.name for path in tmp_path.rglob("*")} == {"quiz.yaml", "in", "007.csv", "bo.csv"}


def test_every_public_name_is_in_the_manual():
    manual = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert [n for n in grader.__all__ if not (getattr(grader, n) and f"`{n}" in manual)] == []
