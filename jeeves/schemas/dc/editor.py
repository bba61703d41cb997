"""Writes fields into a record of Dublin Core, using the terms that the record already uses."""

from collections.abc import Sequence

from jeeves.boxes import Box
from jeeves.schemas.dc import values
from jeeves.schemas.fields import Contact, Link, Period
from jeeves.schemas.reading import Checks, local, plain
from jeeves.schemas.writing import Editor, decimal, orders, remove, set_text
from jeeves.xml import NS, Element, clean, qname

_TERMS = """identifier title type subject format relation modified abstract spatial description creator
    publisher contributor date created issued language coverage temporal rights source references URI
    BoundingBox WGS84BoundingBox"""
_TERM_OF_ROLE = {"originator": "creator", "author": "creator", "publisher": "publisher"}


class DublinCoreEditor(Editor):
    order = orders(**dict.fromkeys(("simpledc", "dc", "Record", "SummaryRecord", "BriefRecord"), _TERMS))

    def term(self, text: str, *names: str) -> None:
        """Write over the first of these terms that has text; a new one takes the first name."""
        nodes = self._all(*names)
        nodes.sort(key=lambda node: not plain(node))
        set_text(nodes[0] if nodes else self.add(self.root, self._allowed(names)), text)

    def set_title(self, text: str) -> None:
        self.term(text, "dc:title")

    def set_abstract(self, text: str) -> None:
        self.term(text, "dct:abstract", "dc:description")

    def set_lineage(self, text: str) -> None:
        self.term(text, "dc:source", "dct:provenance")

    def set_created(self, date: str) -> None:
        self.term(date, "dct:created", "dc:date")

    def set_published(self, date: str) -> None:
        self.term(date, "dct:issued", "dct:available")

    def set_parent(self, identifier: str) -> None:
        self.term(identifier, "dct:isPartOf")

    def set_formats(self, formats: Sequence[str]) -> None:
        self._texts(formats, "dc:format")

    def set_rights(self, rights: Sequence[str]) -> None:
        self._texts(rights, "dc:rights", "dct:license", "dct:accessRights")

    def set_keywords(self, keywords: Sequence[str]) -> None:
        places = set()
        for node, box, place in self._written_boxes():
            if box and place and place not in keywords:
                set_text(node, values.box_text(box))
            places.add(place)
        present = [(plain(node), node) for node in self._all("dc:subject") if not values.is_topic(node)]
        places -= {text for text, _ in present}
        new = [keyword for keyword in keywords if keyword not in places]
        self.match(present, new, lambda _: self.add(self.root, "dc:subject"), set_text)

    def set_boxes(self, boxes: Sequence[Box]) -> None:
        corners = self._all("ows:BoundingBox", "ows:WGS84BoundingBox")
        written = self._written_boxes()
        places = {node: place for node, _, place in written}
        present = [(values.corner_box(node, Checks()), node) for node in corners]
        cornered = bool(corners) or (self.root.tag.startswith(f"{{{NS['csw']}}}") and not written)

        def write(node: Element, box: Box) -> None:
            if not cornered:
                set_text(node, values.box_text(box) + (f" ({places[node]})" if places.get(node) else ""))
                return
            node.tag = qname("ows:BoundingBox")
            node.set("crs", values.WGS84)
            self.put(node, "ows:LowerCorner", f"{decimal(box.south)} {decimal(box.west)}")
            self.put(node, "ows:UpperCorner", f"{decimal(box.north)} {decimal(box.east)}")

        for node, box, _ in written if cornered else ():
            if box not in boxes:
                remove(node)
        self.match(
            present if cornered else [(box, node) for node, box, _ in written],
            boxes,
            lambda _: self.add(self.root, "ows:BoundingBox" if cornered else "dc:coverage"),
            write,
            same=lambda old, new: True,
        )

    def set_periods(self, periods: Sequence[Period]) -> None:
        present = []
        for node in self._all("dc:coverage", "dct:spatial", "dct:temporal"):
            if found := values.written_period(plain(node)):
                present.append((Checks().period(found.begin, found.end), node))
            elif local(node.tag) == "temporal" and not plain(node):
                present.append((None, node))
        self.match(
            present,
            periods,
            lambda _: self.add(self.root, self._allowed(("dct:temporal", "dc:coverage"))),
            lambda node, period: set_text(node, values.period_text(period)),
        )

    def set_contacts(self, contacts: Sequence[Contact]) -> None:
        """Dublin Core holds one name for a party, and no address."""
        for term in values.ROLES:
            names = [
                ", ".join(filter(None, (party.name, party.organisation))) or party.email
                for party in contacts
                if _term(party.role) == term
            ]
            self._texts(names, f"{'dct' if term == 'rightsHolder' else 'dc'}:{term}")

    def set_links(self, links: Sequence[Link]) -> None:
        def write(node: Element, link: Link) -> None:
            set_text(node, link.url)
            protocol = "protocol" if local(node.tag) == "URI" else "scheme"
            for name, text in {
                protocol: link.protocol,
                "name": link.name,
                "description": link.description,
            }.items():
                node.attrib.pop(name, None)
                if text:
                    node.set(name, clean(text))

        present = [(values.link(node), node) for node in self._all("dc:URI", "dct:references")]
        identifiers = {Link(plain(node)) for node in self._all("dc:identifier")} - {
            link for link, _ in present
        }
        self.match(
            ((link, node) for link, node in present if not (link and values.is_thumbnail(link))),
            [link for link in links if link not in identifiers],
            lambda _: self.add(self.root, "dct:references"),
            write,
        )

    def _all(self, *names: str) -> list[Element]:
        return [node for name in names for node in self.find(self.root, name)]

    def _allowed(self, names: Sequence[str]) -> str:
        """OAI-PMH's form takes only the fifteen plain elements."""
        simple = [name for name in names if name.startswith("dc:") and self.root.tag == qname("oai_dc:dc")]
        return (simple or names)[0]

    def _texts(self, texts: Sequence[str], *names: str) -> None:
        present = [(plain(node), node) for node in self._all(*names)]
        self.match(present, texts, lambda _: self.add(self.root, names[0]), set_text)

    def _written_boxes(self) -> list[tuple[Element, Box | None, str]]:
        nodes = self._all("dc:coverage", "dct:spatial")
        return [(node, *found) for node in nodes if (found := values.written_box(plain(node), Checks()))]


def _term(role: str) -> str:
    return "rightsHolder" if role == "owner" else _TERM_OF_ROLE.get(role, "contributor")
