from datetime import UTC, datetime

import pytest

from jeeves.harvest.stamps import is_settled

NOON = datetime(2024, 3, 10, 12, 7, 30, tzinfo=UTC)


@pytest.mark.parametrize(
    ("stamp", "modified", "settled"),
    [
        ("", "", False),
        ("etag", "", True),
        ("etag", "2024-03-10T12:07:30Z", False),
        ("", "2024-03-10T12:07:20Z", True),
        ("", "2024-03-10T14:07:30+02:00", False),
        ("", "2024-03-10", False),
        ("", "2024-03-09", True),
        ("", "2024", False),
        ("", "2024-03-10T17:52:30", False),  # now, in Nepal
        ("", "2024-03-10T17:50:00", True),  # now, nowhere
        ("", "last spring", False),
    ],
)
def test_a_date_is_trusted_once_no_edit_can_share_it(stamp, modified, settled):
    assert is_settled(stamp, modified, NOON) is settled
