"""When a dispute deadline has passed."""

from datetime import date, datetime

import pytest

from settle.api import cases
from settle_store import clock
from settle_store.lists import warning_period


@pytest.mark.parametrize(
    ("now", "deadline", "has_passed"),
    [
        ("2025-09-11 03:59", "2025-09-10", False),
        ("2025-09-11 04:00", "2025-09-10", True),
        ("2025-12-11 04:59", "2025-12-10", False),
    ],
)
def test_a_deadlines_last_day_ends_at_midnight_in_eastern_time(monkeypatch, now, deadline, has_passed):
    monkeypatch.setattr(clock, "utc_now", lambda: datetime.fromisoformat(now))
    assert cases.has_passed(date.fromisoformat(deadline)) == has_passed
    first_near, last_near = warning_period(14)
    assert (first_near <= date.fromisoformat(deadline) <= last_near) != has_passed
