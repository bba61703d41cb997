"""Describes records for the lists of a page, in the visitor's language and without parsing a document."""

import re
from collections.abc import Iterator, Sequence, Set
from functools import cached_property, lru_cache

from jeeves.catalog.info import attached_file
from jeeves.catalog.record import Access, Attachment, Record
from jeeves.context import Context
from jeeves.labels import Labels
from jeeves.schemas import Fields
from jeeves.search.snippets import snippet
from jeeves.xml import E, Element
from services.pages import maps

_HUMP = re.compile(r"(?<=[a-z]{2})[A-Z](?=[a-z]{2})")  # of a code that has no label: featureCatalogue
_MOST_BOXES = 20


class Lister:
    """For records that the viewer is known to be allowed to see."""

    def __init__(self, context: Context) -> None:
        self._context, self._site, self._language = context, context.site, context.language

    @cached_property
    def sources(self) -> dict[str, str]:
        return {source.uuid: source.name for source in self._site.sources.all()}

    @cached_property
    def categories(self) -> dict[str, str]:
        return {c.name: c.labels.get(self._language) or c.name for c in self._site.categories.all()}

    def code(self, codelist: str, code: str) -> str:
        """What to call a value of one of ISO's code lists."""
        return _code_label(self._site.labels, codelist, code, self._language)

    def kind(self, written: str) -> str:
        """What to call a record's type, which Dublin Core may give as an address."""
        name = written.rstrip("/").rpartition("/")[2] if "://" in written else written
        label = self.code("MD_ScopeCode", name[:60])
        label = _HUMP.sub(lambda hump: f" {hump[0].lower()}", label) if label == name else label
        return label[:1].upper() + label[1:]

    def wording(self, card: Fields) -> tuple[str, str]:
        """The title and the abstract, translated where the record has them in the page's language."""
        own = next((t for t in card.translations if t.language == self._language), card)
        return own.title or card.title, own.abstract or card.abstract

    def hits(self, ids: Sequence[int], matched: Set[str] = frozenset(), length: int = 240) -> list[Element]:
        read = self._site.records
        cards = read.cards(ids)
        files = read.attachments([id for id, card in cards.items() if card.thumbnails])
        return [self._hit(r, cards[r.id], files.get(r.id, []), matched, length) for r in read.get(ids)]

    def source(self, record: Record) -> Element | None:
        name = self.sources.get(record.source)
        return None if name is None else E.source(name, uuid=record.source)

    def thumbnails(self, record: Record, card: Fields, files: Sequence[Attachment]) -> Iterator[Element]:
        """Those kept here and, if the site allows them, those on other hosts. The small ones come first."""
        remote = self._context.settings.flag("pages/remoteThumbnails")
        for thumbnail in sorted(card.thumbnails, key=lambda t: t.description == "large_thumbnail"):
            if file := attached_file(thumbnail.url, files):
                if file.access is Access.PUBLIC:
                    yield E.thumbnail(file=file.name, id=record.id)
            elif remote and thumbnail.url.lower().startswith(("http://", "https://")):
                yield E.thumbnail(url=thumbnail.url)

    def _hit(
        self, record: Record, card: Fields, files: Sequence[Attachment], matched: Set[str], length: int
    ) -> Element:
        title, abstract = self.wording(card)
        box = card.box
        return E.hit(
            E.title(_marked(title, matched, 300)),
            E.snippet(_marked(abstract, matched, length)),
            E.type(self.kind(card.type)),
            (E.organisation(name) for name in card.organisations[:1]),
            E.date(card.revised or card.published or card.created or card.date_stamp),
            (E.format(name) for name in card.formats[:2] if len(name) < 25),
            self.source(record),
            next(self.thumbnails(record, card, files), None),
            box and maps.locator(box),
            uuid=record.uuid,
            public=bool(record.public),
            rating=record.rating,
            boxes=";".join(map(maps.sides, card.boxes[:_MOST_BOXES])),
        )


def _marked(text: str, matched: Set[str], length: int) -> Iterator[Element | str]:
    return (E.mark(piece) if marked else piece for piece, marked in snippet(text, matched, length))


@lru_cache(512)
def _code_label(labels: Labels, codelist: str, code: str, language: str) -> str:
    return labels.code_label("iso19139", codelist, code, language) if code else ""
