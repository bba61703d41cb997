"""Reads the users of a GeoNetwork site from its reply to `xml.user.list`."""

from jeeves.accounts.passwords import is_legacy
from jeeves.accounts.users import DETAILS, LOCAL, User, profile_named
from jeeves.errors import BadFormat, BadParameter
from jeeves.xml import Element, local_name, text_of


def user_records(root: Element) -> list[Element]:
    records = root.findall("record")
    if not any(record.find("username") is not None for record in records):
        raise BadFormat(f"<{local_name(root)}> holds no users; save the reply of xml.user.list")
    return records


def read_user(record: Element) -> tuple[User, str]:
    """The user and their SHA-1 hash, which is empty if the record has none."""
    values = {local_name(child).lower(): text_of(child) for child in record.iterchildren("*")}
    profile, password = profile_named(values.get("profile", "")), values.get("password", "").lower()
    if profile is None:
        raise BadParameter("profile", values.get("profile", ""))
    method = "shibboleth" if password == "via shibboleth" else LOCAL
    details = (values.get(name, "") for name in DETAILS)
    user = User(0, values.get("username", ""), profile, frozenset(), method, *details)
    return user, password if is_legacy(password) else ""
