{# `settle run` lands the raw tables. Plain dbt has no workspace, so it starts from empty ones. #}
{% macro create_empty_sources() %}
    {%- for table in (graph.sources.values() if execute else []) %}
        create table if not exists {{ table.relation_name }} (
            {%- for column in table.columns.values() -%}
                {{ adapter.quote(column.name) }} {{ column.data_type }}{{ ', ' if not loop.last }}
            {%- endfor -%}
        );
    {%- endfor %}
{% endmacro %}
