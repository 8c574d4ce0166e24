"""Nothing is lost: not to a killed run, a full disk, an open workbook or a rerun."""

import errno
import json
import subprocess
import sys
from pathlib import Path

import pytest

from grader.reports.file_names import file_stem
from tests.commands import edit_review, files_in, grader, results_in, review_rows
from tests.support import ROOT, problem, write_csv

QUIZ = problem("given: {a: 2 m}\nsteps: [{value: a, points: 2}]")
KILLED_AT_A_MOVE = """
import itertools, os, pathlib, sys
from grader.cli import main
moves, replace, fatal = itertools.count(1), pathlib.Path.replace, int(sys.argv.pop())
pathlib.Path.replace = lambda *both: os._exit(9) if next(moves) == fatal else replace(*both)
main()
"""


@pytest.fixture
def command(tmp_path):
    """A class that was graded once, with a decision typed in since."""
    (tmp_path / "quiz.yaml").write_text(QUIZ, encoding="utf-8")
    write_csv(tmp_path / "in" / "ana.csv", {"p.a": "2 or 3"})
    write_csv(tmp_path / "in" / "bob.csv", {"p.a": "2"})
    arguments = ["grade", tmp_path / "quiz.yaml", tmp_path / "in", "--out", tmp_path / "out"]
    grader(*arguments)
    edit_review(tmp_path / "out", {"answer": "2 or 3"}, points=1)
    return arguments


@pytest.mark.parametrize("move", [1, 3, 8, 9])
def test_a_killed_run_leaves_the_decisions_and_the_earlier_results_whole(command, move):
    out = command[-1]
    before = files_in(out)
    killed = subprocess.run([sys.executable, "-c", KILLED_AT_A_MOVE, *command, str(move)], cwd=ROOT)
    assert killed.returncode == 9
    left = files_in(out)
    assert left["results.json"] == before["results.json"]
    assert [row["points"] for row in review_rows(out)] == [1]
    assert "ana: 0 → 1" in grader(*command).text
    after = files_in(out)
    assert all(left[name] in (before[name], after[name]) for name in before if name[0] != ".")
    assert after.keys() == {*before, ".review-before.xlsx"}


@pytest.mark.parametrize("name", ["ana.html", "grades.xlsx", "results.json"])
def test_a_full_disk_leaves_every_earlier_file_and_says_what_to_do(command, monkeypatch, name):
    before, opened = files_in(command[-1]), Path.open

    def open_until_full(path, mode="r", *args, **kwargs):
        if path.name == name and "w" in mode:
            raise OSError(errno.ENOSPC, "No space left on device")
        return opened(path, mode, *args, **kwargs)

    monkeypatch.setattr(Path, "open", open_until_full)
    ran = grader(*command)
    assert (ran.status, "disk is full" in ran.text) == (2, True)
    assert files_in(command[-1]) == before


@pytest.mark.parametrize("lock", ["~$grades.xlsx", ".~lock.review.xlsx#"])
def test_an_open_workbook_stops_the_run(command, lock):
    (command[-1] / lock).write_text("someone")
    before, ran = files_in(command[-1]), grader(*command)
    assert (ran.status, "Save and close it" in ran.text) == (2, True)
    assert files_in(command[-1]) == before


def test_a_workbook_that_windows_holds_stops_the_run(command, monkeypatch):
    before, opened = files_in(command[-1]), Path.open

    def held(path, mode="r", *args, **kwargs):
        if path.name == "grades.xlsx" and "+" in mode:
            raise PermissionError(errno.EACCES, "Permission denied", str(path))
        return opened(path, mode, *args, **kwargs)

    monkeypatch.setattr(Path, "open", held)
    ran = grader(*command)
    assert (ran.status, "grades.xlsx cannot be written" in ran.text) == (2, True)
    assert files_in(command[-1]) == before


def test_our_outdated_reports_go_and_nothing_else_does(command):
    sheets, out = command[2], command[-1]
    (sheets / "bob.csv").unlink()
    (out / "feedback" / "mine.html").write_text("mine")
    (out / "grades.csv").write_text("with my bonus points")
    assert "kept/grades.csv" in grader(*command).text
    assert {path.name for path in (out / "feedback").iterdir()} == {"ana.html", "mine.html"}
    assert (out / "kept" / "grades.csv").read_text() == "with my bonus points"


def test_a_tampered_list_of_our_files_deletes_nothing_outside(command, tmp_path):
    manifest = {"format": 1, "files": {"../quiz.yaml": [], str(tmp_path / "in" / "bob.csv"): []}}
    (command[-1] / ".grader-files.json").write_text(json.dumps(manifest))
    assert grader(*command).status == 0
    assert (tmp_path / "quiz.yaml").exists()
    assert list(results_in(command[-1])) == ["ana", "bob"]


def test_ids_become_distinct_harmless_file_names():
    ids = [
        "../x",
        "..\\x",
        "/x",
        "x",
        "a/b",
        "a:b",
        "CON",
        "nul.txt",
        "=cmd|x",
        "<script>",
        ".",
        "x" * 300,
        "x" * 301,
        "\x1b[2J",
        "é",
    ]
    stems = [file_stem(each) for each in ids]
    assert len(set(stems)) == len(ids)
    assert all(
        stem and len(stem) <= 60 and not set(stem) & set("/\\:<>|=\x1b") and ".." not in stem
        for stem in stems
    )
    assert (file_stem("s01"), file_stem("Zoé Léger")) == ("s01", "Zoé Léger")
