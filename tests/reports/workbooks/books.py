"""A small exam with a class whose totals are plain to see, and ways to read workbooks back."""

import io
import shutil
import subprocess

import openpyxl
import pytest

from grader.intake import Submission
from grader.marking.sheets import mark_submission
from tests.support import answer, rubric_from

needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")

HOSTILE = [
    '=HYPERLINK("https://example.invalid","x")',
    "+1+1",
    "-k dT/dr = 0",
    "@SUM(A1)",
    "<script>&amp;</script>",
    "../x #import",
    "007",
    "w" * 2000,
]
FLAWLESS = {"wall.flux": 400, "wall.Q": 1200, "pipe.area": 6}  # 4 points
HALF = {"wall.flux": 400, "pipe.area": 6}  # 2.5 points
IN_DOUBT = {"wall.flux": 400, "wall.Q": "1200 or 1300"}  # 1 point, and 1.5 to review


def quiz(top=""):
    return rubric_from(f"""
        title: Quiz 2
        {top}
        problems:
          - id: wall
            title: Wall
            given: {{k: 2 W/(m·K), L: 0.5 m, A: 3 m², T_1: 400 K, T_2: 300 K}}
            define: {{flux: k*(T_1 - T_2)/L, Q: flux*A}}
            steps:
              - {{value: flux, unit: W/m², points: 1}}
              - {{value: Q, unit: W, points: 1.5}}
          - id: pipe
            title: Pipe
            given: {{P: 2 m, L: 3 m}}
            define: {{area: P*L}}
            steps:
              - {{value: area, unit: m², points: 1.5}}
        """)


def student(rubric, identifier, answers, name="", **known):
    typed = {step: answer(cell) for step, cell in answers.items()}
    return mark_submission(rubric, Submission(identifier, name, "a.xlsx", typed, **known))


def opened(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def rows(tab):
    return [list(row) for row in tab.iter_rows(values_only=True)]


def converted(folder, extension):
    """Has LibreOffice save each workbook of a folder again, into the folder that it returns."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", extension, "--outdir", "saved"]
    files = [path.name for path in folder.iterdir() if path.is_file()]
    subprocess.run([*command, *files], cwd=folder, check=True, capture_output=True, timeout=120)
    return folder / "saved"
