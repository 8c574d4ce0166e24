import pytest

from grader.intake.moments import moments_of
from grader.intake.platforms import origins_of


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        (
            "Zoé Lima_12_assignsubmission_file/a_1_2_b.xlsx",
            ("moodle", "12", "Zoé Lima", "a_1_2_b.xlsx"),
        ),
        ("all/Zoé Lima_12_assignsubmission_file_/a.xlsx", ("moodle", "12", "Zoé Lima", "a.xlsx")),
        ("Zoé Lima_12_assignsubmission_file_a_b.xlsx", ("moodle", "12", "Zoé Lima", "a_b.xlsx")),
        ("Participante_12_assignsubmission_file_a.xlsx", ("moodle", "12", "", "a.xlsx")),
        ("limazoé_41_9001_a_b-1.xlsx", ("canvas", "41", "limazoé", "a_b-1.xlsx")),
        ("limazoe_LATE_41_9001_a.xlsx", ("canvas", "41", "limazoe", "a.xlsx")),
        ("LATE_anon_Xy7Qp_9001_a.xlsx", ("canvas", "Xy7Qp", "", "a.xlsx")),
        (
            "Exam_2_zlima_attempt_2026-03-01-10-00-00_a_b.xlsx",
            ("blackboard", "zlima", "", "a_b.xlsx"),
        ),
        (
            "Examen_zlima_Tentative_2026-03-01-10-00-00_a.xlsx",
            ("blackboard", "zlima", "", "a.xlsx"),
        ),
        (
            "13394-80551 - Zoé Lima - Mar 29, 2018 1205 PM - a - b.xlsx",
            ("brightspace", "13394", "Zoé Lima", "a - b.xlsx"),
        ),
        (
            "13394-80551 - Jean-Luc Roy - 29 mars 2018 12h05/a.xlsx",
            ("brightspace", "13394", "Jean-Luc Roy", "a.xlsx"),
        ),
    ],
)
def test_what_a_name_says(file, expected):
    assert origins_of([file])[0][:4] == expected


def test_the_downloaded_name_is_kept_for_the_feedback():
    moodle, canvas = origins_of(["x/Zoé_12_assignsubmission_file/a.csv", "x/zoe_41_9001_a.csv"])
    assert moodle.entry == "Zoé_12_assignsubmission_file"
    assert (canvas.entry, canvas.attachment) == ("zoe_41_9001_a.csv", "9001")


@pytest.mark.parametrize(
    "files",
    [
        ["s01.xlsx", "exam_2026_12_ana.xlsx"],
        ["heat_2026_12_ana.xlsx", "heat_2026_12_leo.xlsx"],
        ["ana_20260301_1015_v2.xlsx", "leo_20260301_1120_v2.xlsx"],
    ],
)
def test_ordinary_names_are_no_platforms(files):
    assert origins_of(files) == [None, None]


def test_brightspace_attempts_are_ordered_by_their_date():
    dates = [
        "Dec 31, 2025 1159 PM",
        "Apr 2, 2026 1205 AM",
        "Apr 2, 2026 905 AM",
        "2 avr. 2026 12h05",
    ]
    origins = origins_of([f"1-2 - Ana - {date} - a.xlsx" for date in dates])
    assert [origin.attempt for origin in origins] == [
        (2025, 12, 31, 23, 59, 0),
        (2026, 4, 2, 0, 5, 0),
        (2026, 4, 2, 9, 5, 0),
        (2026, 4, 2, 12, 5, 0),
    ]


@pytest.mark.parametrize(
    ("column", "days"),
    [
        (["2026-03-01 10:00:00"], [(2026, 3, 1)]),
        (["13/02/2026 10:00", "01/03/2026 10:00"], [(2026, 2, 13), (2026, 3, 1)]),
        (["2/3/2026 1:00:00 PM", "3/1/2026 9:00:00 AM"], [(2026, 2, 3), (2026, 3, 1)]),
        (["yesterday", "2026-03-01 10:00"], [(), ()]),
    ],
)
def test_a_forms_timestamps(column, days):
    assert [moment[:3] for moment in moments_of(column)] == days
