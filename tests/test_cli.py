"""The commands: their exit status, and what they say."""

import json
import subprocess
import sys

import openpyxl
import pytest

from grader import __version__
from tests.commands import edit_review, files_in, grader, results_in
from tests.support import EXAMS, ROOT, problem, write_csv

QUIZ = problem("given: {a: 2 m}\ndefine: {A: a^2}\nsteps: [{value: A, points: 2, printed: 4}]")


@pytest.fixture(autouse=True)
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "quiz.yaml").write_text(QUIZ, encoding="utf-8")
    write_csv(tmp_path / "in" / "ana.csv", {"p.A": "4"})


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=True)


def test_help_loads_no_numerical_library():
    ran = python("-X", "importtime", "-m", "grader", "--help")
    loaded = {line.rpartition("|")[2].strip().split(".")[0] for line in ran.stderr.splitlines()}
    assert "grade" in ran.stdout
    assert "typer" in loaded
    assert not loaded & {"sympy", "numpy", "scipy", "pandas", "pydantic", "openpyxl", "lark"}


def test_version():
    assert grader("--version") == (0, f"thermal-grader {__version__}\n")


def test_grade_writes_every_report_and_says_what_to_open(tmp_path):
    ran = grader("grade", "quiz.yaml", "in")
    assert ran.status == 0
    assert "grades.xlsx" in ran.text
    assert {name for name in files_in(tmp_path / "results") if name[0] != "."} == {
        *("grades.xlsx", "grades.csv", "results.json", "review.xlsx", "class.html"),
        "feedback/ana.html",
    }


def test_an_unreadable_file_is_named_and_the_others_are_graded(tmp_path):
    (tmp_path / "in" / "bo.xlsx").write_bytes(b"%PDF-1.7")
    ran = grader("grade", "quiz.yaml", "in")
    (unread,) = json.loads((tmp_path / "results" / "results.json").read_bytes())["unread"]
    assert (ran.status, unread["file"]) == (1, "bo.xlsx")
    assert "PDF" in unread["reason"]
    assert "bo.xlsx" in ran.text
    assert results_in(tmp_path / "results")["ana"]["total"] == 2


def test_a_broken_rubric_gets_its_file_line_and_cause_and_nothing_is_graded(tmp_path):
    (tmp_path / "quiz.yaml").write_text(QUIZ.replace("points", "pionts"), encoding="utf-8")
    ran = grader("grade", "quiz.yaml", "in")
    assert ran.status == 2
    assert all(words in ran.text for words in ("quiz.yaml", "7", "pionts", "'points'"))
    assert not (tmp_path / "results").exists()


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ("grade nothing.yaml in", "nothing.yaml"),
        ("grade quiz.yaml nothing", "nothing"),
        ("grade quiz.yaml in --roster nothing.csv", "nothing.csv"),
        ("grade quiz.yaml in --out in", "--out"),
        ("grade quiz.yaml in --out quiz.yaml", "--out"),
        ("grade quiz.yaml in --jobs 0", "jobs"),
        ("grade in quiz.yaml", "rubric"),
        ("key quiz.yaml --out key.pdf", ".html"),
        ("solvers flat_plat", "flat_plate"),
    ],
)
def test_a_bad_call_does_nothing_and_says_why(call, words, tmp_path):
    before = set(tmp_path.rglob("*"))
    ran = grader(*call.split())
    assert (ran.status, words in ran.text) == (2, True), ran.text
    assert set(tmp_path.rglob("*")) == before


def test_check_exits_with_1_on_a_mismatch(tmp_path):
    assert grader("check", "quiz.yaml").status == 0
    (tmp_path / "quiz.yaml").write_text(QUIZ.replace("printed: 4", "printed: 5"), encoding="utf-8")
    assert grader("check", "quiz.yaml").status == 1


def test_pdf_without_its_extra_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    ran = grader("grade", "quiz.yaml", "in", "--pdf")
    assert (ran.status, "[pdf]" in ran.text) == (2, True)


@pytest.mark.parametrize("method", ["spawn", "fork", "forkserver"])
def test_the_results_are_the_same_for_any_number_of_jobs(method, tmp_path):
    call = ["grade", ROOT / "rubrics" / f"{EXAMS[0]}.yaml", ROOT / "submissions" / EXAMS[0]]
    grader(*call, "--jobs", 1, "--out", "alone")
    start = f"import multiprocessing as m; m.set_start_method('{method}')"
    python("-c", f"{start}; from grader.cli import main; main()", *call, "--jobs", "2")
    assert files_in(tmp_path / "results") == files_in(tmp_path / "alone")


@pytest.mark.parametrize(
    "text",
    ['=HYPERLINK("x")', "<script>alert(1)</script>", "#panic()", "../../x", "[/b]\x1b[2J", "@x"],
)
def test_a_name_an_id_an_answer_and_a_comment_stay_text_everywhere(text, tmp_path):
    file = write_csv(tmp_path / "in" / "bo.csv", {"p.A": f"{text} 4 or 5", text: "1"}, text)
    quoted = text.replace('"', '""')
    file.write_text(f'name,"{quoted}"\n{file.read_text("utf-8")}', encoding="utf-8")
    grader("grade", "quiz.yaml", "in")
    edit_review(
        tmp_path / "results", {"step": "p.A"}, points=1, comment=f" {text}".replace("\x1b", "")
    )
    ran = grader("grade", "quiz.yaml", "in", "--pdf")
    assert (ran.status, "\x1b[2J" in ran.text) == (0, False)
    assert {path.name for path in tmp_path.iterdir()} == {"quiz.yaml", "in", "results"}
    files = files_in(tmp_path / "results")
    assert sum(name.startswith("feedback/") and name.count("/") == 1 for name in files) == 4
    for name, content in files.items():
        if name.endswith(".html"):
            assert b"<script" not in content
        elif name.endswith(".csv"):
            cells = content.decode().replace('"', "").replace("\n", ",").split(",")
            assert not [cell for cell in cells if cell.startswith(("=", "@"))]
        elif name.endswith(".xlsx"):
            book = openpyxl.load_workbook(tmp_path / "results" / name)
            assert "f" not in {cell.data_type for tab in book for row in tab for cell in row}
