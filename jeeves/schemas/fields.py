"""What the catalogue knows of a record, whatever its standard."""

from dataclasses import dataclass

from jeeves.boxes import Box, union


@dataclass(frozen=True, slots=True)
class Contact:
    name: str = ""
    organisation: str = ""
    role: str = ""  # an ISO 19115 role code, such as originator, publisher or pointOfContact
    email: str = ""


@dataclass(frozen=True, slots=True)
class Link:
    url: str
    protocol: str = ""
    name: str = ""
    description: str = ""


@dataclass(frozen=True, slots=True)
class Thumbnail:
    url: str  # an address, or the bare name of one of the record's public files
    description: str = ""  # GeoNetwork writes thumbnail or large_thumbnail


@dataclass(frozen=True, slots=True)
class Period:
    """Dates as written. An empty end is open."""

    begin: str = ""
    end: str = ""


@dataclass(frozen=True, slots=True)
class Translation:
    language: str  # as in `Fields.languages`; empty when the record does not say
    title: str = ""
    abstract: str = ""


@dataclass(frozen=True)
class Fields:
    """Text has its white space collapsed, and is in the record's main language. Dates are as written.

    Tuples are in document order, without blanks or repeats.
    """

    identifier: str = ""
    title: str = ""
    abstract: str = ""
    translations: tuple[Translation, ...] = ()
    alternate_titles: tuple[str, ...] = ()
    keywords: tuple[str, ...] = ()  # the main language's first, then their translations
    topics: tuple[str, ...] = ()
    type: str = ""  # dataset, service, series and so on; for Dublin Core, as written
    languages: tuple[str, ...] = ()  # of the metadata, main one first; two-letter codes where one exists
    resource_languages: tuple[str, ...] = ()  # as written
    resource_ids: tuple[str, ...] = ()
    boxes: tuple[Box, ...] = ()
    periods: tuple[Period, ...] = ()
    date_stamp: str = ""  # when the metadata last changed
    created: str = ""  # these three are of the resource
    revised: str = ""
    published: str = ""
    contacts: tuple[Contact, ...] = ()
    formats: tuple[str, ...] = ()
    links: tuple[Link, ...] = ()
    thumbnails: tuple[Thumbnail, ...] = ()
    rights: tuple[str, ...] = ()  # licence, and constraints on access and use
    lineage: str = ""
    relations: tuple[str, ...] = ()
    parent: str = ""
    operates_on: tuple[str, ...] = ()
    service_type: str = ""
    service_versions: tuple[str, ...] = ()
    crs: tuple[str, ...] = ()
    scales: tuple[str, ...] = ()  # denominators
    keyword_types: tuple[str, ...] = ()  # theme, place and so on
    place_codes: tuple[str, ...] = ()  # areas that are named, not drawn
    operations: tuple[str, ...] = ()  # these two are of a service
    coupling: str = ""
    classified: bool = False  # it has security constraints
    digital: bool = False
    paper: bool = False
    warnings: tuple[str, ...] = ()  # a line for each odd field that was left out

    @property
    def box(self) -> Box | None:
        """One box around all."""
        return union(self.boxes)

    @property
    def organisations(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(c.organisation for c in self.contacts if c.organisation))
