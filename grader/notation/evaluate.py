"""Trees to numbers, on plain floats: an overflow is an error at once, never a long wait."""

import math
import operator
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any

from grader.notation.tree import Tree

Values = Mapping[str, float]
Compiled = Callable[[Values], float]

FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "ln": math.log,
    "log10": math.log10,
    "exp": math.exp,
    "abs": abs,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "ceil": lambda x: float(math.ceil(x - 1e-9)),
    "floor": lambda x: float(math.floor(x + 1e-9)),
    "erf": math.erf,
    "erfc": math.erfc,
    "cot": lambda x: 1 / math.tan(x),
    "coth": lambda x: 1 / math.tanh(x),
    **{
        name: getattr(math, name)
        for base in ("sin", "cos", "tan")
        for name in (base, f"a{base}", f"{base}h", f"a{base}h")
    },
}
_BINARY: dict[str, Callable[[float, float], Any]] = {
    "div": operator.truediv,
    "pow": math.pow,
    "=": operator.eq,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_MANY: dict[str, Callable[[Any], Any]] = {"add": sum, "mul": math.prod, "and": all, "or": any}


def compile_tree(tree: Tree) -> Compiled:
    """A function of the symbols' values. It gives NaN where the expression has no finite value."""
    inner = _compile(tree)

    def guarded(values: Values) -> float:
        try:
            result = inner(values)
        except (ArithmeticError, ValueError):
            return math.nan
        return result if math.isfinite(result) else math.nan

    return guarded


def evaluate(tree: Tree, values: Values | None = None) -> float:
    return compile_tree(tree)(values or {})


def _compile(tree: Tree) -> Compiled:
    op, value = tree.op, tree.value
    if op == "num":
        number = float(value)
        return lambda _: number
    if op == "sym":
        return (lambda _: math.pi) if value == "pi" else operator.itemgetter(value)
    if op == "root":
        return _root(tree)
    parts = [_compile(arg) for arg in tree.args]
    if op == "measure":
        return parts[0]
    if op == "neg":
        return lambda v: -parts[0](v)
    if op in _BINARY:
        (left, right), binary = parts, _BINARY[op]
        return lambda v: binary(left(v), right(v))
    if op in _MANY:
        many = _MANY[op]
        return lambda v: many([part(v) for part in parts])
    if op == "call":
        function = FUNCTIONS[value] if isinstance(value, str) else value.compute
        return lambda v: function(*[part(v) for part in parts])
    if op == "cases":
        cases = list(zip(parts[::2], parts[1::2], strict=True))
        return lambda v: next((then(v) for when, then in cases if when(v)), math.nan)
    raise NotImplementedError(f"a {op} has no numerical value")


def _root(tree: Tree) -> Compiled:
    equation, *bounds = tree.args
    left, right = map(compile_tree, equation.args)
    low, high = map(_compile, bounds)

    def solve(values: Values) -> float:
        trial = dict(values)

        def residual(x: float) -> float:
            trial[tree.value] = x
            return left(trial) - right(trial)

        return bracketed_root(residual, *sorted((low(values), high(values))))

    return solve


def bracketed_root(residual: Callable[[float], float], low: float, high: float) -> float:
    """The first root between two bounds, or NaN. The residual may be undefined in places."""
    from scipy.optimize import brentq

    # Just inside the bounds, which are often poles.
    margin = (high - low) * 1e-12
    low, high = low + margin, high - margin
    for pieces in (1, 64):
        points = [low + (high - low) * i / pieces for i in range(pieces + 1)]
        found = [(x, y) for x in points if not math.isnan(y := residual(x))]
        for (a, at_a), (b, at_b) in pairwise(found):
            if at_a * at_b <= 0:
                return float(brentq(residual, a, b, xtol=1e-300, rtol=1e-13, disp=False))
    return math.nan
