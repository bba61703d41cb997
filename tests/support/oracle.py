"""What a query means, in plain Python with no index and no SQL: the measure of the search engine."""

import operator
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

import shapely

from jeeves import dates, words
from jeeves.boxes import Box
from jeeves.catalog.access import rights
from jeeves.catalog.record import Record
from jeeves.schemas import Fields
from jeeves.search import Field, Relation
from jeeves.search import query as q
from jeeves.search.entry import STEMMED
from jeeves.search.lexicon import stem

OPERATORS = {"<": operator.lt, "<=": operator.le, "=": operator.eq, ">=": operator.ge, ">": operator.gt}
COLUMNS = {
    Field.ID: "id",
    Field.IDENTIFIER: "uuid",
    Field.SCHEMA: "schema",
    Field.SOURCE: "source",
    Field.NODE: "node",
    Field.OWNER: "owner",
    Field.OWNER_GROUP: "owner_group",
    Field.RATING: "rating",
    Field.POPULARITY: "popularity",
    Field.DATE_STAMP: "date_stamp",
    Field.ADDED: "created",
    Field.CHANGED: "changed",
}
NAMES = (Field.IDENTIFIER, Field.SCHEMA, Field.SOURCE)
NUMBERS = (Field.ID, Field.NODE, Field.OWNER, Field.OWNER_GROUP, Field.RATING, Field.POPULARITY, Field.SCALE)
DATES = (
    *(Field.DATE_STAMP, Field.ADDED, Field.CHANGED, Field.CREATED, Field.PUBLISHED),
    *(Field.PERIOD, Field.PERIOD_BEGIN, Field.PERIOD_END),
)
_PREDICATES = {Relation.CONTAINS: "covers", Relation.WITHIN: "covered_by"}
_LETTER = "[a-z0-9]"


@dataclass(frozen=True)
class Known:
    """All that the catalogue was told of one record."""

    record: Record
    card: Fields
    other_text: tuple[str, ...]
    grants: dict
    categories: tuple[str, ...]

    def seen_by(self, viewer):
        return rights(viewer, self.record, self.grants).view

    def values(self, field):
        card = self.card
        if field in COLUMNS:
            found = [getattr(self.record, COLUMNS[field])]
        elif field in DATES:
            found = [span[field is Field.PERIOD_END] for span in self.spans(field)]
        elif field is Field.ANY:
            named = (Field.TITLE, Field.ABSTRACT, Field.KEYWORD)
            found = [*self.other_text, *(text for each in named for text in self.values(each))]
        else:
            found = {
                Field.TITLE: [card.title, *(other.title for other in card.translations)],
                Field.ABSTRACT: [card.abstract, *(other.abstract for other in card.translations)],
                Field.KEYWORD: card.keywords,
                Field.ORGANISATION: [contact.organisation for contact in card.contacts],
                Field.TYPE: [card.type],
                Field.FORMAT: card.formats,
                Field.RIGHTS: card.rights,
                Field.YEAR: [(card.published or card.created or card.date_stamp)[:4]],
                Field.SCALE: [int(scale.replace(" ", "")) for scale in card.scales],
                Field.CATEGORY: self.categories,
                Field.BOX: card.boxes,
            }[field]
        return [value for value in found if value not in ("", None)]

    def spans(self, field):
        if field in COLUMNS:
            return [(value, value) for value in self.values(field)]
        if field in (Field.CREATED, Field.PUBLISHED):
            written = getattr(self.card, field.name.lower())
            return [_span(written, written)] if written else []
        return [_span(period.begin, period.end) for period in self.card.periods]

    def passes(self, node):
        match node:
            case q.And(parts):
                return all(map(self.passes, parts))
            case q.Or(parts):
                return any(map(self.passes, parts))
            case q.Not(part):
                return not self.passes(part)
            case q.Words(field, text, similarity):
                typed = re.findall("[a-z0-9*?]+|[冰川水]+", folded(text))
                return bool(typed) and all(self._has(field, word, similarity) for word in typed)
            case q.Phrase(field, text) | q.Equals(Field.ANY as field, text):
                return bool(_words(text)) and any(_line(text) in _line(v) for v in self.values(field))
            case q.Equals(field, value) if field in DATES or field in NUMBERS:
                return self.passes(q.Compare(field, "=", value))
            case q.Equals(field, value, match_case):
                key = str if match_case else _key(field)
                return key(value) in map(key, self.values(field))
            case q.OneOf(field, values):
                return bool(set(map(str, values)) & set(map(str, self.values(field))))
            case q.Like(field, pattern):
                return self._fits(field, pattern)
            case q.Compare(field, sign, value) if field in DATES:
                first, last = _span(value, value)
                sides = ((v > last) - (v < first) for v in self.values(field))
                return any(OPERATORS[sign](side, 0) for side in sides)
            case q.Compare(field, sign, value):
                key = int if field in NUMBERS else _key(field)
                return any(OPERATORS[sign](key(v), key(value)) for v in self.values(field))
            case q.During(field, start, end):
                first, last = _span(start, end)
                edges = field in (Field.PERIOD_BEGIN, Field.PERIOD_END)
                spans = [(v, v) for v in self.values(field)] if edges else self.spans(field)
                return any(max(first, begin) <= min(last, finish) for begin, finish in spans)
            case q.Missing(field):
                open_end = {Field.PERIOD_BEGIN: dates.EARLIEST, Field.PERIOD_END: dates.LATEST}.get(field)
                return all(value == open_end for value in self.values(field))
            case q.Spatial(relation, shape):
                test = all if relation is Relation.DISJOINT else any
                return bool(self.card.boxes) and test(_lies(box, relation, shape) for box in self.card.boxes)
            case q.Granted(groups, operations):
                return any(set(operations) & set(self.grants.get(group, ())) for group in groups)
        raise NotImplementedError(node)

    def _has(self, field, typed, similarity):
        if not typed.isascii():
            return self.passes(q.Phrase(field, typed))
        held = [word for value in self.values(field) for word in _words(value)]
        if "*" in typed or "?" in typed:
            expression = typed.replace("*", ".*").replace("?", ".")
            return not typed.strip("*") or any(re.fullmatch(expression, word) for word in held)
        languages = tuple(code for code in STEMMED if code in self.card.languages or not self.card.languages)
        return any(word == typed or _akin(word, typed, similarity, languages) for word in held)

    def _fits(self, field, pattern):
        fold = _key(field)
        if field is not Field.ANY:
            expression = _expression(pattern, fold)
            return any(re.fullmatch(expression, fold(str(value))) for value in self.values(field))
        if not pattern.strip("%"):
            return bool(pattern)
        flat = fold(pattern)
        before = f"(?<!{_LETTER})" * bool(re.match("[a-z0-9_]", flat))
        after = f"(?!{_LETTER})" * bool(re.search(r"([a-z0-9]|(?<!\\)_)$", flat))
        text = "\n".join(map(fold, dict.fromkeys(self.values(field))))
        return bool(re.search(before + _expression(pattern, fold) + after, text))


@cache
def folded(text):
    return " ".join(words.fold(text).split())


@cache
def _key(field):
    """Identifiers differ in all but the case of ASCII letters."""
    return (lambda text: text.encode().lower().decode()) if field in NAMES else folded


@cache
def _expression(pattern, fold):
    """A sign that folding removes, such as °, leaves no space beside a wildcard."""
    expression = ""
    for piece in re.findall(r"%+|_|(?:\\.|[^%_])+", pattern):
        literal = re.sub(r"\\(.)", r"\1", piece)
        spaced = " " * literal.startswith(" ") + fold(literal) + " " * literal.endswith(" ")
        expression += {"%": r"[\s\S]*", "_": "."}.get(piece[0]) or re.escape(re.sub(" +", " ", spaced))
    return expression


@cache
def _words(text):
    return re.findall("[a-z0-9]+|[冰川水]", words.fold(text))


def _line(text):
    return f" {' '.join(_words(text))} "


@cache
def _span(start, end):
    return dates.read(start).start if start else dates.EARLIEST, dates.read(end).end if end else dates.LATEST


@cache
def _akin(one, other, similarity, languages):
    if similarity == 1 or not (one + other).isalpha():
        return False
    edits = _distance(one, other)
    if edits <= 3 and 1 - Fraction(edits, min(len(one), len(other))) > Fraction(str(similarity)):
        return True
    return any(len(stem(code, one)) > 2 and stem(code, one) == stem(code, other) for code in languages)


@cache
def _distance(one, other):
    if not (one and other):
        return len(one + other)
    changed = _distance(one[1:], other[1:]) + (one[0] != other[0])
    return min(changed, _distance(one[1:], other) + 1, _distance(one, other[1:]) + 1)


@cache
def _lies(box, relation, shape):
    return getattr(_on_the_map(box), _PREDICATES.get(relation, relation.value))(_on_the_map(shape))


@cache
def _on_the_map(shape):
    """On the flat map from -180 to 180, in two pieces if it runs over the edge."""
    if isinstance(shape, Box):
        box = shape.unwrapped().normal()
        spans = [(box.west, box.east)] if box.west <= box.east else [(box.west, 180), (-180, box.east)]
        corners = (shapely.MultiPoint([(x, y) for x in xs for y in (box.south, box.north)]) for xs in spans)
        return shapely.union_all([points.convex_hull for points in corners])
    geometry = shapely.from_wkt(shape)
    if geometry.bounds[2] <= 180:
        return geometry
    turned = (shapely.transform(geometry, lambda xy, turn=turn: xy - (turn, 0)) for turn in (0, 360))
    return shapely.union_all([piece & shapely.box(-180, -90, 180, 90) for piece in turned])
