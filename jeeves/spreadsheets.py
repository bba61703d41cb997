"""Writes CSV that a spreadsheet opens as text."""

import codecs
import csv
import io
from collections.abc import Iterable, Iterator, Sequence

from jeeves.xml import clean

CSV = "text/csv; charset=utf-8"
_FORMULA = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def csv_lines(head: Sequence[str], rows: Iterable[Sequence[object]]) -> Iterator[bytes]:
    """UTF-8 with the mark that Excel needs. Text that could be taken for a formula gets a leading `'`."""
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    writer.writerow(head)
    yield codecs.BOM_UTF8
    for row in rows:
        writer.writerow(map(_cell, row))
        if buffer.tell() > 32_000:
            yield buffer.getvalue().encode()
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue().encode()


def _cell(value: object) -> str:
    text = "" if value is None else clean(value)
    risky = isinstance(value, str) and (text.lstrip().startswith(_FORMULA) or text.startswith(("\t", "\r")))
    return f"'{text}" if risky else text
