"""The Bib-1 diagnostics: the numbered ways in which a server refuses."""

from enum import IntEnum

from jeeves.errors import BadServerResponse
from jeeves.net.z3950 import ber
from jeeves.net.z3950.ber import Kind, Node

_BIB1 = "1.2.840.10003.4.1"


class Condition(IntEnum):
    """The names, in lower case, are the messages."""

    PERMANENT_SYSTEM_ERROR = 1
    TEMPORARY_SYSTEM_ERROR = 2
    UNSUPPORTED_SEARCH = 3
    TOO_MANY_OPERATORS = 6
    PRESENT_REQUEST_OUT_OF_RANGE = 13
    ERROR_IN_PRESENTING_RECORDS = 14
    RECORD_TOO_LARGE = 17
    RESULT_SET_EXISTS = 21
    UNSUPPORTED_ELEMENT_SET = 25
    NO_SUCH_RESULT_SET = 30
    UNSPECIFIED_ERROR = 100
    UNSUPPORTED_QUERY_TYPE = 107
    MALFORMED_QUERY = 108
    DATABASE_UNAVAILABLE = 109
    UNSUPPORTED_OPERATOR = 110
    UNSUPPORTED_ATTRIBUTE_TYPE = 113
    UNSUPPORTED_USE_ATTRIBUTE = 114
    UNSUPPORTED_RELATION = 117
    UNSUPPORTED_STRUCTURE = 118
    UNSUPPORTED_POSITION = 119
    UNSUPPORTED_TRUNCATION = 120
    UNSUPPORTED_ATTRIBUTE_SET = 121
    UNSUPPORTED_COMPLETENESS = 122
    UNSUPPORTED_ATTRIBUTE_COMBINATION = 123
    MALFORMED_TERM = 125
    ILLEGAL_TERM_FOR_ATTRIBUTE = 126
    ILLEGAL_RESULT_SET_NAME = 128
    UNSUPPORTED_TERM_TYPE = 229
    NO_SUCH_DATABASE = 235
    ACCESS_TO_DATABASE_DENIED = 236
    RECORD_NOT_AVAILABLE_IN_SYNTAX = 238
    UNSUPPORTED_RECORD_SYNTAX = 239
    UNSUPPORTED_ADDITIONAL_RANGES = 243
    UNSUPPORTED_COMPOSITION = 244
    UNSUPPORTED_RESTRICTION = 245
    RECORD_DELETED = 1028


_MESSAGES = {condition.value: condition.name.lower().replace("_", " ") for condition in Condition}


class Diagnostic(BadServerResponse):
    """A refusal, of a whole request or of one record."""

    def __init__(self, condition: int, detail: object = "") -> None:
        self.condition, self.detail = int(condition), str(detail)[:300]
        cause = f"{_MESSAGES.get(self.condition, 'refused')} (diagnostic {self.condition})"
        super().__init__(f"{cause}: {self.detail}" if self.detail else cause)

    def parts(self, version: int) -> tuple[Node, ...]:
        """Those of a DefaultDiagFormat. Version 2 has only ASCII."""
        detail = ber.text(ber.GENERAL_STRING, self.detail, Kind.UNIVERSAL)
        if version < 3:
            detail = Node(ber.VISIBLE_STRING, self.detail.encode("ascii", "replace"), Kind.UNIVERSAL)
        return ber.oid(_BIB1), ber.number(ber.INTEGER, self.condition, Kind.UNIVERSAL), detail

    @classmethod
    def read(cls, node: Node) -> "Diagnostic":
        if node.tag == ber.EXTERNAL:
            return cls(Condition.UNSPECIFIED_ERROR)
        return cls(node.need(ber.INTEGER, Kind.UNIVERSAL).number, "".join(p.text for p in node.parts[2:3]))
