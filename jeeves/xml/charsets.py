"""Applies the charset of an HTTP header to the XML that came with it."""

import re

_SELF_DESCRIBING = re.compile(rb"\xef\xbb\xbf|\xff\xfe|\xfe\xff|\s*<\?xml[^>]*encoding")


def as_labelled(data: bytes, charset: str) -> bytes | str:
    """Labels are often wrong, so one counts only for bytes that name no encoding and are not UTF-8."""
    if charset and not data.isascii() and not _SELF_DESCRIBING.match(data):
        for encoding in ("utf-8", charset):
            try:
                return data.decode(encoding)
            except (ValueError, LookupError):
                continue
    return data
