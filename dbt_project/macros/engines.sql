{# All that DuckDB and Spark spell differently. #}

{% macro to_utc(local_time, time_zone) %}
    {{- return(adapter.dispatch('to_utc')(local_time, time_zone)) -}}
{% endmacro %}

{% macro duckdb__to_utc(local_time, time_zone) -%}
    timezone('UTC', timezone({{ time_zone }}, cast({{ local_time }} as timestamp)))
{%- endmacro %}

{% macro spark__to_utc(local_time, time_zone) -%}
    to_utc_timestamp(cast({{ local_time }} as timestamp), {{ time_zone }})
{%- endmacro %}


{# Text without its letter case, spacing and punctuation. #}
{% macro folded(text) %}
    {{- return(adapter.dispatch('folded')("replace(lower(" ~ text ~ "), '&', 'and')")) -}}
{% endmacro %}

{% macro duckdb__folded(text) -%}
    regexp_replace({{ text }}, '[^a-z0-9]', '', 'g')
{%- endmacro %}

{% macro spark__folded(text) -%}
    regexp_replace({{ text }}, '[^a-z0-9]', '')
{%- endmacro %}


{# A decimal as text. Spark writes one under a millionth, zero included, with an exponent. #}
{% macro decimal_text(value) %}
    {{- return(adapter.dispatch('decimal_text')('cast(' ~ value ~ ' as string)')) -}}
{% endmacro %}

{% macro duckdb__decimal_text(text) -%}
    {{ text }}
{%- endmacro %}

{% macro spark__decimal_text(text) -%}
    case
        when {{ text }} like '%E-%'
            then regexp_extract({{ text }}, '^-?', 0) || '0.'
            || repeat('0', cast(substring_index({{ text }}, 'E-', -1) as int) - 1)
            || regexp_replace({{ text }}, '^-|[.]|E-.*', '')
        else {{ text }}
    end
{%- endmacro %}


{# The same for the zeros of a JSON object, at a fraction of the cost of doing it for each figure. #}
{% macro with_plain_zeros(json) %}
    {{- return(adapter.dispatch('with_plain_zeros')(json)) -}}
{% endmacro %}

{% macro duckdb__with_plain_zeros(json) -%}
    {{ json }}
{%- endmacro %}

{% macro spark__with_plain_zeros(json) -%}
    replace(replace({{ json }}, ': 0E-9', ': 0.{{ '0' * 9 }}'), ': 0E-15', ': 0.{{ '0' * 15 }}')
{%- endmacro %}


{# A value as a JSON string. #}
{% macro json_text(value) %}
    {{- return(adapter.dispatch('json_text')('cast(' ~ value ~ ' as string)')) -}}
{% endmacro %}

{% macro duckdb__json_text(text) -%}
    cast(to_json({{ text }}) as string)
{%- endmacro %}

{% macro spark__json_text(text) -%}
    regexp_replace(to_json(array({{ text }})), '^.|.$', '')
{%- endmacro %}


{# A cheap model costs DuckDB less than a table's upkeep does. Spark is slow to plan it again for each reader. #}
{% macro table_on_spark(otherwise) -%}
    {%- do config(materialized='table' if target.type == 'spark' else otherwise) -%}
{%- endmacro %}


{# Before a CTE that is read twice. DuckDB would store its rows, which costs more than making them again. #}
{% macro inlined() -%}
    {{ 'not materialized' if target.type == 'duckdb' }}
{%- endmacro %}


{% macro quoted(name) -%}
    {{ adapter.quote(name) }}
{%- endmacro %}


{# Any text as a string literal. #}
{% macro literal(text) %}
    {{- return(adapter.dispatch('literal')(text)) -}}
{% endmacro %}

{% macro duckdb__literal(text) -%}
    '{{ text | replace("'", "''") }}'
{%- endmacro %}

{% macro spark__literal(text) -%}
    '{{ text | replace('\\', '\\\\') | replace("'", "\\'") }}'
{%- endmacro %}


{#
    dbt's own macro looks up a model's columns twice, which is a fifth of a first build. Our models have every column
    that they describe, so their comments are written unchecked, in one query.
#}
{% macro duckdb__persist_docs(relation, model, for_relation, for_columns) %}
    {%- if model.fqn[1] == 'user' -%}
        {%- do dbt.default__persist_docs(relation, model, for_relation, for_columns) -%}
    {%- elif model.description -%}
        {%- call statement('comments') -%}
            comment on {{ relation.type }} {{ relation }} is {{ literal(model.description) }};
            {%- for name, column in model.columns.items() %}
            comment on column {{ relation }}.{{ quoted(name) }} is {{ literal(column.description) }};
            {%- endfor -%}
        {%- endcall -%}
    {%- endif -%}
{% endmacro %}


{# The schema, name and kind ("table" or "view") of each relation in any of the workspace's schemas. #}
{% macro built_relations() %}
    {{- return(adapter.dispatch('built_relations')()) -}}
{% endmacro %}

{% macro duckdb__built_relations() %}
    {%- set sql -%}
        select table_schema, table_name, case when table_type = 'VIEW' then 'view' else 'table' end
        from information_schema.tables
        where table_catalog = current_database()
    {%- endset -%}
    {{- return(run_query(sql).rows) -}}
{% endmacro %}

{# A metastore may be shared, so the session says which schemas are this workspace's. #}
{% macro spark__built_relations() %}
    {%- set found = [] -%}
    {%- for schema in run_query('set spark.settle.schemas').rows[0][1].split(',') -%}
        {%- set views = run_query('show views in ' ~ quoted(schema)).rows | map(attribute=1) | list -%}
        {%- for name in run_query('show tables in ' ~ quoted(schema)).rows | map(attribute=1) -%}
            {%- do found.append((schema, name, 'view' if name in views else 'table')) -%}
        {%- endfor -%}
    {%- endfor -%}
    {{- return(found) -}}
{% endmacro %}
