import csv
import io
from dataclasses import replace

import pytest

from grader.intake import Notice, Person, Unread
from grader.locales import Message
from grader.marking.results import Results
from grader.reports.workbooks.grade_book import grade_book, grades_csv
from grader.version import __version__
from tests.reports.workbooks.books import (
    FLAWLESS,
    HALF,
    HOSTILE,
    IN_DOUBT,
    opened,
    quiz,
    rows,
    student,
)
from tests.support import problem, rubric_from


def results(top=""):
    rubric = quiz(top)
    students = (
        student(rubric, "007", FLAWLESS, "Zoé"),
        student(rubric, "s2", HALF, "Bo"),
        student(rubric, "s3", IN_DOUBT, "Cy"),
    )
    return Results(rubric, students, absent=(Person("s4", "Di"),))


def test_the_first_tab_has_a_row_for_each_student_and_no_zero_for_the_absent():
    header, *cells = rows(opened(grade_book(results())).worksheets[0])
    assert header[:5] == ["ID", "Name", "Wall /\xa02.5", "Pipe /\xa01.5", "Total /\xa04"]
    assert cells == [
        ["007", "Zoé", 2.5, 1.5, 4, "Final", None, "a.xlsx"],
        ["s2", "Bo", 1, 1.5, 2.5, "Final", None, "a.xlsx"],
        ["s3", "Cy", 1, 0, 1, "Provisional", 1.5, "a.xlsx"],
        ["s4", "Di", None, None, None, "No submission", None, None],
    ]


def test_a_scaled_grade_stands_beside_the_total():
    cells = rows(opened(grade_book(results("scale: 20"))).worksheets[0])
    assert [row[4:6] for row in cells[:3]] == [
        ["Total /\xa04", "Grade /\xa020"],
        [4, 20],
        [2.5, 12.5],
    ]


def test_points_are_coloured_as_the_legend_says():
    tab = opened(grade_book(results()))["Points by step"]
    legend = {cell.fill.fgColor.rgb: cell.value for cell in tab[1][2:] if cell.value}
    assert len(legend) == 7
    assert [(cell.value, legend[cell.fill.fgColor.rgb]) for cell in tab[5][2:5]] == [
        (1, "Correct"),
        (0, "To be reviewed"),
        (0, "Blank"),
    ]


def test_each_answer_stands_beside_its_key_its_reason_and_the_comment():
    one = student(quiz(), "s1", {"wall.flux": ("0.4", "kW/m²")}, "Al")
    decided = one.steps["wall.Q"]._replace(status="decided", points=0.5, comment="Seen on paper")
    one = replace(one, steps={**one.steps, "wall.Q": decided})
    _, flux, heat, _ = rows(opened(grade_book(Results(quiz(), (one,))))["Answers"])
    assert flux[:9] == ["s1", "Al", "wall.flux", "0.4", "kW/m²", "400 W/m²", "Correct", 1, 1]
    assert flux[9] == one.steps["wall.flux"].reason
    assert [*heat[5:8], heat[10]] == ["1200 W", "Decided by the instructor", 0.5, "Seen on paper"]


def test_the_expected_value_is_the_students_own():
    body = "given: {L: {from: 1 m, to: 99 m}}\ndefine: {D: 2*L}\nsteps: [{value: D, points: 1}]"
    rubric = rubric_from(problem(body))
    students = tuple(student(rubric, f"s{n}", {}) for n in range(3))
    cells = rows(opened(grade_book(Results(rubric, students)))["Answers"])
    assert [row[5] for row in cells[1:]] == [f"{2 * s.data[0][1].number:g} m" for s in students]


@pytest.mark.parametrize(
    ("language", "tabs"),
    [
        ("en", ["Grades", "Points by step", "Answers", "About"]),
        ("fr", ["Notes", "Points par étape", "Réponses", "À propos"]),
        ("pt", ["Notas", "Pontos por etapa", "Respostas", "Sobre"]),
    ],
)
def test_tabs_are_in_the_rubrics_language_with_frozen_headers_and_filters(language, tabs):
    graded = results(f"language: {language}")
    book = opened(grade_book(graded))
    assert book.sheetnames == tabs
    assert all(tab.freeze_panes and tab.auto_filter.ref for tab in book)
    about = {row[1] for row in rows(book[tabs[-1]])}
    assert {
        "Quiz 2",
        "quiz.yaml",
        graded.rubric.fingerprint,
        f"thermal-grader {__version__}",
    } <= about


def test_unread_files_notices_and_changes_get_tabs_when_there_are_some():
    unread = (Unread("b.pdf", Message("intake.unread.pdf")),)
    notices = (Notice("s2", "a.xlsx", Message("intake.notice.copy", other="c.xlsx")),)
    book = opened(
        grade_book(Results(quiz(), (), unread, (), notices), [("s2", "Bo", None, 2.5, "new")])
    )
    assert rows(book["Unread files"])[1] == ["b.pdf", unread[0].reason.text("en")]
    assert rows(book["Notices"])[1] == ["s2", "a.xlsx", notices[0].message.text("en")]
    assert rows(book["Changes"])[1] == ["s2", "Bo", None, 2.5, "new"]


def test_no_cell_is_a_formula():
    students = tuple(student(quiz(), text, {"wall.Q": (text, text)}, text) for text in HOSTILE)
    book = opened(grade_book(Results(quiz(), students)))
    assert {cell.data_type for tab in book for row in tab.iter_rows() for cell in row} == {"s", "n"}
    assert [row[1] for row in rows(book["Grades"])[1:]] == HOSTILE


def test_the_csv_is_for_scripts():
    assert grades_csv(results()).decode().splitlines() == [
        "\ufeffid,name,total,status,pending,total_wall,total_pipe,wall.flux,wall.Q,pipe.area",
        "007,Zoé,4,final,0,2.5,1.5,1,1.5,1.5",
        "s2,Bo,2.5,final,0,1,1.5,1,0,1.5",
        "s3,Cy,1,provisional,1.5,1,0,1,0,0",
        "s4,Di,,absent,,,,,,",
    ]


@pytest.mark.parametrize("language", ["fr", "pt"])
def test_the_csv_opens_in_an_excel_with_a_decimal_comma(language):
    graded = results(f"language: {language}")
    lines = grades_csv(replace(graded, rubric=replace(graded.rubric, scale=20))).decode().split()
    assert lines[0].startswith("\ufeffid;name;total;grade;status;")
    assert lines[2] == "s2;Bo;2,5;12,5;final;0;1;1,5;1;0;1,5"


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("=1+1", "'=1+1"),
        ("@a", "'@a"),
        ("\t-2", "' -2"),
        ("a;+1", "a;'+1"),
        ("a\r\n=1\x00\ud800", "a  =1  "),
        ('Lima, Ana-Maria "Ana"', 'Lima, Ana-Maria "Ana"'),
    ],
    ids=range(6),
)
def test_text_in_the_csv_is_inert(name, written):
    data = grades_csv(Results(quiz(), (student(quiz(), name, {}, name),)))
    (row,) = csv.DictReader(io.StringIO(data.decode("utf-8-sig")))
    assert (row["id"], row["name"], row["total"]) == (written, written, "0")
