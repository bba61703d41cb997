"""What the names of users, groups and categories have in common, and the labels of the last two."""

import json
import re
import unicodedata
from collections.abc import Mapping

from jeeves.errors import BadParameter
from jeeves.store.seed import LANGUAGES

_LONGEST = 255


def checked_name(parameter: str, name: str) -> str:
    name = name.strip()
    if not name:
        raise BadParameter(parameter)
    if len(name) > _LONGEST:
        raise BadParameter(parameter, name, f"is longer than {_LONGEST} characters")
    if any(unicodedata.category(character) in ("Cc", "Cs") for character in name):
        raise BadParameter(parameter, name, "holds a control character")
    return name


def folded(name: str) -> str:
    """The same for names that differ only in letter case or in how an accent is encoded."""
    return unicodedata.normalize("NFKC", name).casefold()


def stored_labels(name: str, labels: Mapping[str, str], old_name: str = "") -> str:
    """JSON with a label for each of the site's languages. One that was never translated follows the name."""
    for language in labels:
        if not re.fullmatch("[a-z]{2,3}", language):
            raise BadParameter("label", language, "is not a language code such as en")
    own = {language: label for language, label in labels.items() if label not in ("", old_name)}
    return json.dumps(dict.fromkeys(LANGUAGES, name) | own)
