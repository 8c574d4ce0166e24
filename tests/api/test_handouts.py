import json

import jsonschema
import openpyxl
import pytest
import yaml

import grader
from grader.locales import LANGUAGES
from tests.commands import grader as command
from tests.support import EXAMS, exam, problem, rubric_from, write_csv

OWN_DATA = problem("""
    given:
      a: {from: 1 m, to: 9 m, step: 0.1 m}
      b: {column: Width, example: 2 m}
    define: {A: a*b, V: A*a}
    steps: [{value: A, points: 1}, {value: V, points: 1}]
""")


@pytest.fixture
def roster(tmp_path):
    (tmp_path / "roster.csv").write_text("id;name;Width\n007;Ana Lima;2,5\ns2;Bob Roy;3\n")
    return tmp_path / "roster.csv"


@pytest.mark.parametrize("name", EXAMS)
def test_the_key_earns_full_marks_and_the_blank_sheet_none(tmp_path, name):
    grader.write_key(exam(name), tmp_path / "key.xlsx")
    grader.write_sheet(exam(name), tmp_path / "blank.xlsx")
    results = grader.grade(exam(name), tmp_path)
    assert [(s.id, s.total) for s in results.students] == [("blank", 0), ("key", exam(name).max)]
    assert not results.notices


def test_each_student_gets_their_own_sheet_and_key(tmp_path, roster):
    rubric = rubric_from(OWN_DATA)
    paths = grader.write_sheet(rubric, tmp_path / "sheets", roster=roster)
    assert [path.name for path in paths] == ["007.xlsx", "s2.xlsx"]
    cells = " ".join(str(c) for row in openpyxl.load_workbook(paths[0]).active.values for c in row)
    assert "Ana Lima" in cells
    assert "2.5 m" in cells
    for student in ("007", "s2"):
        grader.write_key(
            rubric, tmp_path / "in" / f"{student}.xlsx", roster=roster, student=student
        )
    assert [s.total for s in grader.grade(rubric, tmp_path / "in", roster=roster).students] == [
        2,
        2,
    ]


def test_a_classmates_answers_are_pointed_out_to_the_instructor_alone(tmp_path, roster):
    rubric = rubric_from(OWN_DATA)
    side = (
        grader.grade(rubric, write_csv(tmp_path / "in" / "007.csv", {"p.A": "1"}), roster=roster)
        .students[0]
        .data[0][1]
        .number
    )
    for student in ("007", "s2"):
        write_csv(
            tmp_path / "in" / f"{student}.csv",
            {"p.A": f"{side * 2.5:.4f}", "p.V": f"{side**2 * 2.5:.4f}"},
        )
    results = grader.grade(rubric, tmp_path / "in", roster=roster, out=tmp_path / "out")
    (notice,) = results.notices
    assert (notice.student, "fit the data of 007" in notice.message.text("en")) == ("s2", True)
    assert "007" not in (tmp_path / "out" / "feedback" / "s2.html").read_text("utf-8")


def test_a_sheet_handed_out_under_another_id_is_marked_on_its_own_data(tmp_path):
    rubric = rubric_from(OWN_DATA.replace("{column: Width, example: 2 m}", "2 m"))
    (tmp_path / "before.csv").write_text("id,name\ns1,Ana Lima\n")
    (tmp_path / "now.csv").write_text("id,name\n20271,Ana Lima\n")
    key = grader.write_key(
        rubric, tmp_path / "a.xlsx", roster=tmp_path / "before.csv", student="s1"
    )
    results = grader.grade(rubric, key, roster=tmp_path / "now.csv")
    assert [(s.id, s.total) for s in results.students] == [("20271", 2)]
    assert any("drawn for that id" in notice.message.text("en") for notice in results.notices)


def test_a_student_whose_roster_value_is_missing_is_named_and_the_others_graded(tmp_path, roster):
    roster.write_text("id;name;Width\n007;Ana Lima;\ns2;Bob Roy;3\n")
    for student in ("007", "s2"):
        write_csv(tmp_path / "in" / f"{student}.csv", {"p.A": "1"})
    results = grader.grade(rubric_from(OWN_DATA), tmp_path / "in", roster=roster)
    assert ([s.id for s in results.students], [u.file for u in results.unread]) == (
        ["s2"],
        ["007.csv"],
    )


def test_one_sheet_for_all_is_refused_when_the_data_differ(tmp_path):
    with pytest.raises(grader.GraderError, match="--roster"):
        grader.write_sheet(rubric_from(OWN_DATA), tmp_path / "sheet.xlsx")


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_new_rubric_already_runs_and_is_never_overwritten(tmp_path, language):
    path = tmp_path / "quiz.yaml"
    assert command("new", path, "--language", language).status == 0
    assert (grader.check(path).ok, grader.check(path).warnings) == (True, ())
    assert command("new", path).status == 2
    assert json.loads((tmp_path / "rubric.schema.json").read_text("utf-8")) == json.loads(
        command("schema").text
    )


@pytest.mark.parametrize("name", EXAMS)
def test_the_schema_accepts_the_shipped_rubrics_and_no_misspelt_key(name):
    validator = jsonschema.Draft202012Validator(json.loads(command("schema").text))
    rubric = yaml.safe_load(exam(name).text)
    validator.validate(rubric)
    assert not validator.is_valid({**rubric, "titel": "Quiz"})
