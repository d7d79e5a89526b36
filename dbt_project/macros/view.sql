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
