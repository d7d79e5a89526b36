"""The script that an analyst would write: csv, pandas and pandera a file at a time, then DuckDB.

It types and validates every section, recomputes SD_DAASDT's 30 formulas against a flat tolerance, and stores
the rows and the findings. It keeps no archive, versions, line items or roll-ups. `script.py FOLDER DATABASE`.
"""

import csv
import sys
from collections.abc import Iterator
from pathlib import Path

import duckdb
import pandas as pd
import pandera.pandas as pa

from settle_catalog.loading import built_in_catalog
from settle_catalog.model import Section

TYPES = {"decimal": "float64", "integer": "Int64"}
SECTIONS = {
    tuple(column.label for column in section.columns): section
    for section in built_in_catalog().reports["SD_DAASDT"].sections
}


def schema_of(section: Section) -> pa.DataFrameSchema:
    columns = {
        column.name: pa.Column(
            TYPES.get(column.kind.type, str),
            [pa.Check.isin(column.values)] if column.values else [],
            nullable=not column.required,
        )
        for column in section.columns
    }
    return pa.DataFrameSchema(columns, unique=list(section.key), coerce=True)


SCHEMAS = {section.name: schema_of(section) for section in built_in_catalog().reports["SD_DAASDT"].sections}


def sections_of(path: Path) -> Iterator[tuple[Section, pd.DataFrame]]:
    found: list[tuple[Section, list[list[object]]]] = []
    with path.open(newline="") as stream:
        for line, (tag, *cells) in enumerate(csv.reader(stream), 1):
            if tag == "D":
                found[-1][1].append([*(cell or None for cell in cells), line])
            elif tag == "H" and tuple(cells) in SECTIONS:
                found.append((SECTIONS[tuple(cells)], []))
    for section, rows in found:
        if rows:
            frame = pd.DataFrame(rows, columns=[*section.by_name, "source_line"])
            yield section, SCHEMAS[section.name].validate(frame).assign(file_name=path.name)


def formulas(rows: pd.DataFrame) -> Iterator[tuple[str, pd.Series]]:
    if "asset_type" in rows:
        losses = 1 + 0.055 * (rows.asset_type == "DEMAND RESPONSE RESOURCE")
        if "product_credit" in rows:
            payback = (rows.hub_rt_lmp - rows.strike_price).clip(lower=0)
            wholes = {
                "product_credit": rows.product_obligation * rows.product_clearing_price,
                "product_close_out_charge": -rows.product_obligation * payback,
            }
        else:
            wholes = {"asset_fer_credit": rows.da_cleared_energy * rows.fer_price}
        for name, amount in wholes.items():
            yield name, amount * losses
            yield f"customer_share_of_{name}", rows[name] * rows.ownership_share / 100
    elif "import_fer_credit" in rows:
        backed = rows[["da_cleared_import", "rt_import_offer"]].min(axis=1) * (rows.corresponding_transaction == "Y")
        yield "import_fer_credit", backed * rows.fer_price
    elif "export_fer_charge" in rows:
        yield "export_fer_charge", rows.da_cleared_export * rows.fer_price
    elif "frs_load" in rows:
        excluded = rows.rt_external_node_load_obligation + rows.rt_dard_load_obligation_reduction
        yield "frs_load", rows.rt_load_obligation - excluded
        share = rows.frs_load / rows.pool_frs_load
        for product in ("da_tmsr", "da_tmnsr", "da_tmor"):
            yield f"{product}_charge", -rows[f"pool_{product}_credit"] * share
            yield f"{product}_close_out_credit", -rows[f"pool_{product}_close_out_charge"] * share
    else:
        excluded = rows.rt_load_obligation_at_external_nodes + rows.rt_dard_load_obligation_reduction
        yield "eir_load", rows.rt_load_obligation - excluded
        net = rows.pool_da_eir_credit + rows.pool_fer_credit + rows.pool_export_fer_charge
        yield "pool_fer_and_da_eir_net_credits", net
        share = rows.eir_load / rows.pool_eir_load
        yield "fer_and_da_eir_charge", -rows.pool_fer_and_da_eir_net_credits * share
        yield "da_eir_close_out_credit", -rows.pool_da_eir_close_out_charge * share


def main(folder: Path, database: str) -> None:
    with duckdb.connect(database) as connection:
        created: set[str] = set()

        def store(table: str, frame: pd.DataFrame) -> None:
            connection.register("frame", frame)
            verb = f"insert into {table}" if table in created else f"create table {table} as"
            connection.execute(f"{verb} select * from frame")
            created.add(table)

        for path in sorted(folder.glob("*.CSV")):
            connection.begin()
            for section, rows in sections_of(path):
                store(section.name, rows)
                for name, expected in formulas(rows):
                    if (wrong := (rows[name] - expected).abs() > 0.05).any():
                        findings = rows.loc[wrong, ["file_name", "source_line"]]
                        store("findings", findings.assign(column_name=name, expected=expected[wrong]))
            connection.commit()


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
