"""A grading run: files in, marks, decisions, reports out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from grader.api.workers import Progress, Workers
from grader.errors import GraderError
from grader.intake import (
    Field,
    Intake,
    Notice,
    Roster,
    Submission,
    Unread,
    as_listed_in,
    collect,
    read_rosters,
)
from grader.locales import Message
from grader.marking.classmates import classmates_data
from grader.marking.results import Results, Student
from grader.marking.sheets import mark_submission
from grader.reports.file_names import file_stem
from grader.reports.folder import check_closed, publish, staging, write_staged
from grader.reports.pages.class_report import class_page
from grader.reports.pages.feedback import feedback_page
from grader.reports.pages.pdf import feedback_pdf, require_pdf
from grader.reports.statistics import suspect_keys
from grader.reports.upload import upload_files
from grader.reports.workbooks.grade_book import grade_book, grades_csv
from grader.reports.workbooks.review_book import review_book
from grader.review.agenda import agenda, reminders
from grader.review.changes import changes_since
from grader.review.decisions import Decisions, bound
from grader.review.record import read_earlier, record, student_record
from grader.review.rows import REVIEW, read_review
from grader.rubric.givens import MissingDataError
from grader.rubric.model import Rubric
from grader.rubric.paper import draw

_REVIEW_AS_READ = ".review-before.xlsx"
_PDF_COST = 20


class _Done(NamedTuple):
    student: Student
    record: str
    digests: dict[str, str]


def run(
    rubric: Rubric,
    submissions: Path,
    out: Path | None,
    rosters: Sequence[Path],
    pdf: bool,
    jobs: int | None,
    progress: Progress | None = None,
) -> Results:
    if pdf:
        require_pdf()
    if out and out.resolve() == submissions.resolve():
        raise GraderError("The results cannot go among the submissions. Choose another --out.")
    roster, grade_file = read_rosters(rosters)
    with Workers(rubric, jobs, progress) as workers:
        if out:
            return _run_into(out, rubric, submissions, roster, grade_file, pdf, workers)
        intake = _intake(rubric, submissions, roster, None, workers)
        students = workers.map_with_rubric("marking", mark_submission, intake.submissions)
        return _results(rubric, intake, tuple(students))


def _run_into(
    out: Path,
    rubric: Rubric,
    path: Path,
    roster: Roster | None,
    grade_file: Roster | None,
    pdf: bool,
    workers: Workers,
) -> Results:
    earlier = read_earlier(out / "results.json")
    review = read_review(out / REVIEW, rubric, earlier.steps if earlier else ())
    intake = _intake(rubric, path, roster, out, workers)
    earlier = earlier and earlier.under_the_ids_of(intake.submissions)
    rows = bound(review.rows, intake.submissions, earlier)
    decisions = Decisions(rows, rubric)
    with staging(out) as stage:
        check_closed(out / name for name in (REVIEW, "grades.xlsx", "grades.csv"))
        task = partial(_grade_one, decisions, stage, pdf)
        done = list(
            workers.map_with_rubric("marking", task, intake.submissions, _PDF_COST if pdf else 1)
        )
        results = _results(rubric, intake, tuple(each.student for each in done))
        items = agenda(results, rows, decisions)
        uploads, notices = _uploads(results, roster, grade_file, stage, pdf)
        notices = [*results.notices, *reminders(items, rubric), *notices]
        results = replace(results, notices=tuple(notices), changes=changes_since(earlier, results))
        digests = {name: digest for each in done for name, digest in each.digests.items()}
        for name, content in _class_files(results, uploads, review.data):
            digests[name] = write_staged(stage, name, content)
        digests[REVIEW] = write_staged(stage, REVIEW, review_book(rubric, items, review), sync=True)
        # Last, so that a run which is killed before the end is compared with the same earlier one.
        lines = record(results, (each.record for each in done))
        digests["results.json"] = write_staged(stage, "results.json", lines, sync=True)
        if ((out / REVIEW).read_bytes() if (out / REVIEW).exists() else None) != review.data:
            raise GraderError(f"{out / REVIEW} was saved during this run. Run the command again.")
        kept = publish(stage, out, digests, carried=[REVIEW])
    moved = (Notice("", name, Message("review.kept", file=name)) for name in kept)
    return replace(results, notices=(*results.notices, *moved))


def _intake(
    rubric: Rubric, path: Path, roster: Roster | None, out: Path | None, workers: Workers
) -> Intake:
    fields = [
        Field(
            step.id,
            step.kind == "value",
            _labels(step.prompt, step.kind == "value" and step.quantity),
        )
        for step in rubric.steps.values()
    ]
    intake = collect(
        path, fields, roster=roster, skip=out, map_files=partial(workers.map, "reading")
    )
    # Without their own givens a student cannot be marked; the others can.
    ready, unread = [], []
    for each in intake.submissions:
        try:
            draw(rubric, each.id, each.person.columns if each.person else None)
            ready.append(each)
        except MissingDataError as error:
            unread.append(Unread(each.file, error.message))
    if unread and not ready:  # no roster, or the wrong one: keep the earlier results
        raise MissingDataError(unread[0].reason)
    return replace(intake, submissions=tuple(ready), unread=(*intake.unread, *unread))


def _labels(prompt: str, quantity: str | bool | None) -> tuple[str, ...]:
    return (prompt, quantity) if isinstance(quantity, str) else (prompt,)


def _results(rubric: Rubric, intake: Intake, students: tuple[Student, ...]) -> Results:
    results = Results(rubric, students, intake.unread, intake.absent)
    keys = (Notice("", "", suspect.message) for suspect in suspect_keys(results))
    drawn = (
        Notice(s.id, s.file, Message("marks.drawn_for", id=s.drawn_for))
        for s in students
        if s.drawn_for
    )
    return replace(
        results, notices=(*keys, *intake.notices, *drawn, *classmates_data(rubric, students))
    )


def _grade_one(
    decisions: Decisions, stage: Path, pdf: bool, rubric: Rubric, submission: Submission
) -> _Done:
    student = decisions.applied(mark_submission(rubric, submission), rubric)
    pages = {"html": feedback_page(rubric, student).encode(errors="replace")}
    if pdf:
        pages["pdf"] = feedback_pdf(rubric, student)
    names = {_feedback_name(student, extension): page for extension, page in pages.items()}
    digests = {name: write_staged(stage, name, page) for name, page in names.items()}
    return _Done(student, student_record(rubric, student), digests)


def _feedback_name(student: Student, extension: str) -> str:
    return f"feedback/{file_stem(student.id)}.{extension}"


def _uploads(
    results: Results, roster: Roster | None, grade_file: Roster | None, stage: Path, pdf: bool
) -> tuple[dict[str, bytes], list[Notice]]:
    def feedback(student: Student) -> tuple[str, bytes]:
        extension = "pdf" if pdf else "html"
        return extension, (stage / _feedback_name(student, extension)).read_bytes()

    if not grade_file:
        return {}, []
    if grade_file is not roster:
        listed = as_listed_in(grade_file, [student.submission for student in results.students])
        pairs = zip(results.students, listed, strict=True)
        results = replace(results, students=tuple(replace(s, submission=own) for s, own in pairs))
    return upload_files(results, grade_file, feedback)


def _class_files(
    results: Results, uploads: dict[str, bytes], review: bytes | None
) -> Iterator[tuple[str, bytes]]:
    yield "class.html", class_page(results).encode(errors="replace")
    yield "grades.csv", grades_csv(results)
    yield "grades.xlsx", grade_book(results, results.changes)
    yield from ((f"upload/{name}", content) for name, content in uploads.items())
    if review:
        yield _REVIEW_AS_READ, review
