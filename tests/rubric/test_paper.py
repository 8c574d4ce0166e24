"""Per-student data."""

import hashlib

import pytest

from grader import GraderError
from grader.rubric.paper import draw, paper
from tests.support import problem, rubric_from

BODY = """
statement: The wall is at {T}.
given:
  T: {from: 1100 K, to: 1200 K, step: 10 K}
  L: [0.1 m, 15 cm, 0.2 m]
  x: {from: 0.1, to: 0.3, step: 0.1}
steps: [{value: T, points: 1}]
"""


def drawn(text, student, columns=None):
    return {name: datum.text() for name, datum in draw(rubric_from(text), student, columns)}


@pytest.mark.parametrize("student", ["s01", "007", "élodie"])
def test_a_draw_is_the_one_that_the_manual_defines(student):
    def index(name, size):
        digest = hashlib.sha256(f"\np\n{name}\n{student}".encode()).digest()
        return int.from_bytes(digest[:8], "big") % size

    assert drawn(problem(BODY), student) == {
        "p.T": f"{1100 + 10 * index('T', 11)} K",
        "p.L": ["0.1 m", "15 cm", "0.2 m"][index("L", 3)],
        "p.x": ["0.1", "0.2", "0.3"][index("x", 3)],
    }


def test_a_draw_survives_edits_elsewhere_and_the_case_of_the_id():
    edited = problem(BODY.replace("given:", "given:\n  y: [1, 2]"), "language: fr").replace(
        "Quiz", "Exam"
    )
    assert drawn(edited, " S01").items() > drawn(problem(BODY), "s01").items()


def test_every_value_is_drawn_and_a_seed_draws_afresh():
    plain, seeded = (
        [drawn(problem(BODY, top), str(n))["p.T"] for n in range(200)] for top in ("", "seed: 2027")
    )
    assert len(set(plain)) == 11
    assert plain != seeded


def test_the_statement_shows_the_students_value():
    rubric = rubric_from(problem(BODY))
    data = draw(rubric, "s01")
    assert paper(rubric, data)[0].statement == f"The wall is at {data[0][1].text()}."


ROSTER = problem("given:\n  V: {column: Speed, example: 5 m/s}\nsteps: [{value: V, points: 1}]")


@pytest.mark.parametrize(
    ("cell", "text"), [("7,5", "7.5 m/s"), ("2.125", "2.125 m/s"), ("18 km/h", "18 km/h")]
)
def test_a_given_can_come_from_the_roster(cell, text):
    assert drawn(ROSTER, "s01", {"speed ": cell}) == {"p.V": text}


@pytest.mark.parametrize(
    "columns", [{}, {"Speed": ""}, {"Speed": "fast"}, {"Speed": "5 kg"}, {"Speed": "1,500"}]
)
def test_a_roster_value_that_is_missing_or_unclear_is_named(columns):
    with pytest.raises(GraderError, match=r"Speed.*s01"):
        drawn(ROSTER, "s01", columns)
