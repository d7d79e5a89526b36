"""A report file's mistakes, and which reports are in force in a workspace. No pipeline is run."""

import json
import os
import re

import duckdb
import jsonschema
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from corpora import examples
from driving import ROOT, Home, settle
from own_reports import AWKWARD, EXAMPLE, awkward_file, example_file, mis_file
from reading import read
from settle_catalog.dbt import render
from settle_catalog.files.mistakes import Mistake
from settle_catalog.loading import CORE_SECTIONS, built_in_catalog, with_report
from settle_catalog.quoting import identifier
from settle_catalog.shipped import built_in_files, schema_text
from settle_store.dbt_project import Project
from settle_store.workspace import Workspace

FORMULA = "=-[Pool Payment] * [Customer Load] / [Pool Load]"
SUBACCOUNTS = """\
  example_subaccounts:
    key: [Subaccount ID, Trading Interval]
    columns:
      Subaccount ID: text
      Trading Interval: hour
      Subaccount Charge: {kind: dollars, line_item: Subaccount Charge}
"""


def catalog_with(text):
    return with_report(built_in_catalog(), text)[0]


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("cadence:", "cadance:", 3, 'no key "cadance" here. Did you mean "cadence"?'),
        ("daily", "dayly", 3, 'Did you mean "daily"?'),
        ("cadence: daily\n", "", 1, '"cadence" is missing'),
        ("SD_EXAMPLE", "sd example", 1, "as in SD_EXAMPLE"),
        ("Pool Load: mw", "Pool Load: mwh", 11, '"mwh" is no kind of column. Did you mean "mw"?'),
        ("Pool Load: mw", "Pool Load: MWh or so", 11, "is no kind of column. The choices are: text, integer"),
        ("Pool Load: mw", "Pool Load:", 11, '"kind" has no value'),
        ("line_item: Example Charge", "line_item:", 15, '"line_item" has no value'),
        ("Customer Charge:", f"{'Long ' * 39}Label:", 12, "over 180 characters"),
        ("kind: dollars", "kind: dolars", 13, 'Did you mean "dollars"?'),
        ("formula:", "formual:", 14, 'Did you mean "formula"?'),
        ("[Trading Interval]", "[Trading Intervall]", 6, 'Did you mean "Trading Interval"?'),
        ("[Trading Interval]", "Trading Interval", 6, "must be a list"),
        ("[Trading Interval]", "[Trading Interval", 6, "This is not YAML"),
        ("      Pool Load", "\tPool Load", 11, "no tabs"),
        ("      Pool Load", "     Pool Load", 11, "Check the indentation"),
        ("Pool Load: mw", "Customer Load: mw", 11, "is on line 10 already"),
        ("Pool Load: mw", "customer-load: mw", 11, "differ only in case, spacing or punctuation"),
        ("Pool Load: mw", "Pool Load: {kind: mw, name: version_id}", 11, "Choose another name"),
        ("    columns:", "    interval: {minutes: 7, end: Pool Load}\n    columns:", 7, "is no length of interval"),
        ("    columns:", "    interval: {minutes: 5}\n    columns:", 7, 'needs either "start" or "end"'),
        ("    columns:", "    interval: {minutes: 5, end: Pool Load}\n    columns:", 7, "must be text or timestamp"),
        ("example_hourly", "Example Hourly", 5, "a name in SQL"),
        ("example_hourly", "findings", 5, "Another table is named"),
        ("example_hourly", "daasdt_frs", 5, "Another table is named"),
        ("/ [Pool Load]", "/ [Pool Lode]", 14, 'no column "Pool Lode". Did you mean "Pool Load"?'),
        ("/ [Pool Load]", "/ Pool", 14, "A column is written in brackets"),
        ("/ [Pool Load]", "/ ([Pool Load]", 14, "ends too soon"),
        ("/ [Pool Load]", "/ 0", 14, "divides by zero"),
        ("/ [Pool Load]", "^ 2", 14, 'cannot be read from "^ 2"'),
        ("/ [Pool Load]", "* [Trading Interval]", 14, "[Trading Interval] is text, where a number is needed"),
        ("/ [Pool Load]", "* [Customer Charge]", 14, "names that column itself"),
        ("/ [Pool Load]", "* pool![Load]", 14, 'no other section "pool"'),
        ("/ [Pool Load]", "* reference![Loss Factor]", 14, "Pool Distribution Loss Factor"),
        (FORMULA, "=MAXX([Pool Load], 0)", 14, 'Did you mean "MAX"?'),
        (FORMULA, "=ROUND([Pool Load], 2)", 14, "Leave ROUND out"),
        (FORMULA, "=IF([Pool Load] > 0, 1)", 14, "does not hold"),
        (FORMULA, '=IF([Trading Interval] = "2", 1, 0)', 14, 'Did you mean "24"?'),
        (FORMULA, '=IF(report![Operating Day] < "6/1/2025", 1, 0)', 14, '"2025-06-30"'),
        (FORMULA, "-[Pool Payment]", 14, 'starts with "="'),
        (FORMULA, "[Pool Payment]", 14, 'starts with "="'),
        (FORMULA, "[Pool Payment] * 2", 14, 'starts with "="'),
        ("kind: dollars", "kind: mw", 15, "A line item is of the kind dollars"),
        ("Example Charge\n", "{sign: 2}\n", 15, "is no sign"),
        ("Example Charge\n", "Subaccount Charge\n" + SUBACCOUNTS, 16, "would count twice"),
        (
            " / [Pool Load]\n        line_item: Example Charge\n",
            " / [Subaccount Charge]\n" + SUBACCOUNTS,
            14,
            "example_subaccounts![Subaccount Charge]?",
        ),
        (
            " / [Pool Load]\n        line_item: Example Charge\n",
            " / example_subaccounts![Subaccount Charge]\n" + SUBACCOUNTS,
            14,
            "has a row for each Subaccount ID",
        ),
        (
            "Example Charge\n",
            "Charge\n    derived:\n      Twice: =2 * [Pool Load]\n",
            17,
            "Put arithmetic in a formula",
        ),
        ("Example Charge\n", "Charge\n    rules:\n      sums: {rolup: {}}\n", 17, 'Did you mean "rollup"?'),
        (EXAMPLE, "", 1, "has the keys code, title"),
        (EXAMPLE, "a: &a [*a]", 1, "larger than any report"),
        (EXAMPLE, "[" * 5000, 1, "not YAML"),
        pytest.param(EXAMPLE, "- " * 200_000, 1, "not YAML", id="nested too deep for the C stack"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_mistake_is_named_with_its_line(old, new, line, words):
    assert old in EXAMPLE
    with pytest.raises(Mistake) as caught:
        catalog_with(EXAMPLE.replace(old, new))
    assert words in caught.value.cause and caught.value.line == line


@settings(max_examples=150)
@given(st.data())
def test_a_damaged_report_file_is_a_named_mistake_or_renders(data):
    lines = data.draw(st.sampled_from([EXAMPLE, AWKWARD, built_in_files()["sd_drchgdetail.yml"]])).splitlines()
    place, other = (data.draw(st.integers(0, len(lines) - 1)) for _ in range(2))
    key, value = lines[place].partition(":")[0], lines[other].partition(":")[2]
    lines[place] = data.draw(st.sampled_from(["", lines[other], f"{key}:{value}", f"{key}: []", f" {lines[place]}"]))
    try:
        catalog, report = with_report(built_in_catalog(), "\n".join(lines))
    except Mistake as mistake:
        assert 1 <= mistake.line <= len(lines) + 1
    else:
        assert render(type(catalog)({report.code: report}), [report.code])


@pytest.mark.parametrize(
    "text", [EXAMPLE, AWKWARD, *built_in_files().values()], ids=lambda text: re.findall(r"code: (\w+)", text)[0]
)
def test_an_editor_finds_no_fault_in_a_good_file_and_one_in_a_misspelt_key(text):
    data = json.loads(json.dumps(yaml.safe_load(text), default=str))
    jsonschema.validate(data, schema := json.loads(schema_text()))
    next(iter(data["sections"].values()))["kee"] = []
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(data, schema)


def test_no_keyword_reaches_sql_unquoted():
    keywords = [
        word
        for (word,) in duckdb.sql(
            "select keyword_name from duckdb_keywords() where keyword_category <> 'unreserved'"
        ).fetchall()
    ]
    assert len(keywords) > 100 and [word for word in keywords if identifier(word) == word] == []


def test_a_section_cannot_take_the_name_of_a_table_of_settles_own():
    models = (path.stem for path in (ROOT / "dbt_project" / "models").rglob("*.sql") if "generated" not in path.parts)
    assert {name[4:] for name in models if name.startswith(("stg_", "fct_"))} <= CORE_SECTIONS


def test_every_kind_is_read_alike_by_both_readers():
    name, content = awkward_file()
    as_issued, tabbed = (read(data, name, catalog_with(AWKWARD))[1] for data in (content, b"\xef\xbb\xbf" + content))
    assert [frame.rows() for frame in as_issued.values()] == [tabbed[name].rows() for name in as_issued]
    rates = as_issued["select"].row(0, named=True)
    assert (str(rates["order"].normalize()), str(rates["issued"]), rates["printed_report"]) == (
        "1234567890123.5",
        "2025-07-01 08:30:00",
        "x",
    )
    assert as_issued["awkward_charges"]["expected_places"].to_list() == [6, 1, 1, 1]


def test_pandera_finds_a_repeated_key_of_the_users_report():
    name, content = example_file()
    misfit = read(content.replace(b"D,02,", b"D,01,"), name, catalog_with(EXAMPLE))[0].misfit
    assert "line 8: the row repeats the key of line 7" in str(misfit)


def test_a_section_with_no_key_cannot_take_in_another_that_repeats_its_dollars():
    catalog = catalog_with("{code: SD_X, title: X, cadence: none, sections: {x: {columns: {Amount: dollars}}}}")
    sections = [["Amount"], ["$"], ["5"]], [["Subaccount ID", "Amount"], ["String", "$"], ["A", "5"]]
    name, content = mis_file("SD_X", "X", "2025-06-01", "2025-06-04", *sections)
    document, frames = read(content, name, catalog)
    assert len(frames["x"]) == 1 and [block.header for block in document.unchecked.values()] == [sections[1][0]]


@pytest.mark.parametrize(
    "variable", ["PANDERA_VALIDATION_DEPTH=SCHEMA_ONLY", "PANDERA_VALIDATION_ENABLED=False"], ids=["depth", "off"]
)
@pytest.mark.slow
def test_the_environment_cannot_switch_validation_off(variable, tmp_path):
    file = examples()["SD_DAASDT"]
    file.tables["frs"].rows.append(dict(file.tables["frs"].rows[0]))
    name, value = variable.split("=")
    done = settle("read", file.write(tmp_path), expect=None, env=os.environ | {name: value})
    assert done.returncode and "repeats the key" in done.stderr


TWINS = """
code: SD_X
title: X
cadence: none
sections:
  x_customer: {title: Customer, columns: {Hour: hour, Amount: {kind: dollars, line_item: true}}}
  x_pool: {title: Pool, columns: {Hour: hour, Amount: dollars}}
"""
OURS, POOL = ([["Hour", "Amount"], ["Hour End", "$"], ["01", amount]] for amount in ("5", "9000"))


def read_twins(text, *sections):
    name, content = mis_file("SD_X", "X", "2025-06-01", "2025-06-04", *sections)
    return read(content, name, catalog_with(text))


def test_sections_with_one_header_are_taken_in_their_order():
    frames = read_twins(TWINS, OURS, POOL)[1]
    assert {name: frame["amount"].to_list() for name, frame in frames.items()} == {"x_customer": [5], "x_pool": [9000]}


@pytest.mark.parametrize(
    "text",
    [
        TWINS,
        TWINS.replace("title: Pool,", "title: Pool, optional: true,"),
        TWINS.replace("Amount: dollars}", "Amount: dollars, Note: {kind: text, optional: true}}"),
        TWINS.replace("Amount: dollars}", "Total: {kind: dollars, aliases: [Amount]}}"),
    ],
    ids=["the same", "one optional", "an optional column", "an alias"],
)
def test_a_file_with_one_of_two_sections_that_share_a_header_lands_unchecked(text):
    document, frames = read_twins(text, POOL)
    assert (frames, document.fault, len(document.unchecked)) == ({}, None, 1)
    assert "line 5: this section could be Customer or Pool" in str(document.misfit)


def test_only_that_section_is_unchecked_if_neither_holds_line_items():
    text = TWINS.replace(", line_item: true", "") + "  x_fees: {columns: {Fee: {kind: dollars, line_item: true}}}"
    document, frames = read_twins(text, POOL, [["Fee"], ["$"], ["7"]])
    assert (list(frames), list(document.unchecked), document.misfit) == (["x_fees"], [1], None)


def in_force(home):
    """Each of the user's reports' rules, and the notices."""
    loaded = Workspace.open(home.path).report_files.loaded
    shipped = set(map(repr, built_in_catalog().reports.values()))
    reports = [report for report in loaded.catalog.reports.values() if repr(report) not in shipped]
    notices = [f"{notice.status} {notice.file_name}: {notice.reason}" for notice in loaded.notices]
    return {report.code: report.rules[0].description for report in reports}, notices


def test_the_last_good_version_stays_in_force_until_the_file_is_mended_or_removed(tmp_path):
    home, broken = Home(tmp_path), EXAMPLE.replace("/ [Pool Load]", "/ [Lode]")
    home.write("reports/x.yml", broken)
    reports, (notice,) = in_force(home)
    assert reports == {} and notice.startswith("rejected reports/x.yml: line 14") and notice.endswith("is left out.")
    home.write("reports/x.yml", EXAMPLE)
    good = {"SD_EXAMPLE": "Customer Charge = -Pool Payment × Customer Load / Pool Load."}
    assert in_force(home) == (good, [])
    home.write("reports/x.yml", broken)
    home.write("settle.toml", "lag_days_by_report = { SD_EXAMPLE = 3 }")
    for _ in range(2):
        reports, (notice,) = in_force(home)
        assert reports == good and notice.endswith("Its last good version stays in force.")
    home.write("settle.toml", "")
    (home.path / "reports/x.yml").unlink()
    assert in_force(home) == ({}, [])


def test_of_two_files_with_one_code_the_newcomer_is_at_fault(tmp_path):
    home = Home(tmp_path)
    home.write("reports/z.yml", EXAMPLE)
    reports, _ = in_force(home)
    home.write("reports/a copy.yml", EXAMPLE.replace("=-", "="))
    home.write("reports/z.yml.txt", EXAMPLE)
    assert in_force(home) == (
        reports,
        [
            "skipped reports/z.yml.txt: its name does not end in .yml or .yaml.",
            "rejected reports/a copy.yml: line 1: reports/z.yml describes SD_EXAMPLE already. The file is left out.",
        ],
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_report_file_is_read_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "reports").mkdir()
    (tmp_path / "reports/x.YML").write_bytes(
        EXAMPLE.replace("Pool Load", "Côte").replace("\n", "\r\n").encode(encoding)
    )
    assert in_force(Home(tmp_path)) == ({"SD_EXAMPLE": "Customer Charge = -Pool Payment × Customer Load / Côte."}, [])


def test_a_replacement_must_keep_what_the_marts_read(tmp_path):
    text = built_in_files()["pjm_arr_target_credits.yml"]
    with pytest.raises(Mistake, match="The ARR marts need"):
        catalog_with(text.replace("Zone: {kind: text,", "Zone: {kind: text, name: area,"))


def test_a_comment_changes_nothing_and_only_a_column_has_files_read_again(tmp_path):
    def stamp(text):
        Home(tmp_path).write("reports/x.yml", text)
        return Project(Workspace.open(tmp_path)).stamp

    first = stamp(EXAMPLE)
    assert stamp(f"# Checked against June.\n{EXAMPLE}") == first
    for old, new in (("=-", "="), ("Example Charge\n", "Other\n"), ("Load: mw", "Load: {kind: mw, description: MW.}")):
        edited = stamp(EXAMPLE.replace(old, new))
        assert edited.meaning != first.meaning and edited.reading == first.reading
    assert stamp(EXAMPLE.replace("Pool Load: mw", "Pool Load: price")).reading != first.reading


def test_a_rule_that_the_setting_misspells_is_pointed_out(tmp_path):
    Home(tmp_path).write("settle.toml", 'rules_off = ["daasdt_frs_rolup"]')
    assert in_force(Home(tmp_path))[1] == [
        'rejected settle.toml: rules_off names "daasdt_frs_rolup", which is no rule. Did you mean "daasdt_frs_rollup"?'
    ]


def test_a_change_of_engine_has_the_project_parsed_again(tmp_path):
    on_duckdb = Project(Workspace.open(tmp_path)).fingerprint
    Home(tmp_path).write("settle.toml", 'engine = "spark"')
    assert Project(Workspace.open(tmp_path)).fingerprint != on_duckdb
