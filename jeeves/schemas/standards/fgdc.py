"""The FGDC Content Standard for Digital Geospatial Metadata, with its biological and Esri profiles."""

from collections.abc import Iterator, Mapping, Sequence

from jeeves.boxes import Box
from jeeves.schemas.fields import Contact, Fields, Link, Period, Thumbnail
from jeeves.schemas.languages import short_code
from jeeves.schemas.reading import Branch, Checks, contact, distinct, plain
from jeeves.schemas.schema import Schema, Validation
from jeeves.schemas.topics import topic_code
from jeeves.schemas.writing import Editor, decimal, orders, remove_from_group, set_text, xsd_date
from jeeves.schemas.xsd import SCIMETA, Xsd
from jeeves.xml import Element

_XSD = Xsd(f"{SCIMETA}/fgdc-std-001-1998/fgdc-std-001-1998.xsd")
_BIOLOGICAL_XSD = Xsd(f"{SCIMETA}/fgdc-bdp/fgdc-std-001.1-1999.xsd")
_SIDES = ("westbc", "southbc", "eastbc", "northbc")
_KEYS = ("theme/themekey", "place/placekey", "stratum/stratkey", "temporal/tempkey")
_CITATION = "idinfo/citation/citeinfo"


def is_fgdc(root: Element) -> bool:
    """ArcGIS uses the same root, and may keep a remnant of FGDC beside its own elements."""
    if root.tag != "metadata":
        return False
    if root.find("dataIdInfo") is not None or root.find("Esri/ArcGISFormat") is not None:
        return bool(root.findtext(f"{_CITATION}/title", "").strip())
    return root.find("idinfo") is not None or root.find("metainfo") is not None


class _Editor(Editor):
    order = orders(
        metadata="idinfo dataqual spdoinfo spref eainfo distinfo metainfo",
        idinfo="""citation descript timeperd status spdom keywords taxonomy accconst useconst ptcontac browse
            datacred secinfo native crossref tool""",
        citeinfo="origin pubdate pubtime title edition geoform serinfo pubinfo othercit onlink lworkcit",
        descript="abstract purpose supplinf",
        timeperd="timeinfo current",
        spdom="descgeog bounding dsgpoly",
        bounding="westbc eastbc northbc southbc boundalt",
        keywords="theme place stratum temporal",
        theme="themekt themekey",
        browse="browsen browsed browset",
    )

    def set_title(self, text: str) -> None:
        self.put(self.root, f"{_CITATION}/title", text, required=True)

    def set_abstract(self, text: str) -> None:
        self.put(self.root, "idinfo/descript/abstract", text, required=True)

    def set_published(self, date: str) -> None:
        self.put(self.root, f"{_CITATION}/pubdate", _date(date) or "Unknown")

    def set_keywords(self, keywords: Sequence[str]) -> None:
        def add(_: str) -> Element:
            themes = self.find(self.root, "idinfo/keywords/theme")
            free = next((t for t in themes if t.findtext("themekt", "").strip().lower() == "none"), None)
            if free is None:
                free = self.add(
                    self.ensure(self.root, "idinfo/keywords"), "theme/themekt", "None"
                ).getparent()
            return self.add(free, "themekey")

        nodes = [node for path in _KEYS for node in self.find(self.root, f"idinfo/keywords/{path}")]
        self.match(((plain(node), node) for node in nodes), keywords, add, set_text, drop=remove_from_group)

    def set_boxes(self, boxes: Sequence[Box]) -> None:
        """The standard has room for one box, so it gets the one around all."""
        box = Fields(boxes=tuple(boxes)).box
        if box is None:
            self.put(self.root, "idinfo/spdom/bounding", "")
            return
        box = box.normal()
        for side, degrees in zip(_SIDES, (box.west, box.south, box.east, box.north), strict=True):
            self.put(self.root, f"idinfo/spdom/bounding/{side}", decimal(degrees))

    def set_periods(self, periods: Sequence[Period]) -> None:
        """Several single dates are kept apart; any other mix becomes one range around all."""
        time = self.ensure(self.root, "idinfo/timeperd/timeinfo")
        set_text(time, "")
        if all(period.begin == period.end for period in periods):
            holder = self.add(time, "mdattim") if len(periods) > 1 else time
            for period in periods or [Period()]:
                self.add(holder, "sngdate/caldate", _date(period.begin) or "Unknown")
        else:
            ends = [_date(period.end) for period in periods]
            self.put(time, "rngdates/begdate", min(_date(period.begin) for period in periods) or "Unknown")
            self.put(time, "rngdates/enddate", max(ends) if all(ends) else "Present")
        if not self.find(time.getparent(), "current"):
            self.add(time.getparent(), "current", "ground condition")

    def set_thumbnails(self, thumbnails: Sequence[Thumbnail]) -> None:
        def write(node: Element, thumbnail: Thumbnail) -> None:
            self.put(node, "browsen", thumbnail.url)
            self.put(node, "browsed", thumbnail.description, required=True)
            self.put(node, "browset", thumbnail.url.rpartition(".")[2].upper())

        present = ((_thumbnail(Branch((node,))), node) for node in self.find(self.root, "idinfo/browse"))
        self.match(present, thumbnails, lambda _: self.add(self.ensure(self.root, "idinfo"), "browse"), write)


class Fgdc(Schema):
    """A record has no identifier, and its date is left to its author."""

    name = "fgdc-std"
    location = "https://www.fgdc.gov/schemas/metadata/fgdc-std-001-1998.xsd"
    editable = _Editor.fields()

    def detect(self, root: Element) -> bool:
        return is_fgdc(root)

    def extract(self, root: Element) -> Fields:
        checks = Checks()
        record = Branch((root,))
        about, meta, sources = record.at("idinfo"), record.at("metainfo"), record.at("distinfo")
        citation, keywords = about.at("citation/citeinfo"), about.at("keywords")
        forms = sources.each("stdorder/digform")
        return Fields(
            title=citation.text("title"),
            abstract=about.text("descript/abstract"),
            keywords=distinct(keywords.texts(*_KEYS)),
            topics=distinct(
                topic_code(key)
                for theme in keywords.each("theme")
                if "19115" in theme.text("themekt") or "ISO" in theme.text("themekt")
                for key in theme.texts("themekey")
            ),
            type="dataset",
            languages=distinct([short_code(meta.text("langmeta"))]),
            resource_languages=distinct(about.texts("descript/langdata")),
            boxes=distinct(checks.box(*map(box.text, _SIDES)) for box in about.each("spdom/bounding")),
            periods=distinct(_periods(about.at("timeperd/timeinfo"), checks)),
            date_stamp=checks.date("date stamp", meta.text("metd")),
            published=checks.date("publication date", citation.text("pubdate")),
            contacts=distinct(
                [
                    *(contact(organisation=name, role="originator") for name in citation.texts("origin")),
                    *(contact(organisation=n, role="publisher") for n in citation.texts("pubinfo/publish")),
                    *(_contact(info, "pointOfContact") for info in about.each("ptcontac/cntinfo")),
                    *(_contact(info, "distributor") for info in sources.each("distrib/cntinfo")),
                    *(_contact(info, "pointOfContact") for info in meta.each("metc/cntinfo")),
                ]
            ),
            formats=distinct(form.text("digtinfo/formname") for form in forms),
            links=distinct([*(Link(url) for url in citation.texts("onlink") if url), *_downloads(forms)]),
            thumbnails=distinct(map(_thumbnail, about.each("browse"))),
            rights=distinct(about.texts("accconst", "useconst")),
            lineage=" ".join(distinct(record.texts("dataqual/lineage/procstep/procdesc"))),
            relations=distinct(
                citation.texts("lworkcit/citeinfo/title") + about.texts("crossref/citeinfo/title")
            ),
            crs=distinct([_crs(record.at("spref/horizsys"))]),
            scales=distinct(s for s in record.texts("dataqual/lineage/srcinfo/srcscale") if s.isdigit()),
            digital=True,
            warnings=checks.warnings,
        )

    def validate(self, root: Element) -> Validation:
        standard = Branch((root,)).texts("metainfo/metstdn", "metainfo/metstdv")
        biological = any("biolog" in text.lower() or "001.1" in text for text in standard)
        return (_BIOLOGICAL_XSD if biological else _XSD).validate(root)

    def edit(self, root: Element, changes: Mapping[str, object]) -> None:
        _Editor(root).apply(changes, self.extract(root), self.name)


def _date(written: str) -> str:
    return xsd_date(written)[:10].replace("-", "")


def _periods(time: Branch, checks: Checks) -> Iterator[Period | None]:
    for date in time.texts("sngdate/caldate", "mdattim/sngdate/caldate"):
        yield checks.period(date, date)
    for span in time.each("rngdates"):
        yield checks.period(span.text("begdate"), span.text("enddate"))


def _contact(info: Branch, role: str) -> Contact | None:
    name, organisation = (info.text(f"cntperp/{part}", f"cntorgp/{part}") for part in ("cntper", "cntorg"))
    return contact(name, organisation, role, info.text("cntemail"))


def _downloads(forms: list[Branch]) -> Iterator[Link]:
    for form in forms:
        for url in filter(None, form.texts("digtopt/onlinopt/computer/networka/networkr")):
            yield Link(url, name=form.text("digtinfo/formname"))


def _thumbnail(browse: Branch) -> Thumbnail | None:
    return Thumbnail(url, browse.text("browsed")) if (url := browse.text("browsen")) else None


def _crs(system: Branch) -> str:
    return system.text(
        "cordsysn/projcsn",
        "cordsysn/geogcsn",
        "planar/mapproj/mapprojn",
        "planar/gridsys/gridsysn",
        "geodetic/horizdn",
    )
