"""Bessel functions, for use in expressions."""

from reference.kinds import SIGNED_NUMBER
from reference.solver import Expr, numeric


def _bessel(name: str) -> Expr:
    def compute(x: float) -> float:
        from scipy import special

        return float(getattr(special, name.lower())(x))

    return numeric(name, compute, SIGNED_NUMBER, SIGNED_NUMBER)


J0, J1, I0, I1, K0, K1 = map(_bessel, ("J0", "J1", "I0", "I1", "K0", "K1"))
