"""A source and a staging model for each raw table."""

from collections.abc import Iterable, Mapping

from settle_catalog.dbt.layout import Files, described, model_properties, properties, select
from settle_catalog.model import PLACE
from settle_catalog.quoting import identifier, in_jinja
from settle_catalog.tables import RawTable


def _source(table: RawTable) -> dict[str, object]:
    return {
        "name": table.name,
        "description": in_jinja(table.description),
        "config": {"meta": {"origin": table.origin} | ({"report": table.report} if table.report else {})},
        "columns": list(map(described, table.columns)),
    }


def source_file(tables: Iterable[RawTable]) -> str:
    return properties(sources=[{"name": "raw", "schema": "{{ target.schema }}", "tables": list(map(_source, tables))}])


def staging_files(tables: Mapping[RawTable, bool]) -> Files:
    """Each table says whether its rows are known by their place."""
    files, models = {}, []
    for table, is_by_place in tables.items():
        name = table.name.replace("raw_", "stg_", 1)
        columns = [identifier(column.name) for column in table.columns]
        columns += [f"row_number() over (partition by version_id order by source_line) as {PLACE}"] * is_by_place
        files[f"models/staging/{name}.sql"] = select(columns, f"from {{{{ source('raw', '{table.name}') }}}}") + "\n"
        words = f"{table.description} The columns are those of {table.name}."
        models.append(model_properties(name, words, table.report))
    return files | {
        "models/staging/_sources.yml": source_file(tables),
        "models/staging/_staging.yml": properties(models=models),
    }
