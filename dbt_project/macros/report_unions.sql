{# Macros that read one kind of model of every report in use, such as their line items, as one table. #}

{# The codes of the reports in use that have a stale day. Given `among`, only those in that table's `report`. #}
{% macro stale_reports(among=none) %}
    {%- set rows = look_up(
        'select distinct report from (' ~ stale_versions() ~ ')'
        ~ (' where report in (select report from ' ~ among ~ ')' if among else '')
    ) -%}
    {%- set codes = reports_in_use() | list -%}
    {{- return(codes if rows is none else codes | select('in', rows | map('first') | list) | list) -}}
{% endmacro %}


{# The union of one model, such as 'int_%s_line_items', over `reports`. With no reports, `empty` gives the columns. #}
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
        'value_text': 'string', 'value_number': 'decimal(18, 9)', 'record_file': 'string',
        'has_stated_sign': 'boolean', 'is_load': 'boolean', 'leeway': 'double', 'kind': 'string', 'full_name': 'string',
        'reported': 'decimal(30, 9)', 'figure': 'double', 'tolerance': 'double', 'printed_text': 'string',
        'is_in_layout': 'boolean', 'absent_columns': 'string',
    }) }}
{%- endmacro %}


{% macro stale_line_items(among=none) -%}
    ({{ union_of('int_%s_line_items', stale_reports(among), no_line_items(), is_stale('version_id')) }})
{%- endmacro %}


{% macro stale_recorded_cells() -%}
    {%- set reports = stale_reports(among=source('raw', 'raw_own_records')) -%}
    ({{ union_of('int_%s_recorded_cells', reports, no_recorded_cells(), is_stale('version_id')) }})
{%- endmacro %}


{# A section's fact. While its report is not in use, landing keeps an empty view of that name. #}
{% macro fact(report, section) -%}
    {{ ref('fct_' ~ section) if report in reports_in_use() else target.schema ~ '.fct_' ~ section }}
{%- endmacro %}
