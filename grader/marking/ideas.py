"""Marks assumptions and short prose by the ideas in them."""

from collections.abc import Iterable

from grader.intake.model import Answer
from grader.marking.results import Status
from grader.marking.working import Outcome, Working
from grader.notation.claims import claims_in
from grader.rubric.model import Step

_WORDS_SHOWN = 8


def mark_ideas(step: Step, answer: Answer, working: Working) -> Outcome:
    assert step.lexicon is not None
    claims = claims_in(answer.text, step.lexicon)
    every = set(range(len(step.ideas)))
    found = claims.stated - claims.contradicted
    missing = every - claims.stated - claims.contradicted

    def titled(key: str, ideas: Iterable[int]) -> str:
        titles = "; ".join(step.ideas[index].title for index in sorted(ideas))
        return working.say(key, ideas=titles) if titles else ""

    def marked(status: Status, share: float, *sentences: str) -> Outcome:
        return Outcome(working.mark(step, status, share, " ".join(filter(None, sentences))))

    needed = step.needed or len(every)
    if len(found) >= needed and not claims.contradicted:
        return marked("correct", 1, titled("ideas_found", found))
    if len(claims.stated & claims.contradicted) >= min(2, len(every)):
        return marked("wrong", 0, working.say("ideas_both_ways"))
    share = sum(step.shares[index] for index in found) / sum(step.shares) if any(step.shares) else 0
    rule = "" if step.shares or len(every) == 1 else working.say("ideas_all_needed")
    if step.needed:
        # Each contradiction takes the place of an idea, or listing everything would pay.
        share = max(0, min(len(found), needed - len(claims.contradicted))) / needed
        rule = working.say("ideas_any", count=needed)
    account = (
        titled("ideas_found", found),
        titled("ideas_contradicted", claims.contradicted),
        titled("ideas_missing", missing),
        rule,
    )
    # A known word still leaves doubt when it belongs to an idea that was not found.
    unknown = [word for word, ideas in claims.leftovers if not ideas or ideas & (every - found)]
    if claims.contradicted - claims.firmly_contradicted:
        unknown = unknown or [word for word, _ in claims.leftovers]
    # Where all are needed, one plain contradiction decides, whatever else is said.
    settled = not (step.shares or step.needed) and claims.firmly_contradicted - claims.stated
    if (unknown and not settled) or not (claims.stated or claims.contradicted or claims.understood):
        words = ", ".join(list(dict.fromkeys(unknown))[:_WORDS_SHOWN]) or answer.text[:40]
        return marked("review", share, *account, working.say("ideas_unknown", words=words))
    return marked("partial" if share else "wrong", share, *account)
