{#
    Versions are numbered as they are loaded and never change, so "new" is "above a watermark". The number is
    written into the SQL, which lets the engine skip the old rows unread.

    `settle run` gives these variables. Without them, all history is judged again.
      checked_through  The last version of the last run that finished
      refresh          The incremental models whose logic or inputs have changed since
      amend            Those of which only own records have, each with the reports and days of the records
      has_new_logic    Whether any incremental model's logic has
#}

{# Takes the place of dbt's own, so that one model can be refreshed while others are appended to. #}
{% macro should_full_refresh() %}
    {{- return(flags.FULL_REFRESH or var('checked_through', none) is none or model.name in var('refresh', [])) -}}
{% endmacro %}


{# The last version that this audit is sure to have judged with today's rules. #}
{% macro judged_through(audit) %}
    {{- return(0 if audit in var('refresh', []) else var('checked_through', 0)) -}}
{% endmacro %}


{# The last version whose invariants are known to hold. #}
{% macro last_version_checked() %}
    {{- return(0 if var('has_new_logic', true) else var('checked_through', 0)) -}}
{% endmacro %}


{# A query's rows while dbt builds or tests. While it only parses or compiles, there may be no tables: none. #}
{% macro look_up(sql) %}
    {{- return(run_query(sql).rows if execute and flags.WHICH in ('run', 'build', 'test', 'retry') else none) -}}
{% endmacro %}


{# The last version that this incremental model has taken in. #}
{% macro last_version_here() %}
    {%- set rows = look_up('select coalesce(max(version_id), 0) from ' ~ this) if is_incremental() -%}
    {{- return(rows[0][0] | int if rows else 0) -}}
{% endmacro %}


{# The versions of which this model's rows are to be made again. #}
{% macro amended_versions(name) %}
    {%- set days = [] -%}
    {%- for report, first, last in var('amend', {}).get(name, []) -%}
        {%- do days.append(
            'report = ' ~ literal(report) ~ " and last_date >= date '" ~ first ~ "' and settlement_date <= date '" ~ last ~ "'"
        ) -%}
    {%- endfor -%}
    {%- set versions = ref('dim_versions') -%}
    {%- set rows = look_up('select version_id from ' ~ versions ~ ' where ' ~ days | join(' or ')) if days -%}
    {{- return(rows | map('first') | map('int') | sort if rows else []) -}}
{% endmacro %}


{# Whether a version is above the number, or is one of those listed. #}
{% macro is_after(version_id, also=[], column='version_id') -%}
    {{ '(' if also }}{{ column }} > {{ version_id }}{{ ' or ' ~ column ~ ' in (' ~ also | join(', ') ~ '))' if also }}
{%- endmacro %}


{# The codes of the reports that have such a version. Given `among`, only those in that model's `report`. #}
{% macro reports_after(version_id, among=none, also=[]) %}
    {%- set rows = look_up(
        'select distinct report from ' ~ ref('dim_versions') ~ ' where is_checked and ' ~ is_after(version_id, also)
        ~ (' and report in (select report from ' ~ ref(among) ~ ')' if among else '')
    ) -%}
    {{- return(declared_reports() | list if rows is none else rows | map('first') | sort) -}}
{% endmacro %}


{# A report with no version needs no plan for its rules. #}
{% macro has_versions(report) %}
    {{- return(report in reports_after(0)) -}}
{% endmacro %}


{# The rows above the number in a model that every report has, such as 'audit_%s'. Only `reports` are planned. #}
{% macro rows_after(version_id, pattern, reports, also=[]) %}
    {%- set models = {} -%}
    {%- for report in declared_reports() -%}
        {%- do models.update({report: ref(pattern | format(report | lower))}) -%}
    {%- endfor -%}
    {#- With none, one stands in for their columns: that with the fewest sections, as it is the quickest to plan. -#}
    {%- set sections = declared_reports().values() | map('length') | list -%}
    {%- for report in reports or [(models | list)[sections.index(sections | min)]] -%}
        select * from {{ models[report] }} where {{ is_after(version_id, also) }}{{ ' and false' if not reports }}
        {{- '\n    union all\n    ' if not loop.last }}
    {%- endfor -%}
{% endmacro %}


{% macro line_items_after(version_id) -%}
    ({{ rows_after(version_id, 'int_%s_line_items', reports_after(version_id)) }})
{%- endmacro %}


{# Of the versions that this model has yet to compare with the own records. #}
{% macro new_recorded_cells() -%}
    {%- set after, also = [last_version_here(), judged_through(model.name)] | max, amended_versions(model.name) -%}
    ({{ rows_after(after, 'int_%s_recorded_cells', reports_after(after, 'stg_own_records', also), also) }})
{%- endmacro %}
