"""A solver: a small graph of quantities, each a SymPy expression of earlier ones."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import wraps
from math import inf
from typing import Any, NamedTuple, ParamSpec

import sympy as sp

from reference.dimensions import DimensionError, describe, dimension_of
from reference.kinds import ACCELERATION, NUMBER, RADIATION_CONSTANT, Dimension, Kind

Expr = Any  # SymPy has no usable annotations
Text = Mapping[str, str]  # by language

sigma, g = sp.symbols("sigma g")
CONSTANTS = {"sigma": (5.670374419e-8, RADIATION_CONSTANT), "g": (9.80665, ACCELERATION)}


class Input(NamedTuple):
    kind: Kind
    default: Expr | None = None


class Quantity(NamedTuple):
    expression: Expr  # for an implicit unknown, the equation that fixes it
    kind: Kind | None  # None: whatever its dimension suggests
    dimension: Dimension
    options: tuple[str, ...] = ()  # for a choice, whose value is the index of an option
    between: tuple[Expr, Expr] | None = None  # where an implicit unknown lies


class Limit(NamedTuple):
    """The range in which a correlation holds."""

    expression: Expr
    low: float
    high: float
    when: Expr
    of: str  # the quantity whose formula has this range


class Mistake(NamedTuple):
    name: str
    changes: Mapping[str, Expr]
    text: Text
    share: float


class Choice(NamedTuple):
    symbol: Expr
    options: tuple[str, ...]

    def is_(self, option: str) -> Expr:
        return sp.Eq(self.symbol, self.options.index(option), evaluate=False)

    def pick(self, **values: Expr) -> Expr:
        """The expression that holds under each option."""
        if set(values) != set(self.options):
            raise ValueError(f"pick needs one expression for each of {', '.join(self.options)}")
        return sp.Piecewise(*((values[o], self.is_(o)) for o in self.options), evaluate=False)


@dataclass
class Solver:
    """Built line by line, as a textbook's page reads. Each line's dimensions are checked."""

    source: str = ""
    needs: dict[str, Input] = field(default_factory=dict)
    quantities: dict[str, Quantity] = field(default_factory=dict)
    free: dict[str, Kind | None] = field(default_factory=dict)
    equations: dict[str, Expr] = field(default_factory=dict)
    limits: list[Limit] = field(default_factory=list)
    alternatives: list[tuple[str, Expr]] = field(default_factory=list)
    mistakes: list[Mistake] = field(default_factory=list)
    sample: dict[str, str] = field(default_factory=dict)
    _dimensions: dict[str, Dimension | None] = field(
        default_factory=lambda: {name: kind.dimension for name, (_, kind) in CONSTANTS.items()}
    )

    def input(self, name: str, kind: Kind, default: Expr | None = None) -> Expr:
        """An input. Its default, in SI, serves when the rubric has nothing of that name."""
        default = None if default is None else _expression(default)
        if default is not None and default.free_symbols:
            self._check(name, default, kind.dimension)
        self.needs[name] = Input(kind, default)
        return self._declare(name, kind.dimension)

    def inputs(self, **kinds: Kind) -> tuple[Expr, ...]:
        return tuple(self.input(name, kind) for name, kind in kinds.items())

    def symbols(self, **kinds: Kind) -> tuple[Expr, ...]:
        """Symbols that have no value, such as a coordinate or a temperature field."""
        self.free.update(kinds)
        return tuple(self._declare(name, kind.dimension) for name, kind in kinds.items())

    def constants(self, *names: str) -> tuple[Expr, ...]:
        """Constants of integration, which students may name as they like."""
        self.free.update(dict.fromkeys(names))
        return tuple(self._declare(name, None) for name in names)

    def quantity(self, name: str, expression: Expr, kind: Kind | None = None) -> Expr:
        expression = _expression(expression)
        dimension = self._check(name, expression, kind.dimension if kind else None)
        dimension = dimension or Dimension()
        self.quantities[name] = Quantity(expression, kind, dimension)
        return self._declare(name, dimension)

    def unknown(
        self, name: str, kind: Kind, balance: Callable[[Expr], Expr], between: tuple[Expr, Expr]
    ) -> Expr:
        """A quantity that an equation fixes only implicitly, once between two bounds."""
        symbol = self._declare(name, kind.dimension)
        equation = balance(symbol)
        self._check(name, equation)
        low, high = map(_expression, between)
        self.quantities[name] = Quantity(equation, kind, kind.dimension, between=(low, high))
        return symbol

    def choice(self, name: str, **conditions: Expr) -> Choice:
        """A choice such as the flow regime: the first option whose condition holds."""
        cases = sp.Piecewise(*enumerate(conditions.values()), evaluate=False)
        self._check(name, cases)
        self.quantities[name] = Quantity(cases, NUMBER, Dimension(), tuple(conditions))
        return Choice(self._declare(name, None), tuple(conditions))

    def equation(self, name: str, left: Expr, right: Expr) -> None:
        """An equation that a step can ask for by name."""
        self.equations[name] = sp.Eq(left, right, evaluate=False)
        self._check(name, self.equations[name])

    def valid(
        self, of: Expr, expression: Expr, low: float = -inf, high: float = inf, when: Expr = True
    ) -> None:
        """The formula of the quantity `of` holds while low <= expression <= high."""
        self.limits.append(Limit(expression, low, high, _expression(when), of.name))

    def alternative(self, of: Expr, expression: Expr) -> None:
        """Another method for a quantity, which is right too."""
        self._check(of.name, _expression(expression), self._dimensions[of.name])
        self.alternatives.append((of.name, _expression(expression)))

    def mistake(
        self, name: str, changes: Mapping[Expr, Expr], text: Text, share: float = 0.0
    ) -> None:
        """A classic mistake: what it puts for some quantities or inputs, and what it teaches."""
        named = {symbol.name: _expression(wrong) for symbol, wrong in changes.items()}
        self.mistakes.append(Mistake(name, named, text, share))

    def example(self, **givens: str) -> None:
        """Givens, with their units, for the snippet that `grader solvers` shows."""
        self.sample.update(givens)

    def _declare(self, name: str, dimension: Dimension | None) -> Expr:
        if name in self._dimensions:
            raise ValueError(f"{name} is declared twice")
        self._dimensions[name] = dimension
        return sp.Symbol(name)

    def _check(self, name: str, e: Expr, wanted: Dimension | None = None) -> Dimension | None:
        try:
            found = dimension_of(e, self._dimensions)
        except DimensionError as error:
            raise DimensionError(f"{name}: {error}") from None
        if wanted and found and found != wanted:
            raise DimensionError(f"{name} comes out in {describe(found)}, not {describe(wanted)}")
        return wanted or found


def _expression(value: Expr) -> Expr:
    if isinstance(value, bool):
        return sp.true if value else sp.false
    return sp.Number(value) if isinstance(value, int | float) else value


def numeric(name: str, compute: Callable[..., float], result: Kind, *arguments: Kind) -> Expr:
    """A function that has no closed form, such as a table or a series, for use in expressions."""
    signature = tuple(kind.dimension for kind in (result, *arguments))
    return type(name, (sp.Function,), {"compute": staticmethod(compute), "signature": signature})


Options = ParamSpec("Options")


def solver(build: Callable[Options, Solver]) -> Callable[Options, Solver]:
    """Marks a function as a solver.

    SymPy leaves its expressions as they are written, so that the worked solution reads like the
    textbook. A derivation turns the algebra back on with ``sympy.evaluate(True)``.
    """

    @wraps(build)
    def as_written(*args: Options.args, **kwargs: Options.kwargs) -> Solver:
        with sp.evaluate(False):
            return build(*args, **kwargs)

    as_written.is_solver = True  # type: ignore[attr-defined]
    return as_written
