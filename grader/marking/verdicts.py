"""Judges the text of a formula or an equation against a step's keys, whoever wrote it."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice, permutations, product
from typing import Literal, NamedTuple

from grader.marking.equivalence import (
    Equation,
    holds_for_these_numbers,
    is_equivalent,
    with_symbols,
)
from grader.marking.samples import Choices, Sampler, sampler
from grader.notation.calculus import is_derivative
from grader.notation.characters import UnreadableError
from grader.notation.clauses import any_word
from grader.notation.definitions import with_definitions_put_in
from grader.notation.evaluate import evaluate
from grader.notation.expressions import UNKNOWN, Expression
from grader.notation.places import Place, places_in
from grader.notation.plain import plain
from grader.notation.readings import Reading
from grader.notation.statements import Statement, read_remarks, read_statements
from grader.notation.tree import ZERO, Tree, sym, walk
from grader.rubric.graph import inputs_of
from grader.rubric.model import Step
from grader.rubric.paper import Case

_MAX_EQUATIONS = 32


class Verdict(NamedTuple):
    result: Literal["right", "wrong", "doubt"]
    reason: str  # a key of the locales
    detail: str = ""
    equation: Equation | None = None  # as it was most likely meant


_WRONG = Verdict("wrong", "formula_wrong")


@lru_cache(maxsize=16384)
def verdict_on(text: str, step: Step, case: Case, choices: Choices) -> Verdict:
    verdict = _wherever(text, step, case, choices)
    if verdict.result != "right" or not step.place:
        return verdict
    spots = [_spot(place, case) for place in places_in(text, case.problem.vocabulary)]
    if not spots or any(UNKNOWN in str(spot) for spot in spots):
        return Verdict("doubt", "no_place")
    return verdict if {*spots} == {_spot(step.place, case)} else Verdict("wrong", "other_place")


def _spot(place: Place, case: Case) -> tuple[bool, str]:
    """By its value where it has one, so that D/2 is the place R."""
    if all(name in case.values for name in inputs_of(place.spot)):
        return place.is_time, f"{evaluate(place.spot, case.values):.3g}"
    return place.is_time, plain(place.spot)


def _wherever(text: str, step: Step, case: Case, choices: Choices) -> Verdict:
    vocabulary = case.problem.vocabulary
    judge = _Judge(step, case, [sampler(case.problem, step, key, choices) for key in step.keys])
    try:
        statements = read_statements(text, vocabulary)
        verdict = _of_the_last(statements, judge)
        if verdict.result == "right":
            return verdict
        defined = _of_the_last(with_definitions_put_in(text, vocabulary), judge)
        remarks = [judge.statement(remark.sides) for remark in read_remarks(text, vocabulary)]
    except UnreadableError:
        return Verdict("doubt", "unreadable_formula")
    if defined.result == "right":
        return defined
    if right := next((remark for remark in remarks if remark.result == "right"), None):
        only_named = all(len(statement.sides) < 2 for statement in statements)
        return right if only_named else Verdict("doubt", "two_answers")
    if verdict.result == "wrong" and re.search(any_word("notation.multipliers"), text):
        return Verdict("doubt", "wordy_formula")
    return verdict


def _of_the_last(statements: Sequence[Statement], judge: "_Judge") -> Verdict:
    judged = [(statement, judge.statement(statement.sides)) for statement in statements]
    # What follows the formula may be its value, or a few words.
    while len(judged) > 1 and judged[-1][1].result != "right" and _is_afterword(judged[-1][0]):
        judged.pop()
    if not judged:
        return Verdict("doubt", "unreadable_formula")
    last, verdict = judged[-1]
    for statement, earlier in judged[:-1]:
        if earlier.result == verdict.result:
            continue
        derives = last.link == "then" and statement.sides[:1] == last.sides[:1]
        if last.link == "or" or (earlier.result == "right" and not derives):
            return Verdict("doubt", "two_answers")
    return verdict


def _has_symbols(side: Expression) -> bool:
    return bool(inputs_of(side.readings[0].tree))


def _is_afterword(statement: Statement) -> bool:
    sides = statement.sides
    if statement.link == "or" or not sides:
        return False
    *named, last = (side.readings[0].tree for side in sides)
    is_legend = not any(t.args for t in named) and {t.op for t in walk(last)} <= {"mul", "sym"}
    words = [*sides[-1].unknown, *sides[-1].guessed * is_legend]  # "S = area of one face"
    is_words = (is_legend or not named) and any(len(word) > 3 for word in words)
    is_value = not any(map(_has_symbols, sides[1:])) and not sides[0].readings[0].tree.args
    return is_words or is_value


class _Judge:
    def __init__(self, step: Step, case: Case, keys: list[Sampler]) -> None:
        self.step, self.case, self.keys = step, case, keys
        self.key, self.graph = keys[0], case.problem.graph

    def statement(self, sides: Sequence[Expression]) -> Verdict:
        try:
            return self._chain(list(sides)) if sides else Verdict("doubt", "unreadable_formula")
        except UnreadableError:
            return Verdict("doubt", "unreadable_formula")

    def _chain(self, sides: list[Expression]) -> Verdict:
        """In a = b = c, the last symbolic side is what the student ends on."""
        while len(sides) > 1 and not _has_symbols(sides[-1]) and sides[-1].readings[0].tree != ZERO:
            if len(sides) == 2 and not self._names_no_target(sides[0]):
                break
            sides.pop()
        *earlier, last = sides
        verdicts = [self._pair(side, last) for side in earlier]
        if not earlier or not any(self._mentions_target(side) for side in sides):
            verdicts.insert(
                len(earlier) > 0 and len(verdicts), self._bare(last, named=bool(earlier))
            )
        if right := next((v for v in verdicts if v.result == "right"), None):
            return right
        if len(sides) > 2 and any(v.reason == "numbers_in_formula" for v in verdicts):
            return self._chain(earlier)
        return next((v for v in verdicts if v.result == "doubt"), verdicts[0])

    def _mentions_target(self, side: Expression) -> bool:
        names = {
            name for reading in side.readings for name in inputs_of(self.key.flat(reading.tree))
        }
        return self.key.pivot in names

    def _names_no_target(self, side: Expression) -> bool:
        """Whether "V L/ν = 107000" is a bare formula with its value."""
        return (
            self.step.kind == "formula" and _has_symbols(side) and not self._mentions_target(side)
        )

    def _bare(self, side: Expression, named: bool) -> Verdict:
        """A bare expression is the right-hand side, if the key has a plain left-hand one."""
        verdicts = [
            self._pair(Expression((Reading(key.left),), (), ()), side)
            for key in self.keys
            if key.left.op == "sym" and not (is_derivative(key.left.value) and key.right == ZERO)
        ]
        best = next((v for v in verdicts if v.result == "right"), verdicts[0] if verdicts else None)
        if best and best.result == "right":
            misnamed = Verdict("doubt", "other_name") if self.step.quantity else _WRONG
            return misnamed if named else best
        if not named and self._pair(side, Expression((Reading(ZERO),), (), ())).result == "right":
            return Verdict("doubt", "no_equals_sign")
        if side.unknown and not named:
            return Verdict("doubt", "unknown_symbol", ", ".join(side.unknown))
        return best if best and not named else _WRONG

    def _pair(self, left: Expression, right: Expression) -> Verdict:
        left, right = self._named(left, right), self._named(right, left)
        equations = list(islice(self._equations(left, right), _MAX_EQUATIONS))
        for equation, doubtful in equations:
            if not self._is_right(equation):
                continue
            if named := sorted(self.step.spelt_out.intersection(equation.names)):
                return Verdict("doubt", "not_spelt_out", ", ".join(named))
            if doubtful:
                return Verdict("doubt", "brackets")
            return Verdict("right", "formula_right", "", equation)
        equation = equations[0][0]
        words = [*left.unknown, *right.unknown, *left.guessed, *right.guessed]
        spare = [name for name in self.key.constants if name not in equation.names]
        if words and not (
            self.key.is_family
            and len(words) == len(equation.unknown) <= len(spare)
            and all(len(w) < 4 for w in words)
        ):
            return Verdict("doubt", "unknown_symbol", ", ".join(dict.fromkeys(words)))
        return self._why_not(equation)

    def _named(self, side: Expression, other: Expression) -> Expression:
        """In a formula, a lone name that means nothing else is the result's name."""
        tree = side.readings[0].tree
        is_name = tree.op == "sym" and (
            side.unknown or side.guessed or tree.value in self.graph.free
        )
        if self.step.kind == "formula" and is_name and not self._mentions_target(other):
            return Expression((Reading(sym(self.key.pivot)),), (), ())
        return side

    def _equations(self, left: Expression, right: Expression) -> Iterator[tuple[Equation, bool]]:
        pairs = sorted(
            product(left.readings, right.readings), key=lambda p: p[0].doubtful or p[1].doubtful
        )
        for a, b in pairs:
            yield Equation(self.key.flat(a.tree), self.key.flat(b.tree)), a.doubtful or b.doubtful

    def _is_right(self, equation: Equation) -> bool:
        return any(is_equivalent(equation, key) for key in self.keys)

    def _why_not(self, equation: Equation) -> Verdict:
        known = [name for name in equation.names if not name.startswith(UNKNOWN)]
        if len(known) < 2 and len(inputs_of(Tree("=", (self.key.left, self.key.right)))) > 1:
            is_number = equation.right != ZERO and not inputs_of(equation.right)
            return Verdict(
                "wrong", "formula_is_number" if is_number else "formula_wrong", "", equation
            )
        if len(known) > 2 and any(map(self._is_right, with_symbols(equation, self.case.givens))):
            return Verdict("right", "formula_right", "", equation)
        if not self.key.is_family and holds_for_these_numbers(
            equation, self.key.at_givens(self.case)
        ):
            return Verdict("doubt", "numbers_in_formula")
        for name in known[:8]:
            for other in sorted(self.case.problem.vocabulary.confusable(name) - {*known}):
                if self._is_right(equation.renamed({name: other})):
                    return Verdict("doubt", "confused_symbol", f"{name} → {other}")
        used = [name for name in known if name in self.graph.constants]
        for others in permutations(self.graph.constants, len(used)) if used else ():
            if self._is_right(equation.renamed(dict(zip(used, others, strict=True)))):
                return Verdict("wrong", "other_constant", "", equation)
        return Verdict("wrong", "formula_wrong", "", equation)
