{#
    A customer's day is the unit of work. Landing lists in raw_stale_days each day that a change has touched, and an
    incremental model replaces the rows of those days' versions.

    `settle run` sets the variable only_stale_days. Without it, every day is stale, so plain dbt works all out again.
#}

{# A query's rows while dbt builds or tests. While dbt only parses or compiles, there may be no tables, so none. #}
{% macro look_up(sql) %}
    {{- return(run_query(sql).rows if execute and flags.WHICH in ('run', 'build', 'test', 'retry') else none) -}}
{% endmacro %}


{% macro stale_versions() -%}
    select versions.version_id, versions.report
    from {{ ref('dim_versions') }} as versions
    {%- set stale_days = source('raw', 'raw_stale_days') %}
    {%- if var('only_stale_days', false) %}
    inner join (select distinct report, customer_id, settlement_date from {{ stale_days }}) as stale
        using (report, customer_id, settlement_date)
    {%- endif %}
{%- endmacro %}


{# Whether a version is of a stale day. The numbers are written into the SQL, so that the engine skips the rest unread. #}
{% macro is_stale(version_id) -%}
    {%- set versions = stale_versions() -%}
    {%- set rows = look_up(versions) if var('only_stale_days', false) else none -%}
    {{- 'true' if rows is none else is_among(version_id, rows | map('first')) -}}
{%- endmacro %}


{% macro is_among(column, numbers) -%}
    {%- set numbers = numbers | map('int') | sort -%}
    {%- if not numbers -%}
        false
    {%- else -%}
        ({{ column }} between {{ numbers[0] }} and {{ numbers[-1] }}
        {%- if numbers[-1] - numbers[0] >= numbers | length %} and {{ column }} in ({{ numbers | join(', ') }}){% endif -%})
    {%- endif -%}
{%- endmacro %}


{# Every incremental model's pre-hook. It also deletes the rows of versions that no longer exist. #}
{% macro delete_stale_days() -%}
    {%- set versions, stale = ref('dim_versions'), stale_versions() -%}
    {%- if is_incremental() -%}
        delete from {{ this }}
        where version_id not in (select version_id from {{ versions }} except select version_id from ({{ stale }}))
    {%- endif -%}
{%- endmacro %}


{# The codes of the reports in use that have a stale day. Given `among`, only those in that table's `report`. #}
{% macro stale_reports(among=none) %}
    {%- set rows = look_up(
        'select distinct report from (' ~ stale_versions() ~ ')'
        ~ (' where report in (select report from ' ~ among ~ ')' if among else '')
    ) -%}
    {%- set codes = reports_in_use() | list -%}
    {{- return(codes if rows is none else codes | select('in', rows | map('first') | list) | list) -}}
{% endmacro %}


{# One model of each of these reports, such as 'int_%s_line_items', as one table. `empty` gives its columns. #}
{% macro union_of(pattern, reports, empty, condition='true') -%}
    {%- set models = {} -%}
    {%- for report in reports_in_use() -%}
        {%- do models.update({report: ref(pattern | format(report | lower))}) -%}
    {%- endfor -%}
    {%- for report in reports if report in models -%}
        select * from {{ models[report] }} where {{ condition }}{{ '\n    union all\n    ' if not loop.last }}
    {%- else -%}
        {{ empty }}
    {%- endfor -%}
{%- endmacro %}


{% macro no_rows(types) -%}
    select {% for name, type in types.items() %}cast(null as {{ type }}) as {{ name }}{{ ', ' if not loop.last }}{% endfor %}
    where false
{%- endmacro %}


{% macro no_line_items() -%}
    {{ no_rows({
        'iso': 'string', 'report': 'string', 'customer_id': 'bigint', 'operating_date': 'date',
        'interval_start_utc': 'timestamp', 'interval_minutes': 'int', 'hour_ending': 'string', 'entity_id': 'bigint',
        'entity_name': 'string',
        'subaccount_id': 'string', 'subaccount_name': 'string', 'row_key': 'string', 'line_item': 'string',
        'quantity': 'decimal(18, 9)', 'rate': 'double', 'share': 'double', 'amount': 'decimal(18, 2)',
        'column_name': 'string', 'by_subaccount': 'boolean', 'version_id': 'bigint', 'settlement_number': 'int',
        'valid_from': 'timestamp', 'valid_to': 'timestamp', 'is_latest': 'boolean', 'file_name': 'string',
        'source_line': 'bigint',
    }) }}
{%- endmacro %}


{% macro no_recorded_cells() -%}
    {{ no_rows({
        'version_id': 'bigint', 'source_line': 'bigint', 'operating_date': 'date', 'hour_ending': 'string',
        'entity_id': 'bigint', 'entity_name': 'string', 'subaccount_id': 'string', 'subaccount_name': 'string',
        'row_key': 'string', 'column_name': 'string', 'record_id': 'string', 'precedence': 'bigint',
        'value_text': 'string', 'value_number': 'decimal(18, 9)', 'kind': 'string', 'full_name': 'string',
        'reported': 'decimal(30, 9)', 'figure': 'double', 'tolerance': 'double', 'printed_text': 'string',
        'is_in_layout': 'boolean', 'absent_columns': 'string',
    }) }}
{%- endmacro %}


{% macro stale_line_items() -%}
    ({{ union_of('int_%s_line_items', stale_reports(), no_line_items(), is_stale('version_id')) }})
{%- endmacro %}


{% macro stale_recorded_cells() -%}
    {%- set reports = stale_reports(among=source('raw', 'raw_own_records')) -%}
    ({{ union_of('int_%s_recorded_cells', reports, no_recorded_cells(), is_stale('version_id')) }})
{%- endmacro %}


{# A section's fact. While its report is not in use, landing keeps an empty view of that name. #}
{% macro fact(report, section) -%}
    {{ ref('fct_' ~ section) if report in reports_in_use() else target.schema ~ '.fct_' ~ section }}
{%- endmacro %}
