"""Writes fields into a record of ISO 19139."""

from collections.abc import Sequence
from functools import cached_property

from jeeves.boxes import Box
from jeeves.schemas.fields import Contact, Link, Period, Thumbnail
from jeeves.schemas.iso import extract
from jeeves.schemas.iso.objects import Object, anchor, code, localised, value
from jeeves.schemas.iso.properties import NIL, PropertyWriter, empty
from jeeves.schemas.reading import Checks, local, plain
from jeeves.schemas.writing import (
    decimal,
    has_sibling,
    remove,
    remove_from_group,
    set_text,
)
from jeeves.xml import Element

_CONSTRAINTS = ("useLimitation", "accessConstraints", "useConstraints", "otherConstraints")


class IsoEditor(PropertyWriter):
    @cached_property
    def resource(self) -> Element:
        found = self.root.find("{*}identificationInfo/*")
        if found is None:
            return self.ensure(self.root, "gmd:identificationInfo/gmd:MD_DataIdentification")
        return found

    @property
    def citation(self) -> Element:
        return self.ensure(self.resource, "gmd:citation/gmd:CI_Citation")

    def set_title(self, text: str) -> None:
        self.string(self.citation, "gmd:title", text, required=True)

    def set_abstract(self, text: str) -> None:
        self.prose(self.resource, "gmd:abstract", text, required=True)

    def set_parent(self, identifier: str) -> None:
        self.string(self.root, "gmd:parentIdentifier", identifier)

    def set_created(self, date: str) -> None:
        self._set_date("creation", date)

    def set_revised(self, date: str) -> None:
        self._set_date("revision", date)

    def set_published(self, date: str) -> None:
        self._set_date("publication", date)

    def set_keywords(self, keywords: Sequence[str]) -> None:
        """A keyword that stays keeps its thesaurus. New ones join a group that claims none."""
        props, wanted = self._described("descriptiveKeywords/*/keyword"), set(keywords)
        corrected = self.corrections()
        for node in (node for prop in props for node in prop.iter("*") if not len(node)):
            if plain(node) in corrected:
                set_text(node, corrected[plain(node)])
        present, translated = [(value(prop), prop) for prop in props], set()
        for text, prop in present:
            if text in wanted:
                for node in list(prop.iter("{*}LocalisedCharacterString")):
                    if plain(node) and plain(node) not in wanted:
                        remove_from_group(node.getparent())
                translated |= {other for _, other in localised(prop)} - {text}
        held = {text for text, _ in present}
        new = [keyword for keyword in keywords if keyword in held or keyword not in translated]
        groups = [group for group in self._described("descriptiveKeywords/*") if _is_free(group)]

        def add(_: str) -> Element:
            if not groups:
                groups.append(self.add(self.resource, "gmd:descriptiveKeywords/gmd:MD_Keywords"))
            return self.add(groups[0], "gmd:keyword")

        self.match(present, new, add, self.write_string, drop=_drop_keyword)

    def set_topics(self, topics: Sequence[str]) -> None:
        """A service has no place for topics, so they become its keywords."""
        if local(self.resource.tag).endswith("ServiceIdentification"):
            keywords = extract.extract(self.root).keywords
            self.set_keywords([*keywords, *(topic for topic in topics if topic not in keywords)])
            return
        self.match(
            ((code(prop), prop) for prop in self._described("topicCategory")),
            topics,
            lambda _: self.add(self.resource, "gmd:topicCategory"),
            lambda prop, topic: self.write_string(prop, topic, "gmd:MD_TopicCategoryCode"),
        )

    def set_boxes(self, boxes: Sequence[Box]) -> None:
        def write(node: Element, box: Box) -> None:
            for side, degrees in zip(extract.SIDES, (box.west, box.south, box.east, box.north), strict=True):
                self.write_string(self.ensure(node, f"gmd:{side}"), decimal(degrees), "gco:Decimal")

        nodes = [n for e in self._described("extent") for n in e.iter("{*}EX_GeographicBoundingBox")]
        self.match(
            ((Checks().box(*map(Object((node,)).text, extract.SIDES)), node) for node in nodes),
            boxes,
            lambda _: self.add(self._extent(), "gmd:geographicElement/gmd:EX_GeographicBoundingBox"),
            write,
            same=lambda old, new: True,
            drop=_drop_object,
        )

    def set_periods(self, periods: Sequence[Period]) -> None:
        props = self._described("extent/*/temporalElement/*/extent")
        self.match(
            (
                (next((extract.period(time, Checks()) for time in prop.iterchildren("*")), None), prop)
                for prop in props
            ),
            periods,
            lambda _: self.add(self._extent(), "gmd:temporalElement/gmd:EX_TemporalExtent/gmd:extent"),
            self.write_period,
            same=lambda old, new: True,
            drop=lambda prop: _drop_object(prop.getparent()),
        )

    def set_contacts(self, contacts: Sequence[Contact]) -> None:
        nodes = self._at("contact/*") + self._described("citation/*/citedResponsibleParty/*")
        nodes += self._described("pointOfContact/*")
        nodes += self._at("distributionInfo/*/distributor/*/distributorContact/*")

        def drop(node: Element) -> None:
            prop = node.getparent()
            if local(prop.tag) == "distributorContact":  # required, beside the distributor's links
                remove(node)
                if prop.find("*") is None:
                    prop.set(NIL, "missing")
            else:
                _drop_object(node)

        self.match(
            ((extract.parties(Object((node,)))[0], node) for node in nodes),
            contacts,
            lambda _: self.add(self.resource, "gmd:pointOfContact/gmd:CI_ResponsibleParty"),
            self.write_party,
            same=lambda old, new: old.organisation == new.organisation and old.name in ("", new.name),
            drop=drop,
        )
        self.missing(self.root, "gmd:contact")

    def write_party(self, node: Element, party: Contact) -> None:
        self.string(node, "gmd:individualName", party.name)
        self.string(node, "gmd:organisationName", party.organisation)
        path = "gmd:contactInfo/gmd:CI_Contact/gmd:address/gmd:CI_Address"
        if party.email or self.find(node, path):
            self.string(self.ensure(node, path), "gmd:electronicMailAddress", party.email)
        # An unchanged role keeps its profile's code list.
        if not party.role or not self.find(node, "gmd:role") or extract.parties(Object((node,)))[0] != party:
            self.write_code(self.ensure(node, "gmd:role"), "gmd:CI_RoleCode", party.role or "pointOfContact")

    def set_links(self, links: Sequence[Link]) -> None:
        """The addresses of a service's operations stay, since its description needs them."""
        nodes = self._at("distributionInfo/*/transferOptions/*/onLine/*")
        nodes += self._at("distributionInfo/*/distributor/*/distributorTransferOptions/*/onLine/*")
        points = {extract.link(Object((n,))) for n in self._described("containsOperations/*/connectPoint/*")}
        present = [(extract.link(Object((node,))), node) for node in nodes]
        points -= {link for link, _ in present}
        path = "gmd:distributionInfo/gmd:MD_Distribution/gmd:transferOptions/gmd:MD_DigitalTransferOptions"
        self.match(
            present,
            [link for link in links if link not in points],
            lambda _: self.add(self.ensure(self.root, path), "gmd:onLine/gmd:CI_OnlineResource"),
            self.write_link,
            same=lambda old, new: old.url == new.url or (old.name == new.name != ""),
            drop=_drop_object,
        )

    def write_link(self, node: Element, link: Link) -> None:
        self.write_string(self.ensure(node, "gmd:linkage"), link.url, "gmd:URL")
        for name in ("protocol", "name", "description"):
            self.string(node, f"gmd:{name}", getattr(link, name))

    def set_thumbnails(self, thumbnails: Sequence[Thumbnail]) -> None:
        def write(node: Element, thumbnail: Thumbnail) -> None:
            empty(name := self.ensure(node, "gmd:fileName"))
            self.write_string(name, thumbnail.url)
            self.string(node, "gmd:fileDescription", thumbnail.description)

        self.match(
            ((extract.thumbnail(Object((node,))), node) for node in self._described("graphicOverview/*")),
            thumbnails,
            lambda _: self.add(self.resource, "gmd:graphicOverview/gmd:MD_BrowseGraphic"),
            write,
            drop=_drop_object,
        )

    def set_rights(self, rights: Sequence[str]) -> None:
        props = [prop for name in _CONSTRAINTS for prop in self._described(f"resourceConstraints/*/{name}")]
        present = [(text, prop) for prop in props if (text := code(prop) or anchor(prop))]
        coded = {text for text, prop in present if local(prop.tag) in ("accessConstraints", "useConstraints")}
        self.corrected = {new: old for new, old in self.corrected.items() if old not in coded}

        def write(prop: Element, text: str) -> None:
            for link in prop.findall("{*}Anchor"):  # it would name other terms than the new text does
                remove(link)
            self.write_string(prop, text)

        self.match(
            (pair for pair in present if pair[0] != "otherRestrictions"),
            rights,
            lambda _: self.add(self.resource, "gmd:resourceConstraints/gmd:MD_Constraints/gmd:useLimitation"),
            write,
        )

    def set_lineage(self, text: str) -> None:
        lineages = self._at("dataQualityInfo/*/lineage/*")
        lineages.sort(key=lambda node: not Object((node,)).text("statement"))
        if not lineages:
            quality = self.ensure(self.root, "gmd:dataQualityInfo/gmd:DQ_DataQuality")
            if not self.find(quality, "gmd:scope"):
                level = self.add(quality, "gmd:scope/gmd:DQ_Scope/gmd:level")
                self.write_code(
                    level, "gmd:MD_ScopeCode", Object((self.root,)).code("hierarchyLevel") or "dataset"
                )
            lineages = [self.ensure(quality, "gmd:lineage/gmd:LI_Lineage")]
        self.prose(lineages[0], "gmd:statement", text)

    def _at(self, path: str) -> list[Element]:
        return self.root.findall("{*}" + path.replace("/", "/{*}"))

    def _described(self, path: str) -> list[Element]:
        return self._at(f"identificationInfo/*/{path}")

    def _extent(self) -> Element:
        prefix = "srv" if local(self.resource.tag).endswith("ServiceIdentification") else "gmd"
        found = self.find(self.resource, "gmd:extent/gmd:EX_Extent")
        return found[0] if found else self.add(self.resource, f"{prefix}:extent/gmd:EX_Extent")

    def _set_date(self, kind: str, written: str) -> None:
        nodes = self.find(self.citation, "gmd:date/gmd:CI_Date")
        nodes = [node for node in nodes if Object((node,)).code("dateType") == kind]
        if not written:
            for node in nodes:
                _drop_object(node)
            self.missing(self.citation, "gmd:date")
            return
        if not nodes:
            blank = [prop for prop in self.find(self.citation, "gmd:date") if not len(prop)]
            empty(prop := blank[0] if blank else self.add(self.citation, "gmd:date"))
            nodes = [self.add(prop, "gmd:CI_Date")]
            self.write_code(self.add(nodes[0], "gmd:dateType"), "gmd:CI_DateTypeCode", kind)
        self.write_date(self.ensure(nodes[0], "gmd:date"), written)


def _is_free(group: Element) -> bool:
    keywords = Object((group,))
    return not keywords.all("thesaurusName") and keywords.code("type") in ("", "theme")


def _drop_object(node: Element) -> None:
    """With its property, unless that holds a second object against the rules."""
    remove(node if has_sibling(node, "*") else node.getparent())


def _drop_keyword(prop: Element) -> None:
    if has_sibling(prop, prop.tag):
        remove(prop)
    else:
        _drop_object(prop.getparent())
