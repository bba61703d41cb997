"""Writes a record's fields as Z39.50's plain text, and makes what it can of another server's."""

import re
import textwrap

from jeeves.schemas.dc.values import box_text, period_text
from jeeves.schemas.fields import Fields
from jeeves.schemas.reading import distinct, first
from jeeves.xml import clean

_LABELLED = re.compile(r"^[ \t]*(\w[\w -]{0,30}):(?!//)[ \t]*(.*(?:\n[ \t]+(?![\w -]{1,31}:\s)\S.*)*)", re.M)
_WIDTH = 72  # as the standard advises
_LONGEST = 20_000


def to_sutrs(fields: Fields, *, identifier: str, modified: str, brief: bool = False) -> str:
    lines = [("Title", fields.title), ("Identifier", identifier), ("Modified", modified)]
    if not brief:
        lines += [("Type", fields.type), ("Abstract", fields.abstract)]
        lines += [("Keywords", "; ".join(fields.keywords)), ("Published", fields.published)]
        lines += [("Organisation", name) for name in fields.organisations]
        lines += [("Area", box_text(box.normal())) for box in fields.boxes]
        lines += [("Period", period_text(period)) for period in fields.periods]
        lines += [("Rights", text) for text in fields.rights] + [("Link", link.url) for link in fields.links]
    filler = textwrap.TextWrapper(
        _WIDTH, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
    )
    return "".join(filler.fill(f"{label}: {text}") + "\n" for label, text in lines if text)


def from_sutrs(text: str) -> Fields:
    """Lines such as `Title: …` are understood. Failing those, the first line is the title."""
    text = clean("\n".join(text[:_LONGEST].splitlines())).strip()
    labelled = [(label.lower(), " ".join(value.split())) for label, value in _LABELLED.findall(text)]

    def values(*labels: str) -> list[str]:
        return [value for label, value in labelled if label in labels]

    opening, _, rest = text.partition("\n")
    title = first(values("title"))
    return Fields(
        identifier=first(values("identifier", "control identifier", "control number")),
        title=title or " ".join(opening.split())[:300],
        abstract=first(values("abstract", "description", "summary"))
        or " ".join((text if title else rest).split()),
        keywords=distinct(
            word.strip() for line in values("keywords", "subject", "subjects") for word in line.split(";")
        ),
    )
