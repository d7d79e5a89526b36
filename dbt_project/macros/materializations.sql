{#
    A model and its comments in one statement. The adapter's own way builds aside, renames and looks the columns up
    to keep readers undisturbed, and this database has no readers. The user's tables are built the adapter's way.
#}
{% macro build_in_place(kind, is_appended=false) %}
    {%- set relation = this.incorporate(type=kind) -%}
    {%- set existing = load_cached_relation(this) -%}
    {%- if existing and existing.type != kind -%}{%- do adapter.drop_relation(existing) -%}{%- endif -%}
    {%- set amended = amended_versions(model.name) if is_appended and model.name in var('amend', {}) -%}
    {%- call statement('main') -%}
        {{ 'delete from ' ~ relation ~ ' where version_id in (' ~ amended | join(', ') ~ ');' if amended }}
        {{ 'insert into ' ~ relation if is_appended else 'create or replace ' ~ kind ~ ' ' ~ relation ~ ' as' }} (
            {{ sql }}
        );
        comment on {{ kind }} {{ relation }} is {{ literal(model.description) }};
        {%- for name, column in model.columns.items() %}
        comment on column {{ relation }}.{{ adapter.quote(name) }} is {{ literal(column.description) }};
        {%- endfor %}
    {%- endcall -%}
    {%- do adapter.commit() -%}
    {{- return({'relations': [relation]}) -}}
{% endmacro %}


{% materialization view, adapter='duckdb' %}
    {{- return(build_in_place('view')) -}}
{% endmaterialization %}


{% materialization table, adapter='duckdb' %}
    {{- return(dbt.materialization_table_duckdb() if model.fqn[1] == 'user' else build_in_place('table')) -}}
{% endmaterialization %}


{% materialization incremental, adapter='duckdb' %}
    {%- if model.fqn[1] == 'user' -%}{{- return(dbt.materialization_incremental_duckdb()) -}}{%- endif -%}
    {{- return(build_in_place('table', is_incremental())) -}}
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
