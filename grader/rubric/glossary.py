"""The rubric's ideas and a choice's options, with their wordings."""

from collections.abc import Sequence
from dataclasses import replace

from grader.locales import LANGUAGES, entry, in_every_language
from grader.notation.claims import claims_in
from grader.notation.text import fold
from grader.notation.wordings import Idea, Lexicon
from grader.rubric.faults import Faults, InvalidError, closest, suggestion
from grader.rubric.graphs import quantity
from grader.rubric.model import Step
from grader.rubric.problems import Definitions
from grader.rubric.schema import IdeaSpec, RubricSpec, StepSpec

# In a wording, any synonym of these stands for all the others: "réduire" is as good as "decrease".
_QUALITIES = ("increase", "decrease", "improve", "high", "low", "good", "poor", "constant")


class Glossary:
    def __init__(self, spec: RubricSpec, faults: Faults) -> None:
        self.spec = spec
        titles = entry(spec.language, "ideas.titles")
        self.usual = {
            name: IdeaSpec.model_validate({"key": titles[name], **wordings})
            for name, wordings in entry("en", "ideas.wordings").items()
        }
        self.specs = self.usual | spec.ideas
        self.synonyms: dict[str, list[str]] = {}
        for table in (*(entry(each, "ideas.synonyms") for each in LANGUAGES), spec.synonyms):
            for word, others in table.items():
                self.synonyms.setdefault(word, []).extend(others)
        qualities = [self.synonyms[name] + [name] for name in _QUALITIES]
        for word in {word for group in qualities for word in group} - self.synonyms.keys():
            self.synonyms[word] = [other for each in qualities if word in each for other in each]
        self.ideas: dict[str, Idea] = {}
        for name, idea in self.specs.items():
            with faults.at("ideas", name):
                self.ideas[name] = self._idea(name, idea)

    def _idea(self, name: str, spec: IdeaSpec) -> Idea:
        say, against = spec.say, spec.against
        if spec.opposite_of:
            if not (other := self.specs.get(spec.opposite_of)):
                advice = suggestion(spec.opposite_of, self.specs)
                raise InvalidError(
                    f"there is no idea '{spec.opposite_of}'. {advice}", "opposite_of"
                )
            say, against = [*say, *other.against], [*against, *other.say]
        title = spec.key_text or next(iter(spec.say), name.replace("_", " "))
        idea = Idea(title, tuple(say), tuple(against), tuple(spec.alone))
        # The key must be right. As a wording it is a last resort, since it takes others' words.
        if (
            name in self.spec.ideas
            and not claims_in(title, Lexicon([idea], self.synonyms, ())).stated
        ):
            return idea._replace(say=(*say, title))
        return idea

    def prose(self, step: Step, spec: StepSpec) -> Step:
        ideas = []
        for name in spec.ideas or ():
            if name in self.spec.ideas and name not in self.ideas:
                raise InvalidError
            if name not in self.ideas and " " not in name and (near := closest(name, self.ideas)):
                raise InvalidError(f"there is no idea '{name}'. Did you mean '{near}'?", "ideas")
            ideas.append(self.ideas.get(name) or Idea(name, (name,)))
        shares = tuple(spec.ideas.values()) if isinstance(spec.ideas, dict) else ()
        if spec.any and (shares or spec.any > len(ideas)):
            raise InvalidError("'any' needs a plain list of at least that many ideas.", "any")
        neutral = list(self.spec.neutral)
        if self.usual.keys() & {*(spec.ideas or ())}:  # one assumption too many is understood
            neutral += [wording for idea in self.usual.values() for wording in idea.say]
        lexicon = Lexicon(ideas, self.synonyms, neutral)
        return replace(step, ideas=tuple(ideas), shares=shares, needed=spec.any, lexicon=lexicon)

    def choice(self, step: Step, spec: StepSpec, problem: Definitions) -> Step:
        wordings = spec.options if isinstance(spec.options, dict) else {n: [] for n in spec.options}
        subject = spec.choice or ""
        if subject in wordings and len(wordings) > 1:
            if not spec.id:
                raise InvalidError("this step needs an 'id', or the sheet would show the answer.")
            names = tuple(wordings)
            step = replace(step, right_option=names.index(subject))
        elif wordings and subject not in problem.drafts:
            raise InvalidError(
                f"'{subject}' is not among two or more options. {suggestion(subject, wordings)}"
            )
        elif names := quantity(problem, subject).options:
            step = replace(step, quantity=subject)
            if not quantity(problem, subject).valued:
                raise InvalidError(f"{subject} rests on a symbol that has no value.")
        else:
            raise InvalidError(
                f"{subject} is no choice. List the 'options', or ask for its 'value'."
            )
        for name in wordings.keys() - set(names):
            raise InvalidError(f"'{name}' is not an option. {suggestion(name, names)}", "options")
        ideas = tuple(self._option(name, wordings.get(name, []), names) for name in names)
        return replace(step, ideas=ideas, lexicon=Lexicon(ideas, self.spec.synonyms, ()))

    def _option(self, name: str, own: list[str], options: Sequence[str]) -> Idea:
        """A usual option is known by its word in any language: "oui" brings "yes" and "sim"."""
        spelt, say = name.replace("_", " "), list(own)
        for usual in entry("en", "words.options"):
            words = in_every_language(f"words.options.{usual}")
            if name == usual or [o for o in options if fold(o) in map(fold, words)] == [name]:
                say += words
        title = entry(self.spec.language, "words.options").get(name, [spelt])[0]
        return Idea(title, (spelt, *say))
