"""Every language says all that English does, with the same values in it."""

import tomllib
from string import Formatter

import pytest

from grader.locales import LANGUAGES
from reference.library import library
from tests.support import ROOT

# These hold the words of one language, which another need not have.
OWN_WORDS = {"false_friends", "respell", "powers_of_ten", "subscripts", "synonyms", "wordings"}


def shape(entry):
    if isinstance(entry, dict):
        return {key: shape(each) for key, each in entry.items() if key not in OWN_WORDS}
    return (
        {part[1] for part in Formatter().parse(entry) if part[1]} if isinstance(entry, str) else []
    )


def texts(language):
    files = (ROOT / "grader" / "locales" / language).glob("*.toml")
    return {file.stem: tomllib.loads(file.read_text(encoding="utf-8")) for file in files}


@pytest.mark.parametrize("language", sorted(set(LANGUAGES) - {"en"}))
def test_a_language_has_every_text_and_placeholder(language):
    assert shape(texts(language)) == shape(texts("en"))


@pytest.mark.parametrize("name", sorted(library()))
def test_a_solvers_mistakes_have_a_sentence_in_every_language(name):
    assert [m.name for m in library()[name]().mistakes if set(m.text) != set(LANGUAGES)] == []
