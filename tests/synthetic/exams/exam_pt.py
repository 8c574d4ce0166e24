from math import cosh, pi, sinh, sqrt, tanh

from tests.synthetic.exams.common import radiated
from tests.synthetic.model import Exam, Problem, Value
from tests.synthetic.units import CELSIUS

# fmt: off
PLATE = Problem(
    "plate",
    {"V": 5, "L": 1.3, "flux": 286.93, "T_inf": 283.15, "rho": 1.23, "mu": 1.78e-5, "k": 0.02439,
     "Pr": 0.7318},
    (
        Value("Re_1", 0.5, "", lambda rho, V, L, mu: rho * V * 0.2 * L / mu,
              mistakes=(lambda rho, V, L, mu: rho * V * L / mu,
                        lambda V, L, mu: V * 0.2 * L / mu)),
        Value("Nu_1", 0.5, "", lambda Re_1, Pr: 0.453 * Re_1**0.5 * Pr ** (1 / 3),
              mistakes=(lambda Re_1, Pr: 0.332 * Re_1**0.5 * Pr ** (1 / 3),
                        lambda Re_1, Pr: 0.664 * Re_1**0.5 * Pr ** (1 / 3))),
        Value("h_1", 0.5, "W/(m²·K)", lambda Nu_1, k, L: Nu_1 * k / (0.2 * L),
              mistakes=(lambda Nu_1, k, L: Nu_1 * k / L,)),
        Value("Re_2", 0.25, "", lambda rho, V, L, mu: rho * V * 0.8 * L / mu,
              mistakes=(lambda rho, V, L, mu: rho * V * L / mu,)),
        Value("Nu_2", 0.5, "", lambda Re_2, Pr: 0.038 * Re_2**0.8 * Pr ** (1 / 3),
              alternatives=(lambda Re_2, Pr: 0.0308 * Re_2**0.8 * Pr ** (1 / 3),
                            lambda Re_2, Pr: 0.453 * Re_2**0.5 * Pr ** (1 / 3)),
              mistakes=(lambda Re_2: 0.038 * Re_2**0.8,)),
        Value("h_2", 0.5, "W/(m²·K)", lambda Nu_2, k, L: Nu_2 * k / (0.8 * L),
              mistakes=(lambda Nu_2, k, L: Nu_2 * k / (0.2 * L),)),
        Value("T_1", 0.25, "°C", lambda T_inf, flux, h_1: T_inf + flux / h_1,
              mistakes=(lambda flux, h_1: CELSIUS.to_si(flux / h_1),)),
        Value("T_2", 0.25, "°C", lambda T_inf, flux, h_2: T_inf + flux / h_2,
              mistakes=(lambda flux, h_2: CELSIUS.to_si(flux / h_2),)),
        Value("delta_T", 0.25, "Δ°C", lambda T_1, T_2: T_2 - T_1, signed=True,
              mistakes=(lambda T_1, T_2: T_1 - T_2,)),
    ),
)


def _convecting_tip(Q_infinite, m, c, h, k):
    tip = h / (m * k)
    return Q_infinite * (sinh(m * c) + tip * cosh(m * c)) / (cosh(m * c) + tip * sinh(m * c))


FINS = Problem(
    "fins",
    {"a": 0.35, "b": 0.15, "c": 0.229, "k": 40, "h": 17.14, "theta": 50 - 10},
    (
        Value("Q_bare", 0.5, "W", lambda h, a, b, theta: h * 7 * a * b * theta,
              mistakes=(lambda h, a, b, theta: h * a * b * theta,)),
        Value("m", 0.5, "1/m", lambda h, a, b, k: sqrt(h * 2 * (a + b) / (k * a * b)),
              mistakes=(lambda h, a, b, k: h * 2 * (a + b) / (k * a * b),
                        lambda h, a, b, k: sqrt(h * (a + b) / (k * a * b)))),
        Value("Q_infinite", 0.25, "W",
              lambda theta, h, a, b, k: theta * sqrt(h * 2 * (a + b) * k * a * b),
              mistakes=(lambda h, a, b, k: 50 * sqrt(h * 2 * (a + b) * k * a * b),)),
        Value("Q_fin", 0.75, "W", _convecting_tip,
              mistakes=(lambda Q_infinite, m, c: Q_infinite * tanh(m * c),)),
        Value("effectiveness", 0.5, "", lambda Q_fin, h, a, b, theta: Q_fin / (h * a * b * theta),
              mistakes=(lambda Q_fin, Q_bare: Q_fin / Q_bare,)),
        Value("area_base", 0.25, "m²", lambda a, b: 4 * a * b,
              mistakes=(lambda a, b: 7 * a * b, lambda a, b: 6 * a * b)),
        Value("Q_base", 0.25, "W", lambda h, area_base, theta: h * area_base * theta),
        Value("Q_total", 0.5, "W", lambda Q_base, Q_fin: Q_base + 3 * Q_fin,
              mistakes=(lambda Q_base, Q_fin: Q_base + Q_fin, lambda Q_fin: 3 * Q_fin)),
    ),
)

CYLINDER = Problem(
    "cylinder",
    {"r": 0.11, "L": 0.135, "q": 22770, "h": 10.3, "T_s": 373.15, "T_inf": 283.15},
    (
        Value("Q_gen", 0.75, "W", lambda q, r, L: q * pi * r**2 * L,
              mistakes=(lambda q, r, L: q * pi * (2 * r) ** 2 * L,
                        lambda q, r, L: q / 1000 * pi * r**2 * L)),
        Value("area", 0, "m²", lambda r, L: 2 * pi * r * L,
              mistakes=(lambda r, L: pi * r * L, lambda r, L: 2 * pi * r * (L + r))),
        Value("Q_conv", 0.75, "W", lambda h, area, T_s, T_inf: h * area * (T_s - T_inf),
              mistakes=(lambda h, area, T_s: h * area * CELSIUS.from_si(T_s),)),
        Value("Q_rad", 0.5, "W", lambda Q_gen, Q_conv: Q_gen - Q_conv,
              mistakes=(lambda Q_gen, Q_conv: Q_gen + Q_conv,)),
        Value("emissivity", 1, "",
              lambda Q_rad, area, T_s, T_inf: Q_rad / area / radiated(T_s, T_inf),
              mistakes=(
                  lambda Q_rad, area, T_s, T_inf: Q_rad / area / radiated(T_s, T_inf, CELSIUS),
                  lambda Q_rad, area, T_s: Q_rad / area / radiated(T_s, 0))),
    ),
)
# fmt: on

EXAM = Exam("exam-pt", (PLATE, FINS, CYLINDER), word_for_or="ou")
