"""The worked solution: the graph printed, with the numbers put in."""

import math
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from grader.locales import decimal_mark
from grader.notation.evaluate import Values
from grader.notation.numerals import number_text
from grader.notation.plain import plain
from grader.notation.tree import Tree, add, node, num, rewrite, sym
from grader.notation.unit_names import NAMES, Unit
from grader.rubric.graph import Method, in_force, inputs_of
from grader.rubric.model import Step
from grader.rubric.paper import Case

_FIGURES = 5


class Key(NamedTuple):
    text: str  # to read: "12.959 W/(m²·K)", "h = Nu·k/L", "laminar"
    answer: str | float  # to type in a sheet, where it earns full marks with `unit`
    unit: str = ""
    lines: tuple[Tree, ...] = ()  # the working, to typeset; each is a chain of "=", or a comparison


@lru_cache(maxsize=4096)
def key_of(case: Case, step: Step) -> Key:
    mark = decimal_mark(case.language)
    if step.kind == "value":
        number = step.unit.from_si(case.values[str(step.quantity)], step.absolute)
        number = float(f"{number:.10g}")
        text = f"{number_text(number, mark, _FIGURES)} {step.unit_text}".strip()
        return Key(text, number, step.unit_text, _working(case, step))
    if step.keys:
        equation = _printable(in_force(step.keys[0], case.values))
        if not step.place:
            return Key(plain(equation, mark), plain(equation), lines=(equation,))
        along = (name for name in "rxyz" if name in case.problem.graph.free)
        where = node("=", sym("t" if step.place.is_time else next(along, "x")), step.place.spot)
        text, answer = (f"{plain(equation, m)} ({plain(where, m)})" for m in (mark, "."))
        return Key(text, answer, lines=(node("and", equation, where),))
    if step.kind == "choice":
        title = step.ideas[right_option(case, step)].title
        return Key(title, title, lines=_working(case, step) if step.quantity else ())
    text = "; ".join(idea.title for idea in step.ideas)
    return Key(text, text)


def right_option(case: Case, step: Step) -> int:
    return int(case.values[step.quantity]) if step.quantity else step.right_option or 0


def _working(case: Case, step: Step) -> tuple[Tree, ...]:
    """The step's own line, after those of the quantities that lead to it and no step asks for."""
    graph, answering = case.problem.graph, case.problem.answering
    names: dict[str, None] = {}

    def visit(name: str) -> None:
        for method in graph.nodes[name].methods[:1]:
            in_use = inputs_of(in_force(method.tree, case.values))
            for each in method.inputs:
                counts = each in in_use or graph.nodes[each].options or graph.nodes[name].options
                if counts and graph.nodes[each].methods and each not in {*answering, *names}:
                    visit(each)
        names[name] = None

    # What an earlier step has worked out is not shown again.
    for earlier in takewhile(lambda each: each is not step, case.problem.steps):
        if earlier.kind == "value":
            visit(str(earlier.quantity))
    shown = names.keys() - {step.quantity}
    visit(str(step.quantity))
    names = {name: None for name in names if name not in shown}
    return tuple(
        line(
            case,
            name,
            next(iter(graph.nodes[name].methods), None),
            case.values,
            case.values[name],
            step,
        )
        for name in names
    )


def line(
    case: Case, name: str, method: Method | None, values: Values, result: float, step: Step
) -> Tree:
    """name = formula = the formula with these values = result; for a choice, what decides it."""
    shown = _measure(case, name, result, step=step if name == step.quantity else None)
    if method is None:
        return node("=", sym(name), shown)
    if case.problem.graph.nodes[name].options:
        condition = method.tree.args[::2][int(result)]
        deciding = [node("=", sym(n), _measure(case, n, values[n])) for n in inputs_of(condition)]
        if not deciding:
            return shown
        if condition.args[0] == deciding[0].args[0]:  # Re = 1.07×10⁵ < 5×10⁵
            limit = _with_numbers(case, condition.args[1], values, False)
            return node(condition.op, deciding[0], limit)
        return node("and", deciding[0], _printable(condition))
    formula = _printable(in_force(method.tree, values))
    if formula.op == "root":
        return node("⇒", formula.args[0], node("=", sym(name), shown))
    on_scale = _holds_on_any_scale(case, method, values, result)
    sides = [sym(name), formula, _with_numbers(case, formula, values, on_scale), shown]
    if not formula.args:
        del sides[1 if formula.op == "num" else 2 : 3]
    elif sides[1] == sides[2]:
        del sides[2]
    return node("=", *sides)


def _printable(tree: Tree) -> Tree:
    """With functions by name only, and the three second derivatives gathered into ∇²."""

    def change(t: Tree) -> Tree:
        if t.op == "call" and not isinstance(t.value, str):
            return t._replace(value=t.value.name)
        if t.op == "add" and [a.value for a in t.args[:3]] == [(x, x) for x in "xyz"]:
            return add(node("nabla", node("nabla", t.args[0].args[0])), *t.args[3:])
        return t

    return rewrite(tree, change)


def _holds_on_any_scale(case: Case, method: Method, values: Values, result: float) -> bool:
    """Whether the formula is as true in °C as in kelvin, like (T_1 + T_2)/2."""
    nodes = case.problem.graph.nodes
    shifted = {n: values[n] + 100 * nodes[n].kind.absolute for n in method.inputs}
    return math.isclose(method.compute(shifted), result + 100)


def _with_numbers(case: Case, tree: Tree, values: Values, on_scale: bool) -> Tree:
    """Temperatures keep their usual scale in a difference, and are otherwise absolute."""
    if tree.op == "sym" and tree.value in values:
        return _measure(case, tree.value, values[tree.value], kelvin=not on_scale)
    if tree.op == "add" and [term.op for term in tree.args] == ["sym", "neg"]:
        nodes, second = case.problem.graph.nodes, tree.args[1].args[0]
        on_scale |= (
            second.op == "sym" and second.value in nodes and nodes[second.value].kind.absolute
        )
    return tree._replace(args=tuple(_with_numbers(case, a, values, on_scale) for a in tree.args))


def _measure(
    case: Case, name: str, value: float, kelvin: bool = False, step: Step | None = None
) -> Tree:
    kind = case.problem.graph.nodes[name].kind
    step = step or case.problem.answering.get(name)
    absolute = step.absolute if step else kind.absolute
    if step:
        text, unit = step.unit_text, step.unit
    elif name in case.data:
        text, unit = case.data[name].unit_text, case.data[name].unit
    else:
        text, unit = kind.unit, Unit(1.0, kind.dimension)
    if absolute and kelvin and unit.offset:
        text, unit = ("K", NAMES["K"]) if unit.factor == 1 else ("°R", NAMES["R"])
    number = num(float(f"{unit.from_si(value, absolute):.{_FIGURES}g}"))
    return Tree("measure", (number,), text) if text else number
