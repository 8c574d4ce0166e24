"""The exams that the simulator can sit: one module each."""

from tests.synthetic.exams import exam_en, exam_pt, exam_thermal_systems, exercises_fr

_MODULES = (exam_en, exercises_fr, exam_pt, exam_thermal_systems)
EXAMS = {module.EXAM.name: module.EXAM for module in _MODULES}
