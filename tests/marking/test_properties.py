from hypothesis import given
from hypothesis import strategies as st

from tests.support import EXAMS, correction, exam, mark, marks

PIECES = [
    *"0123456789+-*/^=().,;'_ |{}\\\n%°²×∂∇√πεσ",
    "e",
    "10^",
    "d",
    "dT/dr",
    "T",
    "r",
    "q",
    "k",
    "h",
    "A",
    "B",
    "Nu",
    "ln",
    "W",
    "m",
    "K",
    "=>",
    " or ",
    " not ",
    "steady",
    "no ",
    "\\frac",
]
TEXTS = st.text(max_size=40) | st.lists(st.sampled_from(PIECES), max_size=14).map("".join)
CELLS = TEXTS | st.floats(allow_nan=False, allow_infinity=False) | st.tuples(TEXTS, TEXTS)


@st.composite
def sheets(draw):
    name = draw(st.sampled_from(EXAMS))
    return name, draw(st.dictionaries(st.sampled_from(list(exam(name).steps)), CELLS, max_size=12))


@given(sheets())
def test_any_sheet_gets_explained_marks_within_bounds_and_the_same_again(sheet):
    found = marks(*sheet)
    assert all(0 <= each.points <= each.max and each.reason for each in found.values())
    assert found == marks(*sheet)


@given(sheets(), st.data())
def test_a_right_value_keeps_its_points_whatever_else_is_on_the_sheet(sheet, data):
    name, answers = sheet
    exact = {
        "exam-en": {"plate.Q": 6997.8, "wire.h": "4,5135"},
        "exercises-fr": {"sheet.T_out": "193.57", "solar.q_net": 36.42},
        "exam-pt": {"cylinder.emissivity": 0.4427, "fins.Q_total": "624,19"},
    }[name]
    step = data.draw(st.sampled_from(list(exact)))
    assert marks(name, {**answers, step: exact[step]})[step].points == exam(name).steps[step].points


# Clear of the 1% boundary, and of 7000, which is right by its rounding in watts alone.
FACTORS = st.floats(0.992, 1.008) | st.floats(0.2, 0.98) | st.floats(1.06, 5)


@given(
    FACTORS,
    st.sampled_from(
        [("kW", 1000), ("J/s", 1), ("Btu/h", 0.29307107), ("MW", 1e6), ("kcal/h", 1.162222)]
    ),
)
def test_converting_the_unit_keeps_the_mark(factor, unit):
    watts = 6997.8 * factor
    assert (
        mark("exam-en", "plate.Q", (watts / unit[1], unit[0])).points
        == mark("exam-en", "plate.Q", watts).points
    )


@given(st.floats(60, 90).map(lambda t: round(t, 1) + 0.03))
def test_converting_a_temperature_keeps_the_mark(celsius):
    typed = [celsius, (celsius + 273.15, "K"), (celsius * 1.8 + 32, "°F")]
    assert len({mark("exam-en", "plate.T_film", each).status for each in typed}) == 1


@given(FACTORS)
def test_respelling_a_number_keeps_the_mark(factor):
    number = round(106914 * factor, 1)
    grouped, mantissa = f"{number:,.1f}", f"{number / 1e5:.7f}"
    spellings = [
        str(number),
        f"{number:.7E}",
        grouped,
        grouped.replace(",", " ").replace(".", ","),
        grouped.translate(str.maketrans(",.", ".,")),
        f"{mantissa}×10⁵",
        f"{mantissa.replace('.', ',')}.10^5",
        f"Re ≈ {number}",
    ]
    expected = mark("exam-en", "plate.Re", number)
    assert {mark("exam-en", "plate.Re", text)[:4] for text in spellings} == {expected[:4]}


REARRANGEMENTS = [
    lambda a, b: (b, a),
    lambda a, b: (f"({a}) - ({b})", "0"),
    lambda a, b: (f"3 ({a})", f"({b})·3"),
    lambda a, b: (f"({a})/k", f"({b})/λ"),
    lambda a, b: (f"{a} + ({b})", f"2({b})"),
    lambda a, b: (f"-({a})", f"-({b})"),
]


@given(
    st.sampled_from(
        [
            ("plate.h_formula", "h", "Nu k/L", 0.25),
            ("plate.h_formula", "h", "Nu L/k", 0),
            ("wire.profile", "T", "Ts + q (R² - r²)/(4k)", 0.5),
            ("wire.general_solution", "T", "-q r²/(4k) + C1 ln(r) + C2", 0.75),
            ("wire.general_solution", "T", "q r²/(4k) + C1 ln(r) + C2", 0),
            ("theory.poisson_cylindrical", "d/dr(r dT/dr)", "-q r/k", 0.25),
        ]
    ),
    st.lists(st.sampled_from(REARRANGEMENTS), max_size=3),
)
def test_rearranging_a_formula_keeps_the_mark(case, moves):
    step, left, right, points = case
    for move in moves:
        left, right = move(left, right)
    assert mark("exam-en", step, f"{left} = {right}").points == points


@given(st.sampled_from(EXAMS), st.randoms())
def test_the_order_of_the_rows_does_not_matter(name, random):
    rows = list(correction(name).items())
    random.shuffle(rows)
    assert marks(name, dict(rows[:8])) == marks(name, dict(sorted(rows[:8])))
