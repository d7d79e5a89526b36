"""The simulated reports that feed each other."""

from dataclasses import replace

from settle.simulator.daasdt import daasdt
from settle.simulator.dacleared import dacleared
from settle.simulator.energy import dalocsum, rtlocsum
from settle.simulator.reserves import rsvcharge2, rsvstl2
from settle.simulator.rtload import rtload


def linked_reports(customer, day, version):
    simulators = (dacleared, dalocsum, rtlocsum, rsvcharge2, rsvstl2, rtload, daasdt)
    return [simulate(customer, day, version) for simulate in simulators]


def hour_of(row):
    return row.get("Hour End", row.get("Trading Interval", row.get("Trading interval")))


def first_hours(file, **changes):
    """A copy with only the hours around a change of the clocks."""
    tables = {
        name: replace(
            table, units=dict(table.units), rows=[dict(row) for row in table.rows if (hour_of(row) or "") <= "03"]
        )
        for name, table in file.tables.items()
    }
    return replace(file, tables=tables, **changes)
