"""The error document."""

import re
import traceback
from copy import deepcopy
from pathlib import Path

from lxml import etree

from jeeves.errors import BadParameter, JeevesError
from jeeves.xml import E, Element, local_name

_SECRET = re.compile("password|passwd|token|secret", re.IGNORECASE)
_FRAMES = 10


def error_document(error: Exception, language: str = "", service: str = "", debug: bool = False) -> Element:
    """Describe an exception. What an unexpected one says is shown only when debugging."""
    known = error if isinstance(error, JeevesError) else None
    if known:
        message, subject = known.message, known.subject
    else:
        message, subject = (str(error) if debug else "An unexpected error occurred; the log has it"), None
    if isinstance(error, BadParameter) and _SECRET.search(message):
        subject = ""
    if isinstance(subject, etree._Element):
        subject = without_secrets(subject)
    frames = reversed(traceback.extract_tb(error.__traceback__)[-_FRAMES:]) if debug else ()
    return E.error(
        E.message(message),
        E("class", type(error).__name__),
        E.stack(
            E.at({"class": Path(f.filename).stem}, file=Path(f.filename).name, line=f.lineno, method=f.name)
            for f in frames
        ),
        None
        if subject is None
        else E.object(subject if isinstance(subject, etree._Element) else str(subject)),
        E.request(E.language(language), E.service(service)) if service else None,
        E.reason(error.reason) if isinstance(error, BadParameter) else None,
        id=known.id if known else "error",
    )


def without_secrets(request: Element) -> Element:
    """A copy of a request that is safe to echo."""
    copy = deepcopy(request)
    copy.tail = None
    for element in copy.iter("*"):
        if _SECRET.search(local_name(element)) or _SECRET.search(element.get("name", "")):
            element.text = None
        for attribute in filter(_SECRET.search, element.keys()):
            element.set(attribute, "")
    return copy


def is_secret(name: str) -> bool:
    """Whether a parameter of this name must never be echoed."""
    return bool(_SECRET.search(name))
