{#
    Versions are numbered as they are loaded and never change, so "new" is "above a number". The number is
    looked up first and written into the SQL, which lets the engine skip the old rows unread.
#}

{# A query's rows while dbt builds or tests. While it only parses or compiles, there may be no tables: none. #}
{% macro look_up(sql) %}
    {{- return(run_query(sql).rows if execute and flags.WHICH in ('run', 'build', 'test', 'retry') else none) -}}
{% endmacro %}


{# The last version that this incremental model has taken in. #}
{% macro last_version_here() %}
    {%- set rows = look_up('select coalesce(max(version_id), 0) from ' ~ this) if is_incremental() -%}
    {{- return(rows[0][0] | int if rows else 0) -}}
{% endmacro %}


{# The last version whose invariants held in a finished run. #}
{% macro last_version_checked() %}
    {%- set rows = look_up('select max(checked_through) from ' ~ ref('stg_reports')) -%}
    {{- return(rows[0][0] | int if rows else 0) -}}
{% endmacro %}


{# The codes of the reports that have a version above the number. #}
{% macro reports_after(version_id) %}
    {%- set rows = look_up('select distinct report from ' ~ ref('dim_versions') ~ ' where version_id > ' ~ version_id) -%}
    {{- return(declared_reports() if rows is none else rows | map('first') | sort) -}}
{% endmacro %}


{# The line items of the versions above the number. Only the reports that have such versions are planned. #}
{% macro line_items_after(version_id) %}
    {%- set models = {} -%}
    {%- for report in declared_reports() -%}
        {%- do models.update({report: ref('int_' ~ report | lower ~ '_line_items')}) -%}
    {%- endfor -%}
    (
    {%- for report in reports_after(version_id) or declared_reports()[:1] %}
        select * from {{ models[report] }} where version_id > {{ version_id }}
        {{ 'union all' if not loop.last }}
    {%- endfor -%}
    )
{%- endmacro %}
