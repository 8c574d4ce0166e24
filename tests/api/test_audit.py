import pytest

import grader
from tests.commands import grader as command
from tests.support import EXAMS, ROOT, exam, problem, rubric_from

PLATE = """
given:
  V: %s
  L: 1 m
  nu: 2e-5 m²/s
  Pr: %s
use: flat_plate
steps:
  - {value: Re, points: 1, printed: %s}
  - {value: Nu, points: 1}
"""


def audited(speed="5 m/s", prandtl="0.7", printed="2.5e5"):
    return grader.check(rubric_from(problem(PLATE % (speed, prandtl, printed))))


@pytest.mark.parametrize("name", EXAMS)
def test_the_shipped_rubrics_pass(name):
    ran = command("check", ROOT / "rubrics" / f"{name}.yaml")
    assert (ran.status, f"= {exam(name).max:g}\n" in ran.text) == (0, True)


def test_a_departure_from_the_textbook_is_a_warning():
    (warning,) = grader.check(exam("exam-pt")).warnings
    assert "Nu_2 departs from the textbook" in warning
    assert "244.7" in warning


def test_a_sound_rubric_has_nothing_to_say():
    assert (audited().ok, audited().warnings) == (True, ())


def test_a_printed_value_that_a_student_would_lose_is_a_mismatch(tmp_path):
    (tmp_path / "r.yaml").write_text(problem(PLATE % ("5 m/s", "0.7", "2.5e6")), encoding="utf-8")
    ran = command("check", tmp_path / "r.yaml")
    assert (ran.status, "p.Re (line 12): the printed 2.5e6 is marked 'wrong'" in ran.text) == (
        1,
        True,
    )


def test_leaving_a_correlations_range_is_a_warning():
    audit = audited(prandtl="0.02")
    assert (audit.ok, audit.warnings) == (
        True,
        ("p: Pr = 0.02 is out of range: the table or formula of Nu holds from 0.6.",),
    )


def test_draws_that_change_regime_or_leave_a_range_are_counted():
    warnings = audited(speed="[1 m/s, 5 m/s, 20 m/s]", prandtl="[0.7, 0.1]").warnings
    assert any("Pr = 0.1 is out of range" in w and "3 of 6 draws" in w for w in warnings)
    assert any(
        "regime changes between students: of 6 draws tried, laminar for 4" in w for w in warnings
    )


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("{formula: x/2, range: [0, 1]}", "y = 1.5 is impossible"),
        ("sqrt(2 - x)", "y cannot be computed"),
    ],
)
def test_a_draw_with_no_possible_result_is_a_warning(formula, words):
    body = f"given: {{x: [0.5, 1, 3]}}\ndefine:\n  y: {formula}\nsteps: [{{value: y, points: 1}}]"
    (warning,) = grader.check(rubric_from(problem(body))).warnings
    assert words in warning


def test_a_given_that_no_solver_takes_is_a_warning():
    (warning,) = audited(prandtl="0.7\n  Re_crit: 3e5").warnings
    assert "Re_crit is unused" in warning


def test_a_symbol_that_the_sheet_cannot_explain_is_a_warning():
    body = "given: {a: 2}\ndefine: {R_1: 2*a, R: R_1 + a}\nsteps: [{formula: R, points: 1}]\n"
    (warning,) = grader.check(rubric_from(problem(body))).warnings
    assert "lists R_1 with no explanation" in warning
    assert not grader.check(rubric_from(problem(body + "meanings: {R_1: the wall}"))).warnings
