"""What can be searched, and where each field is kept. The numbers are stored, and never change."""

import re
from collections.abc import Callable, Iterable
from enum import Enum, auto

from jeeves import dates
from jeeves.schemas import Fields


class Field(Enum):
    ANY = auto()
    TITLE = auto()
    ABSTRACT = auto()
    KEYWORD = auto()
    ALTERNATE_TITLE = auto()
    TOPIC = auto()
    TYPE = auto()
    FORMAT = auto()
    ORGANISATION = auto()
    CREATOR = auto()
    PUBLISHER = auto()
    CONTRIBUTOR = auto()
    LANGUAGE = auto()
    RESOURCE_LANGUAGE = auto()
    RESOURCE_ID = auto()
    PROTOCOL = auto()
    RIGHTS = auto()
    RELATION = auto()
    PARENT = auto()
    OPERATES_ON = auto()
    SERVICE_TYPE = auto()
    SERVICE_VERSION = auto()
    CRS = auto()
    SCALE = auto()
    KEYWORD_TYPE = auto()
    PLACE_CODE = auto()
    OPERATION = auto()
    COUPLING = auto()
    CLASSIFIED = auto()  # "true", or missing
    LINEAGE = auto()
    MEDIUM = auto()  # digital, paper
    YEAR = auto()  # of the resource, else of the record's date stamp
    CREATED = auto()  # these three are of the resource
    REVISED = auto()
    PUBLISHED = auto()
    DATE = auto()  # the first that the resource has of PUBLISHED, CREATED and REVISED
    PERIOD = auto()  # the time that the resource covers
    PERIOD_BEGIN = auto()
    PERIOD_END = auto()
    BOX = auto()
    CATEGORY = auto()  # by name
    ID = auto()
    IDENTIFIER = auto()
    SCHEMA = auto()
    SOURCE = auto()
    NODE = auto()
    OWNER = auto()
    OWNER_GROUP = auto()
    RATING = auto()
    POPULARITY = auto()
    DATE_STAMP = auto()  # the document's own, else ADDED
    ADDED = auto()  # these two are the catalogue's dates
    CHANGED = auto()
    TOUCHED = auto()  # of any change here, privileges too; microseconds since 1970


def _parties(*roles: str) -> Callable[[Fields], Iterable[str]]:
    return lambda f: (name for c in f.contacts if c.role in roles for name in (c.name, c.organisation))


def _contributors(f: Fields) -> Iterable[str]:
    """Each party that Dublin Core shows as neither creator nor publisher, and the authors."""
    others = (c for c in f.contacts if c.role not in ("originator", "principalInvestigator", "publisher"))
    return (name for c in others for name in (c.name, c.organisation))


def _year(f: Fields) -> Iterable[str]:
    spans = (dates.read(date) for date in (f.published, f.created, f.revised, f.date_stamp) if date)
    return [next((span.start[:4] for span in spans if span), "")]


def _scales(f: Fields) -> Iterable[str]:
    """Denominators in bare digits, from `50000.0`, `50 000` or `1:50,000`."""
    written = (re.sub(r".*:|[.,]0$|[\s.,'’]", "", scale).lstrip("0") for scale in f.scales)
    return (digits for digits in written if re.fullmatch("[0-9]{1,18}", digits))


def titles(f: Fields) -> list[str]:
    return [f.title, *(translation.title for translation in f.translations)]


def abstracts(f: Fields) -> list[str]:
    return [f.abstract, *(translation.abstract for translation in f.translations)]


# Fields whose words are indexed, with their column of the word index.
TEXTS = {Field.TITLE: "title", Field.ABSTRACT: "abstract", Field.KEYWORD: "keywords", Field.ANY: "text"}

# Fields whose whole values are indexed, with their number.
TERMS: dict[Field, tuple[int, Callable[[Fields], Iterable[str]]]] = {
    Field.KEYWORD: (0, lambda f: f.keywords),
    Field.ORGANISATION: (1, lambda f: f.organisations),
    Field.TYPE: (2, lambda f: [f.type]),
    Field.FORMAT: (3, lambda f: f.formats),
    Field.YEAR: (4, _year),
    Field.TOPIC: (5, lambda f: f.topics),
    Field.TITLE: (8, titles),
    Field.ALTERNATE_TITLE: (9, lambda f: f.alternate_titles),
    Field.CREATOR: (10, _parties("originator", "author", "principalInvestigator")),
    Field.PUBLISHER: (11, _parties("publisher")),
    Field.CONTRIBUTOR: (12, _contributors),
    Field.LANGUAGE: (13, lambda f: f.languages),
    Field.RESOURCE_LANGUAGE: (14, lambda f: f.resource_languages),
    Field.RESOURCE_ID: (15, lambda f: f.resource_ids),
    Field.PROTOCOL: (16, lambda f: (link.protocol for link in f.links)),
    Field.RIGHTS: (17, lambda f: f.rights),
    Field.RELATION: (18, lambda f: f.relations),
    Field.PARENT: (19, lambda f: [f.parent]),
    Field.OPERATES_ON: (20, lambda f: f.operates_on),
    Field.SERVICE_TYPE: (21, lambda f: [f.service_type]),
    Field.SERVICE_VERSION: (22, lambda f: f.service_versions),
    Field.CRS: (23, lambda f: f.crs),
    Field.SCALE: (24, _scales),
    Field.MEDIUM: (25, lambda f: ["digital" * f.digital, "paper" * f.paper]),
    Field.KEYWORD_TYPE: (26, lambda f: f.keyword_types),
    Field.PLACE_CODE: (27, lambda f: f.place_codes),
    Field.OPERATION: (28, lambda f: f.operations),
    Field.COUPLING: (29, lambda f: [f.coupling]),
    Field.CLASSIFIED: (30, lambda f: ["true" * f.classified]),
    Field.LINEAGE: (31, lambda f: [f.lineage]),
}
TERM_FIELDS = 64  # a term's id, modulo this, is its field's number
FACET_FIELDS = 8  # the numbers below this are counted from the record's own row

DATES = {Field.CREATED: 0, Field.REVISED: 1, Field.PUBLISHED: 2, Field.PERIOD: 3, Field.DATE: 4}

TEXT_COLUMNS = {Field.IDENTIFIER: "r.uuid", Field.SCHEMA: "r.standard", Field.SOURCE: "r.source"}
DATE_COLUMNS = {Field.DATE_STAMP: "r.date_stamp", Field.ADDED: "r.created", Field.CHANGED: "r.changed"}
NUMBER_COLUMNS = {
    Field.ID: "r.id",
    Field.NODE: "r.node",
    Field.OWNER: "r.owner",
    Field.OWNER_GROUP: "r.owner_group",
    Field.RATING: "r.rating",
    Field.POPULARITY: "r.popularity",
    Field.TOUCHED: "r.touched",
}
COLUMNS = TEXT_COLUMNS | DATE_COLUMNS | NUMBER_COLUMNS
