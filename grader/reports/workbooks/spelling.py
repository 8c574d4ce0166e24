"""Texts and names as the .xlsx format takes them."""

import re
from collections.abc import Iterable

MOST_CHARACTERS = 32_767  # in a cell, counted in UTF-16

_NEEDS_ESCAPE = re.compile(
    r"[&<>\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)"
)
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}


def tab_name(wanted: str, taken: Iterable[str]) -> str:
    """Excel refuses a workbook whose tabs have long, odd or equal names."""
    base = re.sub(r"[][:*?/\\\x00-\x1f\U00010000-\U0010ffff]", " ", wanted)[:31].strip(" '") or "_"
    name, number, used = base, 1, {each.casefold() for each in taken}
    while name.casefold() in used:
        number += 1
        name = f"{base[:25]} ({number})"
    return name


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def escaped(text: str) -> str:
    """For XML. Only what no cell can hold is lost: half a character, or the end of a huge text."""
    if len(text) > MOST_CHARACTERS // 2:
        units = text.encode("utf-16-le", "replace")
        if len(units) > 2 * MOST_CHARACTERS:
            text = units[: 2 * MOST_CHARACTERS - 2].decode("utf-16-le", "ignore") + "…"
    return _NEEDS_ESCAPE.sub(_escape, text)


def _escape(match: re.Match[str]) -> str:
    character = match[0]
    if character >= "\ud800":
        return "\ufffd"
    return _ENTITIES.get(character) or f"_x{ord(character):04X}_"
