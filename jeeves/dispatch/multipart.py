"""Splits a multipart body into its parts as it arrives, within the limits."""

import io
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from werkzeug import Request
from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.http import parse_options_header
from werkzeug.sansio.multipart import Data, Epilogue, Event, Field, File, MultipartDecoder, NeedData

from jeeves.errors import BadFormat, LimitExceeded, UploadTooBig
from jeeves.limits import MB, Limits

_CHUNK = 64 * 1024
_IN_MEMORY = 32 * 1024


@dataclass
class Part:
    """A field, whose `filename` is None, or a file."""

    name: str
    filename: str | None
    content_type: str
    charset: str
    content: IO[bytes]
    size: int = 0


def read_parts(http: Request, limits: Limits, scratch: Path, cleanup: ExitStack) -> Iterator[Part]:
    """Each part once it is whole. werkzeug's own parser bounds one text field, but not their sum."""
    scratch.mkdir(parents=True, exist_ok=True)
    count = text_size = 0
    for event in _events(http, limits.upload_size):
        if isinstance(event, Field | File):
            count += 1
            if count > limits.parameters:
                raise LimitExceeded(f"the request has more than {limits.parameters} parameters")
            part = _begin(event, scratch, cleanup)
        elif isinstance(event, Data):
            text_size += len(event.data) if part.filename is None else 0
            if text_size > limits.request_size:
                raise UploadTooBig(
                    f"the text fields are larger than the limit of {limits.request_size} bytes"
                )
            part.size += part.content.write(event.data)
            if not event.more_data:
                part.content.seek(0)
                yield part


def _begin(event: Field | File, scratch: Path, cleanup: ExitStack) -> Part:
    kind, options = parse_options_header(event.headers.get("Content-Type", ""))
    part = Part(event.name or "", None, kind.lower(), options.get("charset", "utf-8"), io.BytesIO())
    if isinstance(event, File):
        part.filename = event.filename
        part.content = cleanup.enter_context(tempfile.SpooledTemporaryFile(_IN_MEMORY, dir=str(scratch)))  # noqa: SIM115
    return part


def _events(http: Request, most: int) -> Iterator[Event]:
    too_big = UploadTooBig(f"the upload is larger than the limit of {most} bytes")
    if (http.content_length or 0) > most:
        raise too_big
    boundary = http.mimetype_params.get("boundary", "")
    if not boundary:
        raise BadFormat("the multipart request names no boundary in its Content-Type")
    decoder, size = MultipartDecoder(boundary.encode("latin-1", "replace"), max_form_memory_size=MB), 0
    try:
        while not isinstance(event := decoder.next_event(), Epilogue):
            if isinstance(event, NeedData):
                chunk = http.stream.read(_CHUNK)
                size += len(chunk)
                if size > most:
                    raise too_big
                decoder.receive_data(chunk or None)
            else:
                yield event
    except (ValueError, RequestEntityTooLarge):
        raise BadFormat("the multipart request is cut short, or a part has no proper heading") from None
