"""Parses OGC Filter Encoding 1.1, and the spellings of 1.0 that clients still send."""

from jeeves.limits import Limits
from jeeves.search import query as q
from jeeves.search.ogc import predicates, shapes
from jeeves.search.ogc.predicates import Budget, fault
from jeeves.search.ogc.queryables import Queryable, queryable
from jeeves.xml import Element, local_name, text_of

COMPARISONS = {
    "propertyisequalto": "=",
    "propertyisnotequalto": "<>",
    "propertyislessthan": "<",
    "propertyislessthanorequalto": "<=",
    "propertyislessthanequalto": "<=",
    "propertyisgreaterthan": ">",
    "propertyisgreaterthanorequalto": ">=",
    "propertyisgreaterthanequalto": ">=",
}
_IDS = ("featureid", "gmlobjectid", "recordid", "resourceid")
_PROPERTY = ("propertyname", "valuereference")


def read_filter(root: Element, limits: Limits) -> q.Query:
    """An empty `Filter` is `EVERYTHING`."""
    if _name(root) != "filter":
        raise fault("is not an ogc:Filter", local_name(root))
    parts = _children(root)
    if len(parts) > 1 and not all(_name(part) in _IDS for part in parts):
        raise fault("has several operators side by side; join them with And or Or")
    if len(parts) > 1:
        return predicates.identified(map(_identifier, parts))
    return _operator(parts[0], Budget(limits), 0) if parts else q.EVERYTHING


def _operator(element: Element, budget: Budget, depth: int) -> q.Query:
    budget.enter(depth)
    name = _name(element)
    if name in ("and", "or", "not"):
        parts = [_operator(child, budget, depth + 1) for child in element.iterchildren("*")]
        if not parts or (name == "not" and len(parts) > 1):
            raise fault(f"has {len(parts)} operands", local_name(element))
        return q.Not(parts[0]) if name == "not" else (q.all_of if name == "and" else q.any_of)(parts)
    budget.spend()
    if name in _IDS:
        return predicates.identified([_identifier(element)])
    if name in predicates.RELATIONS:
        return _spatial(element, name)
    if name in COMPARISONS:
        subject, literal, mirrored = _operands(element)
        operator = predicates.MIRRORED[COMPARISONS[name]] if mirrored else COMPARISONS[name]
        match_case = _attributes(element).get("matchcase", "").strip().lower() not in ("false", "0")
        return predicates.compare(subject, operator, literal, match_case)
    if name == "propertyislike":
        given = _attributes(element)
        subject, pattern, _ = _operands(element)
        escape = given.get("escapechar", given.get("escape", "\\"))
        return predicates.like(
            subject,
            pattern.strip(),
            given.get("wildcard") or "%",
            given.get("singlechar", "_"),
            "\\" if escape == "\\\\" else escape,  # as the GeoNetwork manual writes it
        )
    if name == "propertyisbetween":
        lower, upper = (_boundary(element, side) for side in ("LowerBoundary", "UpperBoundary"))
        return predicates.between(_subject(element), lower, upper)
    if name in ("propertyisnull", "propertyisnil"):
        return predicates.is_null(_subject(element))
    raise fault("is not an operator of Filter 1.1", local_name(element))


def _operands(element: Element) -> tuple[Queryable, str, bool]:
    """The property, the literal, and whether the literal came first."""
    operands = _children(element)
    literals = [operand for operand in operands if _name(operand) == "literal"]
    if len(operands) != 2 or len(literals) != 1:
        raise fault("takes one PropertyName and one Literal", local_name(element))
    return _subject(element), "".join(literals[0].itertext()), operands[0] is literals[0]


def _subject(element: Element) -> Queryable:
    for child in _children(element):
        if _name(child) in _PROPERTY:
            return queryable(text_of(child))
    raise fault("needs a PropertyName; functions and arithmetic are not supported", local_name(element))


def _boundary(element: Element, side: str) -> str:
    found = element.find(f"{{*}}{side}")
    if found is None or any(_name(child) != "literal" for child in _children(found)):
        raise fault(f"needs a {side} that holds a Literal", local_name(element))
    return text_of(found)


def _spatial(element: Element, name: str) -> q.Query:
    operands = _children(element)
    geometries = [operand for operand in operands if _name(operand) not in (*_PROPERTY, "distance")]
    if len(geometries) != 1:
        raise fault("takes one geometry", local_name(element))
    named = any(_name(operand) in _PROPERTY and text_of(operand) for operand in operands)
    geometry = geometries[0]
    shape = shapes.read_gml(
        next(geometry.iterchildren("*"), geometry) if _name(geometry) == "literal" else geometry
    )
    if name in ("dwithin", "beyond"):
        distance = element.find("{*}Distance")
        if distance is None:
            raise fault("needs a Distance", local_name(element))
        shape = shapes.grown(shape, text_of(distance), distance.get("units") or distance.get("uom") or "m")
    subject = _subject(element) if named else queryable("ows:BoundingBox")
    return predicates.spatial(subject, name, shape, shape_first=named and operands[0] is geometry)


def _identifier(element: Element) -> str:
    given = _attributes(element)
    if found := (given.get("fid") or given.get("id") or given.get("rid") or text_of(element)).strip():
        return found
    raise fault("names no record", local_name(element))


def _name(element: Element) -> str:
    return local_name(element).lower()


def _children(element: Element) -> list[Element]:
    return list(element.iterchildren("*"))


def _attributes(element: Element) -> dict[str, str]:
    return {name.rpartition("}")[2].lower(): value for name, value in element.items()}
