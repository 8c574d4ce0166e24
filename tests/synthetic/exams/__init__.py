"""The exams that the simulator can sit: one module each."""

from tests.synthetic.exams import exam_en, exam_pt, exercises_fr

EXAMS = {module.EXAM.name: module.EXAM for module in (exam_en, exercises_fr, exam_pt)}
