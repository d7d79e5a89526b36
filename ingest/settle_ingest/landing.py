"""Brings the raw tables up to date with the archive, inputs, settings and logs, and marks the stale days."""

import polars as pl

from settle_catalog.model import Catalog
from settle_catalog.rule_list import RULES, rule_records
from settle_ingest import stale_days
from settle_ingest.drop import Progress
from settle_ingest.inputs import read_inputs
from settle_ingest.invoices.bills import Bill, latest_bills
from settle_ingest.landed import FileOutcome, Landed
from settle_ingest.loader import Loader
from settle_ingest.setting_tables import report_fingerprint, setting_tables
from settle_store import raw_tables
from settle_store.clock import eastern_today, utc_now
from settle_store.engines.interface import Engine, Landing
from settle_store.fingerprints import fingerprint
from settle_store.frames import frame_of, frame_of_objects
from settle_store.log_landing import land_logs
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive
from settle_store.workspace.edits import inputs_fingerprint
from settle_store.workspace.filings import filed_records
from settle_store.workspace.state import State


def _stamps_of_users_files(workspace: Workspace) -> dict[str, str]:
    catalog = workspace.catalog
    reports = fingerprint([report_fingerprint(catalog, report) for report in catalog.reports.values()])
    return {
        "reports": reports,
        "settings": fingerprint(reports, workspace.settings, utc_now().date(), eastern_today()),
        # The own records include the copies that filings keep.
        "inputs": fingerprint(reports, inputs_fingerprint(workspace), workspace.filings.check()),
    }


def _users_frames(
    workspace: Workspace, landing: Landing, changed: set[str], bills: list[Bill]
) -> dict[str, pl.DataFrame]:
    frames = setting_tables(workspace, utc_now().date()) if "settings" in changed else {}
    if "inputs" in changed:
        frames |= read_inputs(workspace.inputs, workspace.catalog, None if "reports" in changed else landing, bills)
        own = raw_tables.OWN_RECORDS
        frames[own.name] = frames[own.name].vstack(frame_of(own.columns, filed_records(workspace)))
    return frames


def _spans_of_links(
    catalog: Catalog,
    landing: Landing,
    files: pl.DataFrame,
    is_new: pl.Expr,
    before: dict[str, pl.DataFrame],
    edited: dict[str, pl.DataFrame],
) -> list[pl.DataFrame]:
    """The days whose rules or flows would now find other prices, partners or locations."""
    readers = [code for code, report in catalog.reports.items() if report.reads_prices]
    spans = [
        stale_days.spans_of_prices(landing.frame(raw_tables.PRICE_DAYS).filter(is_new), readers),
        stale_days.spans_of_refusals(files.filter(is_new), catalog.families),
    ]
    if (reports := raw_tables.REPORT_SETTINGS.name) in edited:
        spans.append(stale_days.spans_of_ended_waits(files, before[reports], edited[reports]))
    if raw_tables.ASSETS.name in edited:
        spans.append(stale_days.spans_of_reports(catalog.families))
    return spans


def _mark_stale(
    catalog: Catalog, landing: Landing, spans: list[pl.DataFrame], holdings: pl.DataFrame, builds: int
) -> pl.DataFrame:
    """Gives the rows of raw_stale_days: these days, and those that no build has finished with."""
    waiting = landing.frame(raw_tables.STALE_DAYS).filter(build_number=builds + 1)
    days = stale_days.days_within(pl.concat(spans), holdings)
    days = waiting.vstack(days.with_columns(build_number=pl.lit(builds + 1, pl.Int64)))
    return stale_days.with_families(days, catalog.families, set(holdings["report"].unique()))


def land_rules(workspace: Workspace, engine: Engine) -> None:
    """For dbt by itself, which evaluates the rules as the report files now have them."""
    tables = raw_tables.all_tables(workspace.catalog)
    if not engine.has_raw_tables(tables):
        return
    rules = frame_of(RULES.columns, rule_records(workspace.catalog))
    with engine.landing(tables) as landing:
        if not rules.equals(landing.frame(RULES)):
            # The next run lands the settings again, even if the edit is undone by then.
            State.update(workspace, landed=None)
            stamps = landing.frame(raw_tables.STAMPS).filter(pl.col("origin") != "settings")
            landing.replace({raw_tables.STAMPS.name: stamps, RULES.name: rules})


def land(workspace: Workspace, engine: Engine, archive: Archive, progress: Progress) -> Landed:
    state, tables = State.read(workspace), raw_tables.all_tables(workspace.catalog)
    unreadable = [FileOutcome(name, "rejected", reason) for name, reason in state.unreadable.items()]
    # Taken before anything is read, so that an edit during the run is news to the next run.
    stamps = _stamps_of_users_files(workspace)
    with engine.landing(tables) as landing:
        landed_stamps = dict(landing.frame(raw_tables.STAMPS).rows())
        last_file = int(landed_stamps.get("archive", 0))
        loader = Loader(workspace, archive, landing, progress)
        ledger = loader.load()
        # Before the inputs, so that no claim is landed without the own records that its filing keeps.
        written = land_logs(workspace, landing)

        rejections = ledger.standing_rejections() + ledger.standing_misfits()
        bills = latest_bills(ledger.files.values(), landing.frame(raw_tables.BILL_LINES))
        stamps["inputs"] = fingerprint(stamps["inputs"], bills)
        changed = {origin for origin, stamp in stamps.items() if landed_stamps.get(origin) != stamp}
        frames = _users_frames(workspace, landing, changed, bills)
        for table, rows in (
            (raw_tables.REJECTIONS, rejections),
            (raw_tables.UNREADABLE_FILES, unreadable),
            (raw_tables.WITHDRAWALS, archive.actions),
        ):
            frames[table.name] = frame_of_objects(table.columns, rows)
        before = {name: landing.frame(tables[name]) for name in frames}
        edited = {name: frame for name, frame in frames.items() if not frame.equals(before[name])}

        holdings, is_new = landing.frame(raw_tables.HOLDINGS), pl.col("file_id") > last_file
        files = landing.frame(raw_tables.FILES)
        spans = [
            stale_days.spans_of_files(files.filter(is_new), holdings.filter(is_new)),
            stale_days.spans_of_new_names(files, holdings, last_file),
            *(
                stale_days.spans_of_edit(tables[name], before[name], edited[name])
                for name in edited.keys() & stale_days.IDLE_COLUMNS.keys()
            ),
            *_spans_of_links(workspace.catalog, landing, files, is_new, before, edited),
        ]
        stale = _mark_stale(workspace.catalog, landing, spans, holdings, state.builds)

        def stamped(stamps: dict[str, str]) -> dict[str, pl.DataFrame]:
            rows = ({"origin": origin, "stamp": stamp} for origin, stamp in stamps.items())
            return {raw_tables.STAMPS.name: frame_of(raw_tables.STAMPS.columns, rows)}

        # Spark replaces one table at a time. So the days are marked first, and the stamps are off until all is in.
        marked = {"archive": str(len(ledger.files))}
        landing.replace({raw_tables.STALE_DAYS.name: stale} | stamped(marked) | edited)
        landing.replace(stamped(marked | stamps))
        rejected_inputs = landing.frame(raw_tables.INPUT_FILES).filter(status="rejected")
        with_rows = {None, *holdings["report"]}
        row_counts = {name: landing.count(table) if table.report in with_rows else 0 for name, table in tables.items()}

    new_files = [
        file for file in ledger.files.values() if file.file_id > last_file or file.file_id in loader.read_again
    ]
    new_reports = {file.report for file in new_files}
    written |= {
        name
        for name, table in tables.items()
        if table.is_appended and new_files and (not table.report or table.report in new_reports)
    }
    return Landed(
        row_counts,
        {*written, *edited, raw_tables.STALE_DAYS.name},
        {file.report for file in ledger.files.values() if file.report} & workspace.catalog.reports.keys(),
        set(stale["report"]),
        [FileOutcome(file.file_name, "rejected", file.reason, file.faulty_section) for file in rejections] + unreadable,
        [FileOutcome(*row) for row in rejected_inputs.select("file_name", "status", "reason").rows()],
        unreadable + [FileOutcome(file.file_name, str(file.status), file.reason) for file in reversed(new_files)],
        loader.warnings,
    )
