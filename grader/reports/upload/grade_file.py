"""The platform's grade file, filled in."""

import csv
import io
from pathlib import Path

from grader.intake.model import Notice, Roster
from grader.intake.words import words
from grader.locales import Message, points_text
from grader.marking.results import Results
from grader.reports.upload.assignments import (
    Assignment,
    assignments_in,
    candidates,
    cell,
    number_in,
    shows_decimal_comma,
)
from grader.reports.upload.csv_editing import with_column


def grade_file(results: Results, roster: Roster) -> tuple[dict[str, bytes], list[Notice]]:
    """No file when it is not certain which column is this exam's."""
    name, title = roster.path.name if roster.path else "grades.csv", results.rubric.title

    def notice(key: str, **values: object) -> Notice:
        return Notice("", name, Message(f"upload.notice.{key}", **values))

    assignments = assignments_in(roster)
    fitting = candidates(roster, assignments, title)
    if not fitting:
        return {}, [notice(f"no_column.{roster.platform}")]
    if len(fitting) > 1:
        return {}, [
            notice("which_column", title=title, columns="; ".join(a.title for a in fitting))
        ]
    (assignment,) = fitting
    # Moodle reads a dot in every language. The others get the mark that they wrote themselves.
    comma = roster.platform != "moodle" and shows_decimal_comma(roster, assignments)
    grades, notices = _grades(results, roster, assignment)
    numbers = {row: _number_text(grade, comma) for row, grade in grades.items()}
    namesakes = [each for each in assignments if words(each.title) == words(title)]
    if len(assignments) > 1 and namesakes != [assignment]:
        notices.append(notice("only_empty", column=assignment.title))
    if not number_in(assignment.maximum):
        out_of = points_text(results.rubric.language, results.rubric.out_of)
        notices.append(notice("no_maximum", column=assignment.title, max=out_of))
    earlier = {row: number_in(cell(roster, row, assignment.column)) for row in grades}
    if count := sum(
        old is not None and abs(old - grades[row]) > 0.006 for row, old in earlier.items()
    ):
        notices.append(notice("replaced", column=assignment.title, count=count))
    if roster.encoding and roster.delimiter:
        source = (roster.data, roster.encoding, roster.delimiter)
        return {name: with_column(*source, assignment.column, numbers)}, notices
    text = io.StringIO()
    csv.writer(text).writerows(roster.rows)
    filled = with_column(text.getvalue().encode(), "utf-8", ",", assignment.column, numbers)
    return {f"{Path(name).stem}.csv": filled}, [*notices, notice("workbook")]


def _grades(
    results: Results, roster: Roster, assignment: Assignment
) -> tuple[dict[int, float], list[Notice]]:
    """By row of the grade file."""
    rubric, grades, notices = results.rubric, {}, []
    people = {person.id: person for person in roster.people}
    for student in results.students:
        # Only a match that intake made counts: a stranger's file may bear someone's number.
        person = people.get(student.submission.person.id) if student.submission.person else None
        if not person:
            notices.append(Notice(student.id, student.file, Message("upload.notice.not_listed")))
        elif any(map(str.isalpha, old := cell(roster, person.row, assignment.column))):
            notices.append(Notice(student.id, student.file, Message("upload.notice.kept", old=old)))
        else:
            grade = rubric.final_grade(student.total)
            maximum = assignment.maximum_for(roster, person)
            scaled = maximum and rubric.out_of and min(grade * maximum / rubric.out_of, maximum)
            grades[person.row] = scaled or grade
    return grades, notices


def _number_text(grade: float, comma: bool) -> str:
    whole, _, decimals = f"{grade:.4f}".rstrip("0").partition(".")
    if comma and len(decimals) == 3:
        decimals += "0"  # 17,375 could pass for thousands
    return f"{whole}{',' if comma else '.'}{decimals}" if decimals else whole
