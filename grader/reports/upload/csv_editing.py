"""Changes some cells of a CSV file, and not one byte besides."""

import codecs
import re
from collections.abc import Mapping

# Codecs that read the byte order mark as a character, and so write it back.
_BY_MARK = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_BEFORE_THE_ROWS = re.compile(r'\ufeff*(?:"?sep=."?[,;\t]*(?:\r\n|\r|\n))?', re.I)


def with_column(
    data: bytes, encoding: str, delimiter: str, column: int, numbers: Mapping[int, str]
) -> bytes:
    """The file with `numbers`, by row, in one column. Rows count as in `Roster.rows`."""
    codec = next((codec for mark, codec in _BY_MARK.items() if data.startswith(mark)), encoding)
    text = data.decode(codec)
    escaped = re.escape(delimiter)
    cell = re.compile(rf'((?:"(?:[^"]|"")*+")?[^{escaped}\r\n\x1a]*)({escaped}|\r\n|[\r\n\x1a]|\Z)')
    start = found.end() if (found := _BEFORE_THE_ROWS.match(text)) else 0
    pieces, cells, row = [text[:start]], [], 0
    for content, end in cell.findall(text, start):
        cells.append(content)
        if end == delimiter:
            continue
        if number := numbers.get(row):
            cells += [""] * (column + 1 - len(cells))
            quoted = delimiter in number or cells[column].startswith('"')
            cells[column] = f'"{number}"' if quoted else number
        pieces.append(delimiter.join(cells) + end)
        cells, row = [], row + 1
    return "".join(pieces).encode(codec)
