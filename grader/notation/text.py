"""Plain text as people save and type it."""

import codecs
import re
import unicodedata

_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_LETTER = re.compile(rb"[\xc2\xc3\xce\xcf][\xa1-\xbf]")  # Windows-1252 shows é as "Ã©"


class MixedEncodingsError(ValueError):
    def __init__(self, line: int) -> None:
        self.line = line


def encoding_of(data: bytes) -> str:
    """The codec that a text file was saved with."""
    for mark, encoding in _MARKED_ENCODINGS:
        if data.startswith(mark):
            return encoding
    start = data[:2000]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def decode(data: bytes) -> str:
    """A text file's content. Raises MixedEncodingsError, or UnicodeDecodeError if it is no text."""
    encoding = encoding_of(data)
    if encoding == "cp1252" and b"\0" not in data and (garbled := _UTF8_LETTER.search(data)):
        raise MixedEncodingsError(data.count(b"\n", 0, garbled.start()) + 1)
    return data.decode(encoding)


def fold(text: str) -> str:
    """Text without its case, accents or stray spaces, for comparing words."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join(text.casefold().split())
