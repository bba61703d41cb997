"""Turns the bytes of an XML file into UTF-8, whatever the file says about itself."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']""")
_PIECE = 64 * 1024
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
# As in browsers, the five bytes that Windows-1252 leaves out read as Latin-1.
_CP1252 = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))


def to_utf8(data: bytes) -> tuple[bytes, str]:
    """The UTF-8 bytes, and a description of the repair if the label was wrong.

    Raises ValueError when the bytes fit neither their label nor a safe guess.
    """
    if wide := _wide_encoding(data):
        try:
            data = data.decode(wide).encode().removeprefix(codecs.BOM_UTF8)
        except UnicodeError as error:
            raise ValueError(f"the file is cut short or is not valid {wide.upper()}") from error
        label = _label(data)
        mislabelled = label and not label.lower().startswith((wide[:6], "unicode", "ucs"))
        return data, f"declared {label} but written in {wide.upper()}" if mislabelled else ""
    data = data.removeprefix(codecs.BOM_UTF8)
    label = _label(data)
    codec = _codec(label or "utf-8")
    if codec.startswith(("utf-16", "utf-32")):
        codec = ""
    if data.isascii() and not codec.startswith("iso2022"):
        return data, "" if codec else f"declared {label} but written in UTF-8"
    if not codec.startswith("iso2022") and is_utf8(data):
        return data, "" if codec == "utf-8" else f"declared {label} but written in UTF-8"
    if codec in ("iso8859-1", "cp1252"):
        windows = codec != "cp1252" and re.search(rb"[\x80-\x9f]", data)
        return _as_cp1252(data).encode(), f"declared {label} but written in Windows-1252" if windows else ""
    if codec in ("utf-8", "ascii") or (not codec and label.lower().startswith(("utf", "ansi"))):
        return _mended(data).encode(), f"not valid {label or 'UTF-8'}; read as Windows-1252"
    if not codec:
        raise ValueError(f'the declared encoding, "{label}", is not known; save the file as UTF-8')
    try:
        return data.decode(codec).encode(), ""
    except UnicodeError as error:
        raise ValueError(f"the file is not valid {label}, as it declares; save it as UTF-8") from error


def _wide_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if len(data) >= 4 and data[0] and data[2] and not data[1] and not data[3]:
        return "utf-16-le"
    if len(data) >= 4 and data[1] and data[3] and not data[0] and not data[2]:
        return "utf-16-be"
    return ""


def _label(data: bytes) -> str:
    match = _DECLARED.search(data, 0, 4096)
    if not match or re.search(rb"<\w", re.sub(rb"(?s)<!--.*?-->", b"", data[: match.start()])):
        return ""  # none, or that of a document quoted inside this one
    return match[1].decode("latin-1")


def _codec(label: str) -> str:
    try:
        b"<<<<".decode(label, "ignore")  # refuses codecs that are not text encodings
        return codecs.lookup(label).name
    except (LookupError, ValueError):
        return ""


def is_utf8(data: bytes) -> bool:
    """A piece at a time, since the text of a large reply may take four times its size."""
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for start in range(0, len(data), _PIECE):
            decoder.decode(data[start : start + _PIECE], final=start + _PIECE >= len(data))
    except UnicodeDecodeError:
        return False
    return True


def _as_cp1252(data: bytes) -> str:
    return data.decode("latin-1").translate(_CP1252)


def _mended(data: bytes) -> str:
    """Windows-1252, or UTF-8 with Windows-1252 pasted into it, by which explains more of the bytes."""
    text = data.decode("utf-8", "surrogateescape")
    stray = len(_STRAY_BYTE.findall(text))
    sound = sum(not character.isascii() for character in text) - stray
    if sound == 0 or (sound < stray and not re.search(rb"\xc3[\x80-\xbf]|\xe2\x80", data)):
        return _as_cp1252(data)
    return _STRAY_BYTE.sub(lambda match: _CP1252[ord(match[0]) - 0xDC00], text)
