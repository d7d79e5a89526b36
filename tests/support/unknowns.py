"""A user's report, with a simulated file in which blanks and overflows leave figures unknown."""

from own_reports import mis_file

_POWER = " * ".join(["[Units]"] * 20)

REPORT = f"""
code: SD_GAPS
title: Gaps Report
cadence: none
sections:
  gaps_totals:
    key: [Hour]
    columns:
      Hour: hour
      Total: {{kind: dollars, formula: "=SUM(gaps_parts![Part])"}}
      Total Rebate: {{kind: dollars, formula: "=SUM(gaps_parts![Rebate])"}}
      Split: dollars
    rules:
      rollup: {{rollup: {{of: gaps_parts, columns: [{{column: Split, theirs: Part}}]}}}}
  gaps_parts:
    key: [Subaccount ID, Hour]
    by_subaccount: true
    columns:
      Subaccount ID: text
      Hour: hour
      Part: dollars
      Rebate: {{kind: dollars, blank_is_zero: true}}
  gaps_fees:
    key: [Meter ID]
    columns:
      Meter ID: integer
      Class: text
      Load: mw
      Excess: {{kind: mw, blank_is_zero: true}}
      Fee:
        kind: dollars
        formula: =[Load] * [Tariff]
        line_item: =IF([Class] = "peak", "Peak Fee", "Base Fee")
      Surcharge: {{kind: dollars, formula: "=[Load] * [Peak Rate]", line_item: true}}
      Penalty: {{kind: dollars, formula: "=[Load] * [Penalty Rate]"}}
      Levy:
        kind: dollars
        formula: =[Load] * 3
        unless: =[Class] <> "base"
    derived:
      Tariff: =IF([Class] = "peak", 5, 2)
      Peak Rate: {{value: '=IF([Class] = "peak", 1)', blank_is_zero: true}}
      Penalty Rate: =IF([Excess] > 1, 7, 4)
  gaps_powers:
    key: [Plant ID]
    columns:
      Plant ID: integer
      Units: number
      Power: {{kind: dollars, formula: "={_POWER}", line_item: true}}
"""

RECORDS = """\
report,from_date,to_date,entity_id,column,value
SD_GAPS,2025-06-01,2025-06-01,2,Load,8
SD_GAPS,2025-06-01,2025-06-01,3,Load,8
SD_GAPS,2025-06-01,2025-06-01,12,Units,1
"""


def _section(header, *rows):
    return [header.split(","), ["Number"] * len(header.split(",")), *(row.split(",") for row in rows)]


FILE = mis_file(
    *("SD_GAPS", "Gaps Report", "2025-06-01", "2025-06-04"),
    # Hour 1 is right. Hour 2 has one blank part, and hour 3 only blanks. Hour 4 is $5 high, and hour 5 has no parts.
    _section("Hour,Total,Total Rebate,Split", "1,30,1,30", "2,30,1,30", "3,30,0,30", "4,35,1,35", "5,9,0,9"),
    _section(
        "Subaccount ID,Hour,Part,Rebate",
        *("A,1,10,1", "B,1,20,", "A,2,10,1", "B,2,,", "A,3,,", "B,3,,", "A,4,10,1", "B,4,20,0"),
    ),
    # Meter 3 is billed as meter 1 is, and does not print its class.
    _section(
        "Meter ID,Class,Load,Excess,Fee,Surcharge,Penalty,Levy",
        *("1,peak,10,2,50,10,70,99", "2,base,10,,20,0,40,30", "3,,10,,50,10,40,99"),
    ),
    _section("Plant ID,Units,Power", "11,2,1048576", f"12,{10**18},5"),
)
