"""What changed, over four runs. An asset is paid MWh × price × share, so each figure is worked out by hand."""

import json
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal

import pytest

from by_hand import report
from driving import RECORD_EVENTS, events
from settle import Settle
from settle_ingest.news import has_missed_its_daily_run
from settle_store.clock import eastern_today, utc_now
from settle_store.workspace import Workspace
from settle_store.workspace.state import State

SHARE = "Customer Share of Asset FER Credit"
ENDED = ", ".join(
    f"{{ customer_id = {customer}, last_date = {day} }}"
    for customer, day in ((1, "2025-07-02"), (2, "2025-06-29"), (3, "2000-01-01"))
)
RECENT = eastern_today() - timedelta(85)


def paid(day, issued, mwh=100, price=10, customer=1, short=0, subaccount=None):
    file = report(date.fromisoformat(day), issued, (1, mwh, price, 50), customer=customer)
    file.tables["fer"].rows[0][SHARE] -= short
    return replace(file, subaccount=subaccount)


@pytest.fixture(scope="module")
def story(new_home):
    """The workspace, and after each run what it printed and what `changes` gave."""
    home, told = new_home(), []

    def run(*files, expect=0):
        home.deliver(*files)
        told.append((home("run", expect=expect).stdout, Settle(home.path).changes()))

    home.write("settle.toml", f"{RECORD_EVENTS}\nended_accounts = [{ENDED}]")
    run(
        paid("2025-06-29", "2025-07-02"),
        paid("2025-06-30", "2025-07-03"),
        paid("2025-06-30", "2025-07-04", price=12),
        *(paid("2025-06-29", "2025-07-02", mwh, customer=2, subaccount=mwh) for mwh in (20, 40)),
    )
    home("close", "--month", "2025-06", "--customer", 1)
    home.put("cut.csv", paid("2025-07-02", "2025-07-05").to_bytes()[:-20])
    run(
        paid("2025-06-29", "2025-10-01", mwh=110),
        paid("2025-07-01", "2025-07-04"),
        paid("2025-06-29", "2025-07-09", 70, customer=2),
        paid(str(RECENT - timedelta(3)), str(RECENT), customer=3, short=7),
        expect=3,
    )
    # A version that has been replaced already.
    run(paid("2025-06-29", "2025-08-01", price=12))
    home.write(
        "inputs/own_records/ours.csv",
        "report,from_date,to_date,customer_id,entity_id,column,value\n"
        "SD_DAASDT,2025-07-01,2025-07-01,1,1,Ownership Share,60\n",
    )
    run()
    return home, told


def dollars(changes):
    return {change.kind: change.dollars for change in changes}


def test_two_versions_in_one_run_are_a_new_day_and_its_resettlement(story):
    _, changes = story[1][0]
    assert dollars(changes) == {"new_days": 500 + 500 + 100 + 200, "resettled": 100, "late": None}
    assert changes.files == {"loaded": 5}


def test_a_run_leads_with_the_closed_month_that_was_resettled_and_its_cause(story):
    printed, changes = story[1][1]
    # Customer 2 has not closed, and its whole file has $350 where its subaccounts' had $300.
    assert dollars(changes) == {
        "closed_month": 50,
        "new_days": 500 + 493,
        "resettled": 50,
        "new_cases": -7,
        "deadline": None,
        "rejected": None,
        "late": None,
    }
    assert changes.items[0].lines[0].sentence == "SD_DAASDT, customer 1, 2025-06-29. By cause: quantity 50.00."
    assert printed.index("1 closed month changed: 2025-06. Net 50.00.") < printed.index("Net dollars in the latest")
    for change in changes:
        assert change.next_step in printed and all(line.sentence in printed for line in change.lines)


def test_a_version_that_arrives_after_its_replacement_changes_nothing(story):
    _, changes = story[1][2]
    assert (changes.files, list(dollars(changes))) == ({"loaded": 1}, ["deadline", "late"])


def test_an_own_record_makes_a_new_case_with_no_new_file(story):
    printed, changes = story[1][3]
    assert dollars(changes)["new_cases"] == -100 and "1 new case. Net -100.00." in printed


def test_each_row_is_one_files_change_and_they_sum_to_the_latest_versions(story):
    sql = """
        select customer_id, day(operating_date), change, is_closed_month, quantity_effect, rate_effect, other_effect
        from mart_changes where operating_date < '2025-07-01' order by 1, 2, 3
    """
    assert story[0].rows(sql) == [
        # By way of the version that came late, the price rose by $2 on 50 MWh of ours and fell back on 55.
        (1, 29, 50, True, 60, -10, 0),
        (1, 29, 500, False, 0, 0, 0),
        (1, 30, 100, False, 0, 100, 0),
        (1, 30, 500, False, 0, 0, 0),
        (2, 29, 50, False, 0, 0, 50),
        (2, 29, 100, False, 0, 0, 0),
        (2, 29, 200, False, 0, 0, 0),
    ]
    assert story[0].value("select sum(change) from mart_changes") == 550 + 600 + 350 + 500 + 493


def test_since_takes_in_every_run_from_that_day(story):
    home, today = story[0], utc_now().date()
    rows = json.loads(home("changes", "--since", today - timedelta(1), "--format", "json").stdout, parse_float=Decimal)
    assert sorted(row["dollars"] for row in rows if row["kind"] == "new_cases") == [-100, -7]
    assert [row["id"] for row in rows if row["kind"] == "rejected"] == ["cut.csv"]
    assert list(dollars(Settle(home.path).changes(since=today + timedelta(1)))) == ["deadline", "late"]


def test_the_first_notification_of_a_run_with_news_says_the_same(story):
    home, told = story
    sent = [event for event in events(home) if event["event"] == "changes"]
    with_news = [told[0][1], told[1][1], told[3][1]]
    assert events(home)[0] == sent[0]
    assert [[item["headline"] for item in event["items"]] for event in sent] == [
        [change.headline for change in changes] for changes in with_news
    ]
    assert sent[1]["items"][0]["dollars"] == "50.00"


def test_a_run_with_nothing_new_repeats_only_what_still_holds(story):
    printed = story[0]("run").stdout
    assert "dispute deadline within" in printed and "new case" not in printed and "closed month" not in printed


def test_a_workspace_whose_release_kept_no_times_has_nothing_new_after_its_rebuild(story, tmp_path):
    home = story[0].copy_to(tmp_path)
    (home.path / ".settle/first_seen.json").unlink()
    printed = home("rebuild").stdout
    assert "new day" not in printed and "new case" not in printed and "Next: Correct each" not in printed


def test_an_undone_close_leaves_no_closed_month(story, tmp_path):
    home = story[0].copy_to(tmp_path)
    home("close", "--undo", "--customer", 1)
    assert home.query("select * from mart_changes where is_closed_month") == []


@pytest.mark.parametrize(("days_ago", "is_missed"), [(0, False), (3, True)])
def test_the_service_makes_up_for_a_daily_run_that_it_was_off_for(tmp_path, days_ago, is_missed):
    day = eastern_today() - timedelta(days_ago)
    State.update(workspace := Workspace.open(tmp_path), has_files=True, today=f"{day} {day}")
    assert has_missed_its_daily_run(workspace) == is_missed
