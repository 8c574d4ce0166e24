"""Binds each step to its problem's graph."""

import math
import re
from dataclasses import replace
from typing import Any, get_args

from grader.locales import say
from grader.notation.calculus import without_derivatives
from grader.notation.characters import UnreadableError
from grader.notation.expressions import UNKNOWN
from grader.notation.places import Place, places_in
from grader.notation.plain import plain
from grader.notation.tree import Tree, node, substitute, sym
from grader.notation.units import unit_text
from grader.rubric.faults import InvalidError
from grader.rubric.givens import read_datum, read_unit_of
from grader.rubric.glossary import Glossary
from grader.rubric.graphs import quantity
from grader.rubric.model import Rules, Step, StepKind
from grader.rubric.problems import Definitions
from grader.rubric.schema import RulesSpec, StepSpec
from reference.kinds import kind_of

ID = re.compile(r"\w[\w-]*")
_ONLY_FOR = {
    "unit": ("value",),
    "difference": ("value",),
    "tolerance": ("value",),
    "also": ("formula", "equation"),
    "spell_out": ("formula",),
    "options": ("choice",),
    "any": ("ideas",),
}


def with_rules(rules: Rules, spec: RulesSpec) -> Rules:
    changes: dict[str, Any] = {
        name: value for name in RulesSpec.model_fields if (value := getattr(spec, name)) is not None
    }
    if "units" in changes:
        changes["units_required"] = changes.pop("units") == "required"
    if percent := re.fullmatch(r"±?\s*(\d+(?:[.,]\d+)?)\s*%", changes.pop("tolerance", "")):
        changes["relative"] = float(percent[1].replace(",", ".")) / 100
        if isinstance(spec, StepSpec):
            changes.setdefault("figures", None)
    elif spec.tolerance and not isinstance(spec, StepSpec):
        raise InvalidError("the exam's tolerance is a percentage, such as 2%.", "tolerance")
    return replace(rules, **changes)


def kind_of_step(spec: StepSpec) -> StepKind:
    kinds: list[StepKind] = [kind for kind in get_args(StepKind) if getattr(spec, kind)]
    if len(kinds) != 1:
        raise InvalidError(f"a step needs exactly one of: {', '.join(get_args(StepKind))}.")
    for key, allowed in _ONLY_FOR.items():
        if getattr(spec, key) and kinds[0] not in allowed:
            raise InvalidError(f"'{key}' belongs to a {' or '.join(allowed)} step.", key)
    return kinds[0]


def points_of(spec: StepSpec) -> float:
    each = math.fsum(spec.ideas.values()) if isinstance(spec.ideas, dict) else None
    if spec.points is None and each is None:
        raise InvalidError("'points' is missing. Write 'points: 0' for a step that earns none.")
    if spec.points is not None and each is not None and not math.isclose(spec.points, each):
        raise InvalidError(f"the ideas add up to {each:g} points, not {spec.points:g}.", "points")
    return each or spec.points or 0.0


def read_step(
    spec: StepSpec, problem: Definitions, rules: Rules, glossary: Glossary, line: int
) -> Step:
    kind = kind_of_step(spec)
    subject = getattr(spec, kind) if kind != "ideas" else ""
    name = spec.id or subject
    if not ID.fullmatch(name):
        raise InvalidError("this step needs an 'id' of letters, digits and _, such as 'id: law'.")
    step = Step(
        f"{problem.spec.id}.{name}",
        kind,
        spec.prompt,
        points_of(spec),
        with_rules(rules, spec),
        line,
        printed=spec.printed,
        note=spec.note,
        dropped=spec.drop,
        given_to_all=spec.give_to_all,
    )
    if spec.drop and spec.give_to_all:
        raise InvalidError("a step is either dropped or given to all, not both.")
    if kind == "value":
        step = _value(step, spec, problem)
    elif kind == "formula":
        step = _formula(step, spec, problem)
    elif kind == "equation":
        keys = tuple(_equation(text, problem) for text in (subject, *spec.also))
        step = replace(step, keys=keys, place=_place(subject, problem))
    elif kind == "choice":
        step = glossary.choice(step, spec, problem)
    else:
        step = glossary.prose(step, spec)
    return replace(
        step, prompt=step.prompt or _prompt(step, problem), points=0.0 if spec.drop else step.points
    )


def _prompt(step: Step, problem: Definitions) -> str:
    name = step.quantity or step.name
    meaning = problem.spec.meanings.get(name)
    language = problem.setting.spec.language
    return say(
        language, f"marks.prompt.{step.kind}", name=f"{name} ({meaning})" if meaning else name
    )


def _value(step: Step, spec: StepSpec, problem: Definitions) -> Step:
    target = quantity(problem, spec.value or "")
    if target.options:
        raise InvalidError(f"{target.name} is a choice. Write 'choice: {target.name}'.")
    if not target.valued:
        raise InvalidError(f"{target.name} rests on a symbol that has no value. Add it to 'given'.")
    if math.isnan(problem.assembly.values[target.name]):
        raise InvalidError(
            f"{_first_undefined(target.name, problem)} cannot be computed from these givens: look "
            "for a division by zero, the root or logarithm of a negative number, or an equation "
            "with no solution between its bounds."
        )
    shown = target.kind.unit if spec.unit is None else spec.unit
    try:
        unit = read_unit_of(shown, target.kind)
    except InvalidError as error:
        raise InvalidError(f"the unit of {target.name}: {error.cause}", "unit") from None
    absolute = target.kind.absolute if spec.difference is None else not spec.difference
    step = replace(
        step, quantity=target.name, unit_text=unit_text(shown), unit=unit, absolute=absolute
    )
    if spec.tolerance and "%" not in spec.tolerance:
        kind, marks = kind_of(unit.dimension), problem.setting.marks
        datum = read_datum(spec.tolerance.lstrip("± "), marks, kind, shown)
        step = replace(
            step, rules=replace(step.rules, absolute=abs(datum.unit.to_si(datum.number)))
        )
    elif spec.tolerance and step.rules.figures and not spec.figures:
        raise InvalidError("write the tolerance like 2%, 5 kJ or 0.1.", "tolerance")
    return step


def _first_undefined(name: str, problem: Definitions) -> str:
    """The formula where it begins, and the values in it."""
    values, method = problem.assembly.values, problem.assembly.nodes[name].methods[0]
    for each in method.inputs:
        if math.isnan(values[each]):
            return _first_undefined(each, problem)
    where = ", ".join(f"{each} = {values[each]:.4g}" for each in method.inputs)
    return f"{name} = {plain(method.tree)}, with {where} (in SI),"


def _formula(step: Step, spec: StepSpec, problem: Definitions) -> Step:
    target = quantity(problem, spec.formula or "")
    if not target.methods or target.options:
        raise InvalidError(
            f"{target.name} has no formula. Name a quantity from 'define' or a solver."
        )
    parts = {name: m.tree for name in spec.spell_out for m in quantity(problem, name).methods[:1]}
    trees = [method.tree for method in target.methods]
    for _ in parts:
        trees = [substitute(tree, parts) for tree in trees]
    for text in spec.also:
        trees.append(problem.scope.expression(text))
        problem.assembly.dimension(trees[-1], f"'{text}'", problem.assembly.dimensions[target.name])
    keys = [t.args[0] if t.op == "root" else node("=", sym(target.name), t) for t in trees]
    if trees[0].op == "root":
        keys[0] = problem.drafts[target.name].tree.args[0]
    return replace(step, quantity=target.name, keys=tuple(keys), spelt_out=frozenset(parts))


def _place(text: str, problem: Definitions) -> Place | None:
    places = places_in(text, problem.scope.vocabulary)
    if len(places) > 1:
        raise InvalidError(f"'{text}' is taken at two places. Name each value, as in T_1 and T_2.")
    for place in places:
        problem.scope.expression(plain(place.spot).replace(UNKNOWN, ""))
    return next(iter(places), None)


def _equation(text: str, problem: Definitions) -> Tree:
    if text in problem.equations:
        problem.assembly.require(problem.equations[text])
        return problem.equations[text]
    if "=" not in text:
        named = f", or name one of: {', '.join(problem.equations)}" if problem.equations else ""
        raise InvalidError(f"'{text}' is no equation. Write both sides around '='{named}.")
    tree = problem.scope.equation(text)
    problem.assembly.dimension(tree, f"'{text}'")
    try:
        without_derivatives(tree, problem.fields, "x")
    except UnreadableError:
        raise InvalidError(f"the derivative in '{text}' is too involved. Expand it.") from None
    return tree
