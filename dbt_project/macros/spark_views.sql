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
