import io

import pytest
from PIL import Image

from tests.support.archives import attach, files_of, picture
from tests.support.clients import Client, add_user
from tests.support.records import put

SET, UNSET = "metadata.thumbnail.set", "metadata.thumbnail.unset"
OLD_ISO = b"""<Metadata><mdFileID>old</mdFileID><dataIdInfo><idCitation><resTitle>Old</resTitle></idCitation>
  <graphOver><bgFileName>old_s.gif</bgFileName><bgFileDesc>thumbnail</bgFileDesc></graphOver>
  </dataIdInfo></Metadata>"""


def shown(client, uuid="tides"):
    """Each thumbnail that a search offers, by type."""
    images = client.call("xml.search", uuid=uuid, fast="false").iterfind("metadata/image")
    return {image.get("type"): Image.open(io.BytesIO(client.get(image.text).data)) for image in images}


def test_one_image_gives_both_thumbnails_and_the_record_stays_valid(site, admin, client, record, post):
    post(admin, SET, id=record.id, fname=("photo.jpg", picture(1600, 800, "JPEG")))
    found = {kind: (image.format, image.size) for kind, image in shown(client).items()}
    assert found == {"thumbnail": ("JPEG", (180, 90)), "overview": ("JPEG", (800, 400))}
    root = site.records.root(record.id)
    assert site.schemas.detect(root).validate(root).problems == ()


def test_scaling_follows_geonetworks_parameters(admin, client, record, post):
    large = {"type": "large", "scalingFactor": 300, "scalingDir": "height"}
    small = {"createSmall": "on", "smallScalingFactor": 50, "smallScalingDir": "width"}
    post(admin, SET, id=record.id, fname=("map.tif", picture(1200, 600, "TIFF")), **large, **small)
    assert {image.size for image in shown(client).values()} == {(600, 300), (50, 25)}


def test_thumbnail_from_an_attached_image_is_not_enlarged_and_leaves_it_be(site, admin, client, record):
    admin.call(SET, id=record.id, type="small", fname="chart.png")
    assert shown(client)["thumbnail"].size == (40, 20)
    assert files_of(site, "tides")["public/chart.png"] == picture()


def test_photograph_is_turned_upright_and_loses_its_exif(admin, client, record, post):
    exif, data = Image.Exif(), io.BytesIO()
    exif[0x0112] = 6
    Image.new("RGB", (360, 180)).save(data, "JPEG", exif=exif)
    post(admin, SET, id=record.id, type="small", fname=("side.jpg", data.getvalue()))
    image = shown(client)["thumbnail"]
    assert (image.size, dict(image.getexif())) == ((90, 180), {})


def test_sixteen_bit_grey_keeps_its_shade(admin, client, record, post):
    Image.new("I;16", (8, 8), 32896).save(data := io.BytesIO(), "PNG")
    post(admin, SET, id=record.id, type="small", fname=("dem.png", data.getvalue()))
    assert shown(client)["thumbnail"].getpixel((0, 0)) == (128, 128, 128)


def test_thumbnails_are_replaced_and_unset_with_their_files(site, admin, client, record, post):
    before = files_of(site, "tides")
    post(admin, SET, id=record.id, fname=("a.jpg", picture(format="JPEG")))
    post(admin, SET, id=record.id, fname=("b.png", picture()))
    assert set(files_of(site, "tides")) - set(before) == {
        "public/thumbnail.png",
        "public/large_thumbnail.png",
    }
    admin.call(UNSET, id=record.id, type="large")
    assert list(shown(client)) == ["thumbnail"]
    admin.call(UNSET, id=record.id)
    assert (site.records.card(record.id).thumbnails, files_of(site, "tides")) == ((), before)


def test_document_that_cannot_be_changed_has_its_named_file_replaced(site, admin, client, post):
    (old,) = put(site, OLD_ISO)
    attach(site, old, {"old_s.gif": picture(format="GIF")})
    post(admin, SET, id=old.id, type="small", fname=("new.png", picture(90, 90)))
    image = shown(client, "old")["thumbnail"]
    assert (image.format, image.size, site.records.find("old").digest) == ("GIF", (90, 90), old.digest)


@pytest.mark.parametrize("content", [b"<svg/>", picture(400, 400)[:200], b""], ids=["svg", "cut", "empty"])
def test_what_is_no_image_is_refused_by_name(site, admin, record, post, content):
    error = post(admin, SET, id=record.id, fname=("odd.png", content))
    assert (error.get("id"), error.findtext("message")[:8]) == ("bad-format", "odd.png:")
    assert (site.records.find("tides").version, len(list(site.files.digests()))) == (1, 3)


def test_image_of_absurd_size_is_refused(admin, record, post):
    Image.new("1", (8000, 8000)).save(data := io.BytesIO(), "PNG")
    assert "pixels" in post(admin, SET, id=record.id, fname=("vast.png", data.getvalue())).findtext("message")


def test_thumbnails_need_the_right_to_edit(site, application, record):
    add_user(site, "stranger")
    stranger = Client(application).log_in("stranger")
    assert stranger.refused(SET, id=record.id, fname="chart.png")[0] == 403
    assert stranger.refused(UNSET, id=record.id)[0] == 403
