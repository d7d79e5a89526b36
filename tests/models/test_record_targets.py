"""A change to a report file moves the own records that name its columns, as a rebuild would."""

from own_reports import mis_file

REPORT = """\
code: SD_FEES
title: Fees Report
cadence: none
strict: true
sections:
  fees_ours:
    key: [Trading Interval]
    columns:
      Trading Interval: hour
      Our Load: mw
      Fee: {{kind: dollars, line_item: {}}}
  fees_pool:
    key: [Trading Interval]
    columns:
      Trading Interval: hour
      Pool Load: mw
      Fee: dollars
"""
FINDINGS = "select reported, expected from mart_discrepancies where kind = 'own_records'"


def test_a_record_is_for_the_customers_figure_alone_once_that_is_a_line_item(new_home):
    home, units = new_home(), ["Hour End", "MW", "$"]
    ours = [["Trading Interval", "Our Load", "Fee"], units, ["01", "10", "5.00"]]
    pool = [["Trading Interval", "Pool Load", "Fee"], units, ["01", "200", "100.00"]]
    home.put(*mis_file("SD_FEES", "Fees Report", "2025-06-01", "2025-06-04", ours, pool))
    home.write("reports/fees.yml", REPORT.format("false"))
    home.write(
        "inputs/own_records/fees.csv",
        "report,from_date,to_date,entity_id,column,value\nSD_FEES,2025-06-01,2025-06-01,,Fee,5\n",
    )
    home.write("inputs/loss_factors.csv", "from_date,to_date,loss_factor\n2025-06-01,2025-06-30,4%\n2025-06-01,,6%\n")
    home("run")
    assert home.rows(FINDINGS) == [(100, 5)]
    # Of two loss factors that start together, the shorter counts and not the last.
    assert float(home.value("select loss_factor from dim_loss_factors where operating_date = '2025-06-01'")) == 0.04
    home.write("reports/fees.yml", REPORT.format("true"))
    home("run")
    assert home.rows(FINDINGS) == []
