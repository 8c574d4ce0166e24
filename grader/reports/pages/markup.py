"""What all HTML pages share: inert text, the styles and the document around the body."""

import html
import re
from functools import cache, lru_cache
from pathlib import Path

from grader.reports.pages.wording import LOOKS, printable

TEMPLATES = Path(__file__).parent / "templates"
# Even a fault in the escaping could run nothing and fetch nothing.
_POLICY = "default-src 'none'; style-src 'unsafe-inline'"


@lru_cache(maxsize=16384)
def escape(text: str) -> str:
    return html.escape(printable(text))


@cache
def _styles(sheet: str) -> str:
    text = "".join((TEMPLATES / f"{n}.css").read_text(encoding="utf-8") for n in ("page", sheet))
    looks = (f".{status}{{--c:{look.colour}}}" for status, look in LOOKS.items())
    return re.sub(r"(?s)/\*.*?\*/|\n\s*", "", text) + "".join(looks)


def document(language: str, title: str, sheet: str, body: str) -> str:
    """A whole page. `sheet` names its styles, and `body` is HTML already."""
    return (
        f'<!DOCTYPE html>\n<html lang="{language}"><head><meta charset="utf-8">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title>\n<style>{_styles(sheet)}</style></head>\n"
        f"<body>{body}</body></html>\n"
    )
