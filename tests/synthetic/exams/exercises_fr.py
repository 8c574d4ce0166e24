from math import pi

from tests.synthetic.exams.common import PLATE_NUSSELT, radiated, regime
from tests.synthetic.model import Choice, Exam, Formula, Problem, Value
from tests.synthetic.units import (
    BTU,
    CELSIUS,
    FAHRENHEIT,
    FOOT,
    INCH,
    POUND,
    RANKINE,
    US_COEFFICIENT,
)

# fmt: off
REGIMES = {
    "laminar": ("laminaire", "Laminaire", "régime laminaire", "L'écoulement est laminaire",
                "laminaire car Re < 5.10^5"),
    "turbulent": ("turbulent", "Régime turbulent", "écoulement TURBULENT"),
}

SHEET = Problem(
    "sheet",
    {"width": 4 * FOOT, "thickness": 0.04 * INCH, "length": 2 * FOOT, "speed": 30 * FOOT / 60,
     "T_s": FAHRENHEIT.to_si(200), "T_inf": FAHRENHEIT.to_si(80), "rho": 75 * POUND / FOOT**3,
     "c_p": 0.4 * BTU / POUND / RANKINE, "eps": 0.9, "V": 10 * FOOT,
     "k": 0.01623 * US_COEFFICIENT * FOOT, "nu": 0.204e-3 * FOOT**2, "Pr": 0.7202},
    (
        Value("Re", 1, "", lambda V, width, nu: V * width / nu,
              mistakes=(lambda V, length, nu: V * length / nu,)),
        Choice("regime", 0.5, regime, REGIMES),
        PLATE_NUSSELT,
        Value("h", 1, "Btu/(h·ft²·°F)", lambda Nu, k, width: Nu * k / width,
              mistakes=(lambda Nu, k, length: Nu * k / length,)),
        Value("area", 0.5, "ft²", lambda width, length: 2 * width * length,
              mistakes=(lambda width, length: width * length,)),
        Value("Q_conv", 1, "Btu/h", lambda h, area, T_s, T_inf: h * area * (T_s - T_inf),
              mistakes=(lambda h, area, T_s, T_inf: h * area / 2 * (T_s - T_inf),)),
        Value("Q_rad", 1.5, "Btu/h",
              lambda eps, area, T_s, T_inf: eps * area * radiated(T_s, T_inf),
              mistakes=(lambda eps, area, T_s, T_inf: eps * area * radiated(T_s, T_inf, FAHRENHEIT),
                        lambda area, T_s, T_inf: area * radiated(T_s, T_inf))),
        Value("Q_total", 0.5, "Btu/h", lambda Q_conv, Q_rad: Q_conv + Q_rad,
              mistakes=(lambda Q_conv: Q_conv,)),
        Value("mass_flow", 1, "lbm/s",
              lambda rho, width, thickness, speed: rho * width * thickness * speed,
              mistakes=(lambda rho, width, thickness, speed: rho * width * thickness * speed * 60,
                        lambda rho, width, thickness, speed: rho * width * thickness * speed * 12)),
        Value("T_out", 1, "°F",
              lambda T_s, Q_total, mass_flow, c_p: T_s - Q_total / (mass_flow * c_p),
              mistakes=(lambda T_s, Q_total, mass_flow, c_p: T_s + Q_total / (mass_flow * c_p),
                        lambda T_s: T_s)),
    ),
)


def _rayleigh(L_c, T_s, T_inf, nu, Pr):
    return 9.81 * 2 / (T_s + T_inf) * (T_s - T_inf) * L_c**3 * Pr / nu**2


def _churchill_chu(Ra, Pr):
    return (0.6 + 0.387 * Ra ** (1 / 6) / (1 + (0.559 / Pr) ** (9 / 16)) ** (8 / 27)) ** 2


PIPE = Problem(
    "pipe",
    {"D": 0.08, "L": 6, "T_s": 343.15, "T_inf": 293.15, "k": 0.02699, "nu": 1.749e-5, "Pr": 0.7241},
    (
        Value("L_c", 0.5, "m", lambda D: D, mistakes=(lambda D: D / 2, lambda L: L)),
        Value("Ra", 1.5, "", _rayleigh,
              mistakes=(lambda L_c, nu, Pr: _rayleigh(L_c, 70, 20, nu, Pr),
                        lambda L_c, T_s, T_inf, nu: _rayleigh(L_c, T_s, T_inf, nu, 1))),
        Value("Nu", 1.5, "", _churchill_chu,
              mistakes=(lambda Ra, Pr: _churchill_chu(Ra, Pr) ** 0.5,)),
        Value("h", 1, "W/(m²·K)", lambda Nu, k, L_c: Nu * k / L_c,
              mistakes=(lambda Nu, k, L: Nu * k / L,)),
        Value("area", 0.5, "m²", lambda D, L: pi * D * L,
              mistakes=(lambda D, L: 2 * pi * D * L, lambda D, L: pi * D / 2 * L)),
        Value("Q_conv", 1, "W", lambda h, area, T_s, T_inf: h * area * (T_s - T_inf)),
        Value("Q_rad", 1, "W", lambda area, T_s, T_inf: area * radiated(T_s, T_inf),
              mistakes=(lambda area, T_s, T_inf: area * radiated(T_s, T_inf, CELSIUS),
                        lambda area, T_s: area * radiated(T_s, 0))),
        Value("Q_total", 0.5, "W", lambda Q_conv, Q_rad: Q_conv + Q_rad,
              mistakes=(lambda Q_rad: Q_rad,)),
    ),
)

SOLAR = Problem(
    "solar",
    {"G": 600, "alpha": 0.87, "eps": 0.09, "T_s": 343.15, "T_sky": 288.15, "T_air": 298.15,
     "h": 10},
    (
        Formula("q_net_formula", 1.5, "q_net",
                right=("α G - ε σ (Ts⁴ - Tciel⁴) - h (Ts - Tair)",
                       "q_net = alpha*G - eps*sigma*(T_s^4 - T_sky^4) - h*(T_s - T_air)",
                       "α.G - [ε.σ.(Ts^4 - Tsky^4) + h.(Ts - T∞)]",
                       "αG + εσ(T_sky⁴ − T_s⁴) + h(T_air − T_s)",
                       r"\alpha G - \epsilon \sigma (T_s^4 - T_{sky}^4) - h (T_s - T_{air})"),
                wrong={"α G - h (Ts - Tair)": lambda absorbed, q_conv: absorbed - q_conv,
                       "α G - ε σ (Ts⁴ - Tciel⁴)": lambda absorbed, q_rad: absorbed - q_rad,
                       "alpha*G - eps*sigma*(T_s^4 - T_sky^4) + h*(T_s - T_air)":
                           lambda absorbed, q_rad, q_conv: absorbed - q_rad + q_conv}),
        Value("absorbed", 0, "W/m²", lambda alpha, G: alpha * G, mistakes=(lambda G: G,)),
        Value("q_rad", 0, "W/m²", lambda eps, T_s, T_sky: eps * radiated(T_s, T_sky),
              mistakes=(lambda eps, T_s, T_sky: eps * radiated(T_s, T_sky, CELSIUS),
                        lambda alpha, T_s, T_sky: alpha * radiated(T_s, T_sky))),
        Value("q_conv", 0, "W/m²", lambda h, T_s, T_air: h * (T_s - T_air),
              mistakes=(lambda h, T_s, T_sky: h * (T_s - T_sky),)),
        Value("q_net", 2, "W/m²", lambda absorbed, q_rad, q_conv: absorbed - q_rad - q_conv,
              signed=True, mistakes=(lambda absorbed, q_conv: absorbed - q_conv,)),
    ),
)
# fmt: on

EXAM = Exam("exercises-fr", (SHEET, PIPE, SOLAR), word_for_or="ou")
