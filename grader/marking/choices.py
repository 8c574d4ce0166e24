"""Marks a choice, such as the flow regime."""

import re

from grader.intake.model import Answer
from grader.marking.working import Lead, Outcome, Working, from_givens
from grader.notation.claims import claims_in
from grader.notation.clauses import without_reason
from grader.notation.prose import word_list
from grader.notation.text import fold
from grader.rubric.model import Step
from grader.rubric.solution import right_option


def mark_choice(step: Step, answer: Answer, working: Working) -> Outcome:
    named, denied = _options_in(answer.text, step)
    if len(named) > 1 and (verdict := _options_in(without_reason(answer.text), step))[0]:
        named, denied = verdict  # "turbulent, because Re is past the laminar limit"
    expected = right_option(working.case, step)
    title = step.ideas[expected].title
    wrong = working.mark(step, "wrong", 0, working.say("wrong", expected=title))
    leads = [Lead(expected)]
    if step.quantity:
        leads += from_givens(working.case).derived(step.quantity)
        leads += working.derived(step.quantity) if step.rules.follow_through else ()
    if len(named) > 1 or named & denied:
        return working.doubt(step, "two_options")
    if not named and {int(lead.value) for lead in leads} <= denied:
        others = [Lead(i, (step.id,)) for i in range(len(step.ideas)) if i not in denied]
        return Outcome(wrong, tuple(others))
    if not named and len(denied) == 1 and len(step.ideas) == 2:
        named = frozenset({0, 1}) - denied  # of two options, "not one" is the other
    if not (named or denied) and step.quantity and fold(answer.text) in word_list("other_regimes"):
        return Outcome(wrong)
    if not named:
        return working.doubt(step, "only_denied" if denied else "no_option")
    (option,) = named
    if not (lead := next((each for each in leads if each.value == option), None)):
        earlier = step.quantity and working.unreadable_before(step.quantity)
        mark = working.doubt(step, "rests_on_doubt", step=earlier).mark if earlier else wrong
        return Outcome(mark, (Lead(option, (step.id,)),))
    if lead.origins:
        return Outcome(working.followed(step, lead), (Lead(option, lead.origins),))
    reason = working.say("correct_choice", expected=step.ideas[option].title)
    return Outcome(working.mark(step, "correct", 1, reason), (Lead(option),))


def _options_in(text: str, step: Step) -> tuple[frozenset[int], frozenset[int]]:
    """The options that the text names, and those that it denies."""
    assert step.lexicon is not None
    claims = claims_in(text, step.lexicon)
    # An option such as "a" or "no" is a small word, which prose passes over.
    clauses = {clause.strip() for clause in re.split(r"[,;:.!()/]", fold(text))}
    exact = {i for i, option in enumerate(step.ideas) if clauses & set(map(fold, option.say))}
    return claims.stated | exact, claims.contradicted
