{#
    A view and its comments in one statement. The adapter's own way builds aside, renames and looks the columns up
    to keep readers undisturbed, and this database has no readers.
#}
{% materialization view, adapter='duckdb' %}
    {%- set view = this.incorporate(type='view') -%}
    {%- set existing = load_cached_relation(this) -%}
    {%- if existing and not existing.is_view -%}{%- do adapter.drop_relation(existing) -%}{%- endif -%}
    {%- call statement('main') -%}
        create or replace view {{ view }} as (
            {{ sql }}
        );
        comment on view {{ view }} is {{ literal(model.description) }};
        {%- for name, column in model.columns.items() %}
        comment on column {{ view }}.{{ adapter.quote(name) }} is {{ literal(column.description) }};
        {%- endfor %}
    {%- endcall -%}
    {%- do adapter.commit() -%}
    {{- return({'relations': [view]}) -}}
{% endmaterialization %}


{#
    Spark's embedded metastore holds 32,700 characters of a view. A longer union whose parts are marked as standing
    alone becomes a view of each part, and their union.
#}
{% macro spark__create_view_as(relation, sql) -%}
    {%- set parts = sql.split('\nunion all -- next part\n') -%}
    {%- if sql | length > 32000 and parts | length > 1 -%}
        create or replace view {{ relation }} as
        {%- for part in parts %}
            {%- set view = relation.incorporate(path={'identifier': relation.identifier ~ '__' ~ loop.index}) -%}
            {%- do run_query('create or replace view ' ~ view ~ ' as ' ~ part) %}
        select * from {{ view }}{{ ' union all' if not loop.last }}
        {%- endfor %}
    {%- else -%}
        {{ dbt.spark__create_view_as(relation, sql) }}
    {%- endif -%}
{%- endmacro %}
