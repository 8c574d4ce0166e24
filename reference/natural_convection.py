"""Natural convection from a body in a still fluid."""

from sympy import Abs, Rational, pi

from reference.kinds import (
    AREA,
    CONDUCTIVITY,
    DENSITY,
    DIFFUSIVITY,
    EXPANSION,
    FILM_COEFFICIENT,
    LENGTH,
    NUMBER,
    POWER,
    TEMPERATURE,
    VISCOSITY,
)
from reference.solver import Expr, Solver, g, solver

_SOURCE = "Incropera and DeWitt, Fundamentals of Heat and Mass Transfer, chapter 9"

_SQUARE_FORGOTTEN = {
    "en": "The whole bracket of the Churchill-Chu correlation is squared. This is the bracket "
    "alone.",
    "fr": "Dans la corrélation de Churchill et Chu, toute l’accolade est élevée au carré. Ici, "
    "le carré a été oublié.",
    "pt": "Na correlação de Churchill e Chu, toda a expressão entre chaves é elevada ao "
    "quadrado. Aqui faltou o quadrado.",
}


def _buoyancy(s: Solver, length: Expr) -> tuple[Expr, ...]:
    """Ra, Pr, L_c, k and the excess temperature of the surface."""
    T_s, T_inf, Pr = s.inputs(T_s=TEMPERATURE, T_inf=TEMPERATURE, Pr=NUMBER)
    rho, mu = s.inputs(rho=DENSITY, mu=VISCOSITY)
    T_film = s.quantity("T_film", (T_s + T_inf) / 2, TEMPERATURE)
    nu = s.input("nu", DIFFUSIVITY, default=mu / rho)
    beta = s.input("beta", EXPANSION, default=1 / T_film)
    L_c = s.quantity("L_c", length, LENGTH)
    Gr = s.quantity("Gr", g * beta * Abs(T_s - T_inf) * L_c**3 / nu**2, NUMBER)
    Ra = s.quantity("Ra", Gr * Pr, NUMBER)
    k = s.input("k", CONDUCTIVITY)
    return Ra, Pr, L_c, k, T_s - T_inf


@solver
def horizontal_cylinder() -> Solver:
    """Natural convection around a long horizontal cylinder of diameter D and length L."""
    s = Solver(_SOURCE)
    D, L = s.inputs(D=LENGTH, L=LENGTH)
    Ra, Pr, L_c, k, excess = _buoyancy(s, D)
    prandtl = (1 + (0.559 / Pr) ** Rational(9, 16)) ** Rational(8, 27)
    bracket = 0.6 + 0.387 * Ra ** Rational(1, 6) / prandtl
    Nu = s.quantity("Nu", bracket**2, NUMBER)
    s.valid(Nu, Ra, 1e-5, 1e12)
    h = s.quantity("h", Nu * k / L_c, FILM_COEFFICIENT)
    A = s.quantity("A", pi * D * L, AREA)
    s.quantity("Q", h * A * excess, POWER)
    s.mistake("square_forgotten", {Nu: bracket}, _SQUARE_FORGOTTEN)
    s.example(D="8 cm", L="2 m", T_s="80 °C", T_inf="20 °C")
    s.example(nu="1.8e-5 m²/s", k="0.027 W/(m·K)", Pr="0.71")
    return s
