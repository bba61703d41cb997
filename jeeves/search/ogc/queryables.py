"""The properties that CSW clients name, and the fields that each stands for."""

import re
from dataclasses import dataclass

from jeeves.errors import BadParameter
from jeeves.search.fields import DATE_COLUMNS, DATES, Field


@dataclass(frozen=True)
class Queryable:
    """A test holds if it holds of any of the fields. The first of them gives the order."""

    name: str
    fields: tuple[Field, ...]

    @property
    def field(self) -> Field:
        return self.fields[0]

    @property
    def is_date(self) -> bool:
        return self.field in (*DATES, *DATE_COLUMNS, Field.PERIOD_BEGIN, Field.PERIOD_END)


DUBLIN_CORE = {
    "csw:AnyText": (Field.ANY,),
    "dc:identifier": (Field.IDENTIFIER,),
    "dc:title": (Field.TITLE,),
    "dct:alternative": (Field.ALTERNATE_TITLE,),
    "dct:abstract": (Field.ABSTRACT,),
    "dc:subject": (Field.KEYWORD, Field.TOPIC),
    "dc:type": (Field.TYPE,),
    "dc:format": (Field.FORMAT,),
    "dc:date": (Field.DATE,),
    "dct:modified": (Field.DATE_STAMP,),
    "dc:creator": (Field.CREATOR,),
    "dc:publisher": (Field.PUBLISHER,),
    "dc:contributor": (Field.CONTRIBUTOR,),
    "dc:language": (Field.RESOURCE_LANGUAGE, Field.LANGUAGE),
    "dc:relation": (Field.RELATION, Field.PARENT, Field.OPERATES_ON),
    "dc:rights": (Field.RIGHTS,),
    "dc:source": (Field.LINEAGE,),
    "dct:temporal": (Field.PERIOD,),
    "ows:BoundingBox": (Field.BOX,),
}
ISO = {
    "apiso:AnyText": (Field.ANY,),
    "apiso:Identifier": (Field.IDENTIFIER,),
    "apiso:Title": (Field.TITLE,),
    "apiso:AlternateTitle": (Field.ALTERNATE_TITLE,),
    "apiso:Abstract": (Field.ABSTRACT,),
    "apiso:Subject": (Field.KEYWORD, Field.TOPIC),
    "apiso:TopicCategory": (Field.TOPIC,),
    "apiso:KeywordType": (Field.KEYWORD_TYPE,),
    "apiso:HasSecurityConstraints": (Field.CLASSIFIED,),
    "apiso:GeographicDescriptionCode": (Field.PLACE_CODE,),
    "apiso:Type": (Field.TYPE,),
    "apiso:Format": (Field.FORMAT,),
    "apiso:Modified": (Field.DATE_STAMP,),
    "apiso:CreationDate": (Field.CREATED,),
    "apiso:RevisionDate": (Field.REVISED,),
    "apiso:PublicationDate": (Field.PUBLISHED,),
    "apiso:TempExtent_begin": (Field.PERIOD_BEGIN,),
    "apiso:TempExtent_end": (Field.PERIOD_END,),
    "apiso:OrganisationName": (Field.ORGANISATION,),
    "apiso:Language": (Field.LANGUAGE,),
    "apiso:ResourceLanguage": (Field.RESOURCE_LANGUAGE,),
    "apiso:ResourceIdentifier": (Field.RESOURCE_ID,),
    "apiso:ParentIdentifier": (Field.PARENT,),
    "apiso:Denominator": (Field.SCALE,),
    "apiso:CRS": (Field.CRS,),
    "apiso:BoundingBox": (Field.BOX,),
    "apiso:ServiceType": (Field.SERVICE_TYPE,),
    "apiso:ServiceTypeVersion": (Field.SERVICE_VERSION,),
    "apiso:Operation": (Field.OPERATION,),
    "apiso:CouplingType": (Field.COUPLING,),
    "apiso:OperatesOn": (Field.OPERATES_ON,),
}
ADDITIONAL = {
    "Keyword": (Field.KEYWORD,),
    "Lineage": (Field.LINEAGE,),
    "Protocol": (Field.PROTOCOL,),
    "Category": (Field.CATEGORY,),
    "SiteId": (Field.SOURCE,),
    "Schema": (Field.SCHEMA,),
    "Changed": (Field.CHANGED,),
    "Rating": (Field.RATING,),
    "Popularity": (Field.POPULARITY,),
}
# GeoNetwork's own names, further terms of Dublin Core, and the last steps of paths into ISO 19139.
_SPELLINGS = {
    "anytext": "any",
    "identifier": "fileid fileidentifier uuid",
    "abstract": "description",
    "type": "hierarchylevel",
    "modified": "changedate datestamp",
    "creationdate": "created createdate",
    "publicationdate": "issued",
    "topiccategory": "topiccat",
    "organisationname": "organizationname orgname",
    "parentidentifier": "ispartof parentid parentuuid",
    "relation": "association",
    "rights": "accessrights license accessconstraints otherconstraints conditionapplyingtoaccessanduse",
    "boundingbox": "envelope geometry geom spatial wgs84boundingbox ex_geographicboundingbox",
    "protocol": "onlineresourcetype",
}
_BY_NAME = {name: Queryable(name, fields) for name, fields in (ADDITIONAL | ISO | DUBLIN_CORE).items()}
_BY_STEP = {name.rpartition(":")[2].lower(): found for name, found in _BY_NAME.items()}
_BY_STEP |= {other: _BY_STEP[name] for name, others in _SPELLINGS.items() for other in others.split()}
_VALUE_STEP = re.compile(r"/(gco:\w+|gmx:Anchor|text\(\)|@codeListValue|gmd:\w+Code)(?=/|$)")


def last_step(path: str) -> str:
    """A property's name without its prefix, its letter case, or the path that leads to it."""
    return _VALUE_STEP.sub("", path.strip()).rpartition("/")[2].rpartition(":")[2].lower()


def queryable(path: str, parameter: str = "Constraint") -> Queryable:
    if found := _BY_NAME.get(path) or _BY_STEP.get(last_step(path)):
        return found
    if not path:
        raise BadParameter(parameter, reason="lacks the name of a property")
    raise BadParameter(parameter, path, "is not one of the queryables that the capabilities list")
