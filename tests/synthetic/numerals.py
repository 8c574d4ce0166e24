"""How synthetic students round their numbers and write them down."""

from decimal import ROUND_HALF_UP, Context, Decimal

SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

# The decimal mark, the thousands mark, and the ways to write a power of ten.
STYLES = {
    "point": (".", "", ("e{}", "E{:+03}")),
    "grouped point": (".", ",", ("e{}",)),
    "comma": (",", "", ("e{}", " E{:+03}")),
    "grouped comma": (",", " ", ("E{}",)),
    "powers": (".", "", ("×10^{}", " x 10^{}", "*10^({})", " 10^{}", "×10{raised}")),
    "comma powers": (",", "", (".10^{}", "×10{raised}", "·10^{}", " x 10^{}")),
}
NUMBER_CELLS = "number cells"


def rounded(number, figures):
    """Halves go up, as at school."""
    return float(Context(figures, ROUND_HALF_UP).create_decimal(f"{number:.12g}"))


def numeral(number, style, rng):
    decimal_mark, thousands_mark, powers = STYLES[style]
    digits = Decimal(repr(number)).normalize()
    exponent = digits.adjusted()
    power = ""
    if not -3 < exponent < (3 if "powers" in style else 6):
        digits = digits.scaleb(-exponent)
        power = rng.choice(powers).format(exponent, raised=str(exponent).translate(SUPERSCRIPTS))
    marks = {ord(","): thousands_mark, ord("."): decimal_mark, ord("-"): rng.choice("-−")}
    return f"{digits:,f}".translate(marks) + power
