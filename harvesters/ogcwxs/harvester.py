"""Makes a service record, and a record for each layer, from a capabilities document."""

import re
from collections.abc import Iterator
from dataclasses import replace
from urllib.parse import parse_qsl, urlsplit

from harvesters.ogcwxs.capabilities import REQUEST, ROOTS, Capabilities
from jeeves.catalog.prepare import identifier_for
from jeeves.errors import BadServerResponse, BadXmlResponse
from jeeves.harvest import ICON, Entry, Harvested, Harvester, Option, Outcome
from jeeves.net import Http, HttpError, Reply
from jeeves.net.addresses import without_parameters
from jeeves.schemas import Fields
from jeeves.schemas.convert import ElementSet, to_iso19139
from jeeves.schemas.languages import short_code
from jeeves.schemas.reading import distinct
from jeeves.schemas.topics import topic_code
from jeeves.store import declared
from jeeves.xml import local_name, text_of

_TYPE = re.compile(r"(WMS|WFS) ?(\d\.\d\.\d)?")
_LIKELY = re.compile(r"wms|wfs|\bows\b|mapserv", re.I)
_ROOT = re.compile(rb"<(\w+:)?(WMS|WMT_MS|WFS)_Capabilities\b")


def _service_type(value: str) -> str:
    if not _TYPE.fullmatch(value.upper()):
        raise ValueError("is not WMS or WFS, alone or with a version as in WMS1.3.0")
    return value.upper().replace(" ", "")


def _topic(value: str) -> str:
    if not topic_code(value):
        raise ValueError("is not an ISO topic category, such as environment")
    return topic_code(value)


class OgcWxs(Harvester):
    """A WMS or WFS, and its layers."""

    name = "ogcwxs"
    options = (
        Option("site/url", check=declared.web_address, required=True),
        ICON,
        Option("site/ogctype", check=_service_type, clearable=True),
        Option("options/lang", "eng"),
        Option("options/topic", check=_topic, clearable=True),
        Option("options/useLayer", "true", declared.flag),
        Option("options/createThumbnails", "true", declared.flag),
    )
    precedence = 8  # a map server may answer CSW at the same address

    def entries(self) -> Iterator[Entry]:
        # An address that serves both kinds must not turn into the other while one is down.
        wanted = self.node.text("site/ogctype") or self.run.memory.get("kind", "")
        capabilities, self.run.address = _read(self.http, self.node.url, wanted)
        if not _asked(self.node.url, "service"):
            self.run.memory["kind"] = capabilities.kind
        layers, parts = list(capabilities.layers()), []
        home = f"{capabilities.kind} {without_parameters(self.node.url, REQUEST).partition('://')[2].rstrip('/')}"
        for layer in layers if self.node.flag("options/useLayer") else ():
            if layer.name:
                pictured = self.node.flag("options/createThumbnails")
                fields = capabilities.pictured(layer) if pictured else layer.fields
                parts.append(_entry(f"layer {layer.name}", home, fields))
            else:
                self.run.fail(
                    self.run.address, "list", f'"{layer.fields.title}" has no Name', Outcome.BAD_FORMAT
                )
        self.run.expect(len(parts) + 1)
        yield from parts
        service = replace(
            capabilities.service(layers), operates_on=distinct(part.identifier for part in parts)
        )
        yield _entry("service", home, service)

    def fetch(self, entry: Entry) -> Harvested:
        """It has no date stamp, so that a record changes only when the capabilities do."""
        language = distinct([short_code(self.node.text("options/lang"))])
        fields = replace(entry.detail, languages=language, topics=distinct([self.node.text("options/topic")]))
        root = to_iso19139(fields, identifier=entry.identifier, modified="", element_set=ElementSet.FULL)
        return Harvested(root, warnings=fields.warnings)

    @property
    def is_local(self) -> bool:
        return True

    @classmethod
    def recognises(cls, url: str, reply: Reply | None, http: Http) -> bool:
        if reply is None or _asked(url, "service").upper() not in ("", "WMS", "WFS"):
            return False
        if _ROOT.search(reply.content[:16384]):
            return local_name(reply.xml()) in ROOTS
        likely = _LIKELY.search(url) or b"ServiceExceptionReport" in reply.content[:2000]
        return bool(likely and _read(http, url, ""))


def _entry(key: str, home: str, fields: Fields) -> Entry:
    return Entry(key, identifier=identifier_for(f"{home} {key}"), detail=fields)


def _asked(url: str, name: str) -> str:
    return next((value for key, value in parse_qsl(urlsplit(url).query) if key.lower() == name), "")


def _read(http: Http, url: str, wanted: str) -> tuple[Capabilities, str]:
    """Of the wanted type, else of the one that the address names, else of the first that answers."""
    named = _TYPE.fullmatch(wanted or _asked(url, "service").upper())
    version = (named and named[2]) or _asked(url, "version")
    failures: list[BadServerResponse] = []
    for kind in [named[1]] if named else sorted(("WMS", "WFS"), key=lambda kind: kind not in url.upper()):
        request = {"service": kind, "request": "GetCapabilities"} | ({"version": version} if version else {})
        try:
            reply = http.get(without_parameters(url, REQUEST), request)
            root = reply.xml()
        except (HttpError, BadXmlResponse) as error:
            failures.append(error)
            continue
        if ROOTS.get(local_name(root)) == kind:
            return Capabilities(root, reply.address), reply.address
        said = f": {text_of(root)[:300]}" if "Exception" in local_name(root) else ""
        failures.append(BadXmlResponse(f"{reply.address} sent <{local_name(root)}>, not capabilities{said}"))
    raise failures[0]
