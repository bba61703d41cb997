"""Makes and reads MEF archives, attached files and images."""

import io
import warnings
import zipfile

from PIL import Image

from jeeves.catalog import Access, Attachment


def attach(site, record, public=(), private=(), changed="2021-03-04T05:06:07"):
    """Give a record these files, each a name and its bytes, in place of those it has."""
    files = [
        Attachment(access, name, (stored := site.files.put(content)).digest, stored.size, changed)
        for access, listed in ((Access.PUBLIC, public), (Access.PRIVATE, private))
        for name, content in dict(listed).items()
    ]
    site.writer.set_attachments({record.id: files})


def files_of(site, uuid):
    """The bytes of a record's files, by `access/name`."""
    id = site.records.find(uuid).id
    listed = site.records.attachments([id]).get(id, [])
    return {f"{file.access}/{file.name}": site.files.path(file.digest).read_bytes() for file in listed}


def zip_of(members):
    """From a dict, or from pairs if a name is to repeat."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for name, content in members.items() if isinstance(members, dict) else members:
            archive.writestr(name, content)
    return data.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def info_xml(uuid="", general="", rest="", version="1.1"):
    identity = f"<uuid>{uuid}</uuid><siteId>far-site</siteId><siteName>Far Atlas</siteName>" if uuid else ""
    return f"""<info version="{version}"><general>{general}{identity}
      <createDate>2015-01-02T03:04:05</createDate><changeDate>2016-02-03T04:05:06</changeDate>
      </general>{rest}</info>"""


def picture(width=40, height=20, format="PNG", colour="teal"):
    data = io.BytesIO()
    Image.new("RGB", (width, height), colour).save(data, format)
    return data.getvalue()
