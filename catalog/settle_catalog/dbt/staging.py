"""A source and a staging model for each raw table."""

from collections.abc import Mapping

from settle_catalog.dbt.layout import Files, described, model_properties, properties, select
from settle_catalog.model import PLACE
from settle_catalog.quoting import identifier, in_jinja
from settle_catalog.tables import RawTable


def staging_files(tables: Mapping[RawTable, bool]) -> Files:
    """Each table says whether its rows are known by their place."""
    files, sources, models = {}, [], []
    for table, is_by_place in tables.items():
        name = table.name.replace("raw_", "stg_", 1)
        columns = [identifier(column.name) for column in table.columns]
        columns += [f"row_number() over (partition by version_id order by source_line) as {PLACE}"] * is_by_place
        files[f"models/staging/{name}.sql"] = select(columns, f"from {{{{ source('raw', '{table.name}') }}}}") + "\n"
        sources.append(
            {
                "name": table.name,
                "description": in_jinja(table.description),
                "config": {"meta": {"origin": table.origin} | ({"report": table.report} if table.report else {})},
                "columns": list(map(described, table.columns)),
            }
        )
        words = f"{table.description} The columns are those of {table.name}."
        models.append(model_properties(name, words, table.report))
    source = {"name": "raw", "schema": "{{ target.schema }}", "tables": sources}
    return files | {"models/staging/_staging.yml": properties(sources=[source], models=models)}
