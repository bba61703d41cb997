"""Makes the documents of a harvest list from a folder of EML."""

import hashlib
import os
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from lxml import etree

from jeeves.errors import JeevesError, UnknownSchema
from jeeves.folders import walk
from jeeves.harvest.lists.eml import accept
from jeeves.harvest.lists.listing import Listed, split_docid


@dataclass
class Built:
    documents: dict[str, Listed] = field(default_factory=dict)  # by key
    notes: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)  # files that are left out


def build_list(folder: Path, base_url: str, scope: str) -> Built:
    """`scope` is for documents whose packageId and file name are no docid."""
    built = Built()

    def unreadable(path: Path, error: OSError) -> None:
        built.failures.append(f"{path.relative_to(folder)}: {error.strerror}")

    for path in walk(folder, (".xml", ".eml"), True, unreadable):
        try:
            _add(built, path, path.relative_to(folder).as_posix(), base_url, scope)
        except UnknownSchema as error:
            built.notes.append(str(error))
        except JeevesError as error:
            built.failures.append(str(error))
        except OSError as error:
            unreadable(path, error)
    return built


def _add(built: Built, path: Path, name: str, base_url: str, scope: str) -> None:
    if not path.is_file():
        raise OSError(0, "this is not an ordinary file")
    accepted = accept(path.read_bytes(), name)
    docid = split_docid(accepted.package_id) or split_docid(path.stem)
    # The same path always gives the same identifier, and saving the file raises its revision.
    made_up = scope, int(hashlib.sha256(os.fsencode(name)).hexdigest()[:12], 16), int(path.stat().st_mtime)
    url = f"{base_url.rstrip('/')}/{quote(os.fsencode(name))}"
    document = Listed(*(docid or made_up), etree.QName(accepted.root).namespace, url)
    if not docid:
        built.notes.append(
            f'{name}: the packageId "{accepted.package_id}" is no docid; listed as {document.docid}'
        )
    twin = built.documents.get(document.key)
    if twin and twin.revision == document.revision:
        built.failures.append(f"{name}: {document.docid} is already the docid of {twin.url}")
    elif twin:
        older, built.documents[document.key] = sorted((twin, document), key=lambda listed: listed.revision)
        built.notes.append(f"{older} is left out for a later revision")
    else:
        built.documents[document.key] = document
