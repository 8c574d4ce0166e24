import pytest
import sympy as sp

from reference import kinds
from reference.dimensions import DimensionError, dimension_of
from reference.kinds import Dimension, kind_of
from reference.solver import numeric

L, t, T, k, h, n, C = sp.symbols("L t T k h n C")
KNOWN = {
    "L": kinds.LENGTH.dimension,
    "t": kinds.TIME.dimension,
    "T": kinds.TEMPERATURE.dimension,
    "k": kinds.CONDUCTIVITY.dimension,
    "h": kinds.FILM_COEFFICIENT.dimension,
    "n": Dimension(),
    "C": None,
}
table = numeric("table", float, kinds.CONDUCTIVITY, kinds.TEMPERATURE)


@pytest.mark.parametrize(
    ("expression", "unit"),
    [
        (2 * sp.pi * L**2, "m²"),
        (h * L / k, ""),
        (sp.sqrt(h / (k * L)), "1/m"),
        ((L**5) ** 0.2, "m"),
        (n**n, ""),
        (k * sp.Derivative(T, (L, 2)), "W/m³"),
        (sp.Max(L, k / h), "m"),
        (sp.Abs(L / t), "m/s"),
        (sp.Piecewise((0, n < 1), (L, True)), "m"),
        (sp.exp(-h * L / k), ""),
        (C * sp.log(L) + T, "K"),
        (table(T), "W/(m·K)"),
        (sp.Function("T")(L), "K"),
        (L * t**2, "m·s^2"),
    ],
)
def test_dimensions_of_expressions(expression, unit):
    assert str(dimension_of(expression, KNOWN)) == unit


@pytest.mark.parametrize("expression", [sp.S.Zero, sp.oo, C, C * L, C**2])
def test_zero_and_constants_of_integration_fit_anything(expression):
    assert dimension_of(expression, KNOWN) is None


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        (L + 1, "a pure number"),
        (sp.Lt(L, t), "compares m and s"),
        (sp.Eq(L, T), "compares m and K"),
        (sp.exp(t), "argument of exp is in s"),
        (sp.log(L / t), "argument of log is in m/s"),
        (n**L, "exponent is in m"),
        (L**n, "not a plain number"),
        (sp.Piecewise((L, n < 1), (t, True)), "compares m and s"),
        (sp.Piecewise((1, sp.And(n > 1, sp.Lt(L, t))), (2, True)), "compares m and s"),
        (table(L), "table is in m, but must be K"),
    ],
)
def test_unlike_things_are_refused(expression, cause):
    with pytest.raises(DimensionError, match=cause):
        dimension_of(expression, KNOWN)


def test_a_dimension_alone_suggests_the_least_demanding_kind():
    assert kind_of(KNOWN["T"]) == kinds.TEMPERATURE_DIFFERENCE
    assert kind_of(Dimension()) == kinds.SIGNED_NUMBER


@pytest.mark.parametrize(
    ("kind", "value", "admitted"),
    [
        (kinds.FRACTION, 1, True),
        (kinds.FRACTION, 1.4, False),
        (kinds.TEMPERATURE, -1, False),
        (kinds.TEMPERATURE_DIFFERENCE, -12, True),
    ],
)
def test_values_that_can_be(kind, value, admitted):
    assert kind.admits(value) == admitted
