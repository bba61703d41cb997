from datetime import datetime, timedelta, timezone

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from jeeves import dates


@pytest.mark.parametrize(
    ("written", "start", "end"),
    [
        ("2020", "2020-01-01T00:00:00", "2020-12-31T23:59:59"),
        ("2020-02", "2020-02-01T00:00:00", "2020-02-29T23:59:59"),
        ("202012", "2020-12-01T00:00:00", "2020-12-31T23:59:59"),
        ("20200131", "2020-01-31T00:00:00", "2020-01-31T23:59:59"),
        (" 2020/1/5 ", "2020-01-05T00:00:00", "2020-01-05T23:59:59"),
        ("2020-01-31+02:00", "2020-01-31T00:00:00", "2020-01-31T23:59:59"),
        ("2020-01-31 10:15", "2020-01-31T10:15:00", "2020-01-31T10:15:59"),
        ("2020-01-01T01:00:00.123+02:00", "2019-12-31T23:00:00", "2019-12-31T23:00:00"),
        ("20200101T100000-0530", "2020-01-01T15:30:00", "2020-01-01T15:30:00"),
        ("2020-01-31T24:00:00Z", "2020-02-01T00:00:00", "2020-02-01T00:00:00"),
        ("Wed, 01 Jan 2020 10:00:00 +0100", "2020-01-01T09:00:00", "2020-01-01T09:00:00"),
        ("0800", "0800-01-01T00:00:00", "0800-12-31T23:59:59"),
        ("9999-12-31", "9999-12-31T00:00:00", dates.LATEST),
    ],
)
def test_a_date_stands_for_all_of_its_time_in_utc(written, start, end):
    span = dates.read(written)
    assert (span.start, span.end) == (start, end)


@pytest.mark.parametrize(
    "written",
    [
        "",
        "last spring",
        "Wed Jun 28",
        "2020-13",
        "2021-02-29",
        "0000",
        "1995-2001",
        "1990-95",
        "2020-01-01T25:00",
        "2020-01-01T10:00+99:00",
        "0001-01-01T00:00:00+01:00",
    ],
)
def test_anything_else_is_no_date(written):
    assert dates.read(written) is None


def test_only_a_time_with_a_zone_is_zoned():
    zoned = [dates.read(text).zoned for text in ("2020-01-01T10:00Z", "2020-01-01T10:00", "2020-01-01Z")]
    assert zoned == [True, False, False]


@given(st.text("0123456789-+:TZ ,JanWedGMT", max_size=30))
@settings(derandomize=True, max_examples=300, deadline=None, database=None)
def test_reading_never_raises(text):
    span = dates.read(text)
    assert span is None or dates.EARLIEST <= span.start <= span.end <= dates.LATEST


def test_stamp_follows_the_clock_in_utc(monkeypatch):
    monkeypatch.setattr(dates, "now", lambda: datetime(2020, 1, 1, 1, 2, 3, 4, timezone(timedelta(hours=2))))
    assert dates.stamp() == "2019-12-31T23:02:03"
