"""The few reports on which CI compares Spark with DuckDB stand for all that ship."""

from dataclasses import MISSING, fields, is_dataclass

import spark_history
from driving import Home
from reading import land
from settle_catalog.formula.tree import Call, Operation
from settle_catalog.kinds import Kind
from settle_catalog.loading import built_in_catalog
from settle_store.workspace import Workspace


def shapes(part):
    """Every class of rule, kind of column, function, operator and option within a part of a report."""
    if isinstance(part, tuple):
        for member in part:
            yield from shapes(member)
    elif is_dataclass(part):
        yield part.name if isinstance(part, Kind) else type(part).__name__
        for field in fields(part):
            value = getattr(part, field.name)
            if isinstance(part, Call | Operation) and isinstance(value, str):
                yield value
            elif field.default is not MISSING and value != field.default:
                yield f"{type(part).__name__}.{field.name}"
            yield from shapes(value)


def test_the_few_reports_have_every_shape_of_the_shipped_ones(tmp_path):
    spark_history.deliver_first(home := Home(tmp_path), every_report=False)
    loaded = {file["report"] for file in land(home)[0].values() if file["status"] == "loaded"}
    reports = Workspace.open(tmp_path).catalog.reports
    shipped = set(shapes(tuple(built_in_catalog().reports.values())))
    assert {"Rollup", "MAX", "Cell.over", "Rows.where", "Flow", "Section.interval"} <= shipped
    assert shipped - set(shapes(tuple(reports[code] for code in loaded & reports.keys()))) == set()
