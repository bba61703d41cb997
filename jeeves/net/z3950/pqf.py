"""Reads the Prefix Query Format, in which people write Type-1 queries: `@and @attr 1=4 soil maps`."""

import re

from jeeves.net.z3950 import rpn

_TOKEN = re.compile(r'"((?:\\.|[^"\\])*+)"|\{([^}]*+)\}|(\S+)', re.DOTALL)
_ATTRIBUTE = re.compile(r"([0-9]{1,9})=(?:([0-9]{1,9})|(.+))")
_SETS = {"bib1": rpn.BIB1, "gils": rpn.GILS, "geo": rpn.GEO}
_OPERATORS = {f"@{operator.name.lower()}": operator for operator in rpn.Operator}
_DEEPEST = 200
_LONGEST = 20_000


def read_pqf(text: str) -> rpn.Rpn:
    """Raises ValueError, with a cause that follows the query's name."""
    if len(text) > _LONGEST:
        raise ValueError(f"is longer than {_LONGEST} characters")
    reader = _Reader(text)
    query = reader.query((), rpn.BIB1, 0)
    if reader.tokens:
        raise ValueError("goes on after its end; join terms with @and, or quote them")
    return query


class _Reader:
    def __init__(self, text: str) -> None:
        self.tokens = list(_TOKEN.finditer(text))[::-1]

    def query(self, attributes: tuple[rpn.Attribute, ...], common: str, depth: int) -> rpn.Rpn:
        if depth > _DEEPEST:
            raise ValueError(f"is nested more than {_DEEPEST} deep")
        word, bare = self._next()
        while bare and word in ("@attr", "@attrset"):
            if word == "@attrset":
                common = _set(self._next()[0])
            else:
                new = self._attribute(common)
                attributes = (*(old for old in attributes if old.type != new.type), new)
            word, bare = self._next()
        if bare and word in _OPERATORS:
            left = self.query(attributes, common, depth + 1)
            return rpn.Operation(_OPERATORS[word], left, self.query(attributes, common, depth + 1))
        if bare and word.startswith("@"):
            raise ValueError(f"has {word}, which is not one of @and, @or, @not, @attr and @attrset")
        if bare and word.startswith('"'):
            raise ValueError("has a quotation that is not closed")
        return rpn.Term(word, attributes)

    def _attribute(self, common: str) -> rpn.Attribute:
        word = self._next()[0]
        if "=" not in word:
            common, word = _set(word), self._next()[0]
        if not (found := _ATTRIBUTE.fullmatch(word)):
            raise ValueError(f"has {word} where an attribute such as 1=4 belongs")
        return rpn.Attribute(int(found[1]), found[3] or int(found[2]), common)

    def _next(self) -> tuple[str, bool]:
        """A word, and whether it stood without quotes."""
        if not self.tokens:
            raise ValueError("ends where a term should follow")
        quoted, braced, bare = self.tokens.pop().groups()
        return bare or braced or re.sub(r"\\(.)", r"\1", quoted or ""), bool(bare)


def _set(name: str) -> str:
    if re.fullmatch(r"[0-2](\.[0-9]{1,9}){1,10}", name):
        return name
    if known := _SETS.get(name.lower().replace("-", "").removesuffix("attset")):
        return known
    raise ValueError(f"names the attribute set {name}, which is not bib-1, gils, geo or an OID")
