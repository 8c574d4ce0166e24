"""An instructor's whole day, from the platform's zip to the files that go back to it."""

import csv
import io
import json
import zipfile

import openpyxl

from grader import __version__, load_rubric
from tests.commands import edit_review, files_in, grader, results_in, review_rows

# The flux is 1.7 × 250 / 0.15 = 2833 W/m², and Q is 1700 W.
RUBRIC = """
title: Quiz 2
problems:
  - id: wall
    given: {k: 1.7 W/(m·K), L: 15 cm, A: 0.6 m², T_1: 1400 K, T_2: 1150 K}
    define: {flux: k*(T_1 - T_2)/L, Q: flux*A}
    steps:
      - {id: law, formula: flux, points: 1}
      - {value: flux, points: 2}
      - {value: Q, points: 2}
"""
WORKSHEET = (
    "Identifier,Full name,Grade,Maximum Grade,Feedback comments\n"
    "Participant 11,Zoé Lima,{},100.00,Seen in class\n"
    "Participant 12,Bo Sá,{},100.00,\n"
    "Participant 13,Cy Wu,{},100.00,\n"
    "Participant 14,Di Absent,,100.00,\n"
)
LAW = "k(T1-T2)/L"


def download(path, sheets):
    with zipfile.ZipFile(path, "w") as archive:
        for who, answers in sheets.items():
            book, file = openpyxl.Workbook(), io.BytesIO()
            steps = ("wall.law", "wall.flux", "wall.Q")
            for row in [("step", "answer"), *zip(steps, answers, strict=True)]:
                book.active.append(row)
            book.save(file)
            archive.writestr(f"{who}_assignsubmission_file/answers.xlsx", file.getvalue())


def test_the_whole_day(tmp_path):
    rubric, roster, archive, out = (tmp_path / n for n in ("q.yaml", "w.csv", "all.zip", "out"))
    rubric.write_text(RUBRIC, encoding="utf-8")
    roster.write_text(WORKSHEET.format("", "", ""), encoding="utf-8")
    sheets = {
        "Zoé Lima_11": (LAW, 2833, "1,7 kW"),
        "Bo Sá_12": (LAW, 2750, 1650),  # 3% off, and carried on
        "Cy Wu_13": ("k z/L", 2833, "1700 or 1800"),
    }
    download(archive, sheets)

    def grade():
        ran = grader("grade", rubric, archive, "--out", out, "--roster", roster)
        assert ran.status == 0, ran.text
        return ran.text, [student["total"] for student in results_in(out).values()]

    said, totals = grade()
    assert totals == [5, 3, 2]
    assert "Di Absent" in said
    assert "provisional" in said
    assert "Cy Wu" in (out / "upload" / "PROVISIONAL.txt").read_text(encoding="utf-8")

    edit_review(out, {"step": "wall.law"}, points="0,5", comment="Say what z is.")
    edit_review(out, {"step": "wall.Q"}, points=1)
    said, totals = grade()
    assert totals == [5, 3, 3.5]
    assert "2 → 3.5" in said
    assert not (out / "upload" / "PROVISIONAL.txt").exists()

    before = files_in(out)
    said, totals = grade()
    assert (totals, "→" in said) == ([5, 3, 3.5], False)
    assert files_in(out)["results.json"] == before["results.json"]

    mended = RUBRIC.replace("{value: flux, points: 2", "{value: flux, points: 2, tolerance: 5%")
    rubric.write_text(f"{mended}scale: 20\nround: 0.25\n", encoding="utf-8")
    said, totals = grade()
    assert totals == [5, 5, 3.5]
    assert "wall.flux 0 → 2 (the rubric changed)" in said

    download(archive, sheets | {"Cy Wu_13": ("k z/L", 2833, 1700)})
    said, totals = grade()
    assert totals == [5, 5, 4.5]
    assert [row["state"].split(",")[0] for row in review_rows(out)] == ["Applied", "Stale"]

    upload = files_in(out / "upload")
    assert upload["w.csv"].decode() == WORKSHEET.format(100, 100, 90)
    with zipfile.ZipFile(io.BytesIO(upload["feedback.zip"])) as feedback:
        pages = {name.split("_")[1]: feedback.read(name).decode() for name in feedback.namelist()}
    assert [n for n, page in pages.items() if "Say what z is." in page] == ["13"]
    assert sorted(pages) == ["11", "12", "13"]
    with (out / "grades.csv").open(encoding="utf-8-sig") as file:
        assert [row["grade"] for row in csv.DictReader(file)] == ["20", "20", "18", ""]
    record = json.loads((out / "results.json").read_bytes())
    assert record["version"] == __version__
    assert record["fingerprint"] == load_rubric(rubric).fingerprint


def test_a_class_list_with_data_beside_the_platforms_grade_file(tmp_path):
    rubric, listed, moodle, archive, out = (
        tmp_path / name for name in ("q.yaml", "list.csv", "w.csv", "all.zip", "out")
    )
    own_area = RUBRIC.replace("A: 0.6 m²", "A: {column: area, unit: m², example: 1}")
    rubric.write_text(own_area, encoding="utf-8")
    listed.write_text('id,name,area\n01,"Lima, Zoé",0.6\n02,Bo Sá,1.2\n', encoding="utf-8")
    moodle.write_text(WORKSHEET.format("", "", ""), encoding="utf-8")
    download(archive, {"Zoé Lima_11": (LAW, 2833, 1700), "Bo Sá_12": (LAW, 2833, 1234)})
    command = ("grade", rubric, archive, "--out", out, "--roster", moodle)

    assert grader(*command, "--roster", listed).status == 0
    assert {name: s["total"] for name, s in results_in(out).items()} == {"01": 5, "02": 3}
    assert files_in(out)["upload/w.csv"].decode() == WORKSHEET.format(100, 60, "")
    with zipfile.ZipFile(out / "upload" / "feedback.zip") as feedback:
        assert sorted(name.split("_")[1] for name in feedback.namelist()) == ["11", "12"]

    before, without_the_data = files_in(out), grader(*command)
    assert (without_the_data.status, files_in(out)) == (2, before)
    assert "column “area”" in without_the_data.text
