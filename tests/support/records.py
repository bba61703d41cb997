"""Makes small records of our own, and puts them into a site."""

from xml.sax.saxutils import escape

from jeeves.catalog import Change
from jeeves.catalog.record import PUBLIC


def _text(tag, value):
    return (
        f"<gmd:{tag}><gco:CharacterString>{escape(value)}</gco:CharacterString></gmd:{tag}>" if value else ""
    )


def _box(west, south, east, north):
    sides = {
        "westBoundLongitude": west,
        "eastBoundLongitude": east,
        "southBoundLatitude": south,
        "northBoundLatitude": north,
    }
    inner = "".join(
        f"<gmd:{tag}><gco:Decimal>{side}</gco:Decimal></gmd:{tag}>" for tag, side in sides.items()
    )
    inner = f"<gmd:EX_GeographicBoundingBox>{inner}</gmd:EX_GeographicBoundingBox>"
    return f"<gmd:geographicElement>{inner}</gmd:geographicElement>"


def iso(
    identifier="",
    title="Untitled",
    abstract="Nothing to add.",
    keywords=(),
    boxes=(),
    date="2020-01-01T10:00:00",
    language="eng",
    organisation="Survey Office",
):
    """A valid ISO 19139 record, as bytes. A box is (west, south, east, north)."""
    words = "".join(_text("keyword", keyword) for keyword in keywords)
    words = (
        words
        and f"<gmd:descriptiveKeywords><gmd:MD_Keywords>{words}</gmd:MD_Keywords></gmd:descriptiveKeywords>"
    )
    extent = "".join(_box(*box) for box in boxes)
    extent = extent and f"<gmd:extent><gmd:EX_Extent>{extent}</gmd:EX_Extent></gmd:extent>"
    stamp = "DateTime" if "T" in date else "Date"
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco">
  {_text("fileIdentifier", identifier)}{_text("language", language)}
  <gmd:contact><gmd:CI_ResponsibleParty>{_text("organisationName", organisation)}
    <gmd:role><gmd:CI_RoleCode codeList="#CI_RoleCode" codeListValue="pointOfContact"/></gmd:role>
  </gmd:CI_ResponsibleParty></gmd:contact>
  <gmd:dateStamp><gco:{stamp}>{date}</gco:{stamp}></gmd:dateStamp>
  <gmd:identificationInfo><gmd:MD_DataIdentification>
    <gmd:citation><gmd:CI_Citation>{_text("title", title)}
      <gmd:date gco:nilReason="unknown"/></gmd:CI_Citation></gmd:citation>
    {_text("abstract", abstract)}{words}{_text("language", language or "und")}{extent}
  </gmd:MD_DataIdentification></gmd:identificationInfo>
</gmd:MD_Metadata>
""".encode()


def with_polygon(document, gml):
    """A record from `iso` with a bounding polygon, whose GML has no prefixes."""
    inner = f'<gmd:polygon xmlns="http://www.opengis.net/gml/3.2">{gml}</gmd:polygon>'
    for tag in ("EX_BoundingPolygon", "geographicElement", "EX_Extent", "extent"):
        inner = f"<gmd:{tag}>{inner}</gmd:{tag}>"
    return document.replace(b"</gmd:MD_DataId", inner.encode() + b"</gmd:MD_DataId")


def with_links(document, *links, thumbnail=""):
    """A record from `iso` with online resources, each (address, protocol, name), and a thumbnail."""
    online = "".join(
        f"<gmd:onLine><gmd:CI_OnlineResource><gmd:linkage><gmd:URL>{escape(url)}</gmd:URL></gmd:linkage>"
        f"{_text('protocol', protocol)}{_text('name', name)}</gmd:CI_OnlineResource></gmd:onLine>"
        for url, protocol, name in links
    )
    for tag in ("MD_DigitalTransferOptions", "transferOptions", "MD_Distribution", "distributionInfo"):
        online = f"<gmd:{tag}>{online}</gmd:{tag}>"
    picture = _text("fileName", thumbnail)
    for tag in ("MD_BrowseGraphic", "graphicOverview") if thumbnail else ():
        picture = f"<gmd:{tag}>{picture}</gmd:{tag}>"
    document = document.replace(b"</gmd:abstract>", b"</gmd:abstract>" + picture.encode())
    return document.replace(b"</gmd:MD_Metadata>", online.encode() + b"</gmd:MD_Metadata>")


def put(site, *documents, grants=PUBLIC, owner=1, **more):
    """Store documents as local records, public by default. `more` is for `Change`. Returns the records."""
    source = more.pop("source", site.sources.own().uuid)
    changes = [
        Change(site.preparer.prepare(d), owner=owner, source=source, grants=grants, **more) for d in documents
    ]
    return site.writer.save(changes, "test")
