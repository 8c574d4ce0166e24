import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.reports.upload.csv_editing import with_column


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("a,b\r\nx,\r\n", 'a,b\r\nx,"1,5"\r\n'),
        ("a,b\rx,", 'a,b\rx,"1,5"'),
        ("a,b\nx\n\n", 'a,b\nx,"1,5"\n\n'),
        ('"a\n""b"",",b\n"x" y,0,é\n\x1a', '"a\n""b"",",b\n"x" y,"1,5",é\n\x1a'),
        ('sep=,\na,b\n5" x,\n', 'sep=,\na,b\n5" x,"1,5"\n'),
    ],
)
def test_only_the_cell_changes(before, after):
    assert with_column(before.encode(), "utf-8", ",", 1, {1: "1,5"}) == after.encode()


@pytest.mark.parametrize(
    ("mark", "codec", "named"),
    [
        ("\ufeff", "utf-8", "utf-8-sig"),
        ("\ufeff", "utf-16-be", "utf-16"),
        ("\ufeff", "utf-16-le", "utf-16"),
        ("", "cp1252", "cp1252"),
    ],
)
def test_the_encoding_is_kept(mark, codec, named):
    filled = with_column(f'{mark}"é;";b\nZoé;""\n'.encode(codec), named, ";", 1, {1: "2"})
    assert filled == f'{mark}"é;";b\nZoé;"2"\n'.encode(codec)


@given(st.lists(st.lists(st.text('a,;" \r\n'), min_size=3, max_size=3), min_size=1, max_size=5))
def test_rows_are_counted_as_a_csv_reader_counts_them(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    filled = with_column(text.getvalue().encode(), "utf-8", ",", 1, {len(rows) - 1: "7"})
    rows[-1][1] = "7"
    assert list(csv.reader(io.StringIO(filled.decode(), newline=""))) == rows
