{#
    A section's amounts, one to a row. Each item has:

    amount           the column that holds the dollars
    name             SQL for the line item's name, where it is not that column's
    quantity, rate   SQL for the determinants. The rate takes in the sign.
    share            the column that holds the ownership share
    whole            the column that holds all owners' dollars, of which `amount` is the customer's share
    quantity_column  SQL for the report's name of the quantity, where `quantity` is not one of its columns
    quantity_limit   SQL for a quantity above which no more would be paid
#}
{% macro line_items(section, items) %}
    {%- set declared = declared_sections()[section] -%}
    {%- set columns = declared.columns -%}
    {%- set picks = [] -%}
    {%- for item in items -%}
        {%- set label = literal(columns[item.amount].label) -%}
        {%- set share = columns[item.share] if item.share -%}
        {%- set unit = 100 if share and share.kind == 'percent' else 1 -%}
        {%- do picks.append({
            'line_item': item.name or label,
            'amount': to_the_cent(item.amount) if columns[item.amount].usual_scale else item.amount,
            'column_name': label,
            'whole_column': literal(columns[item.whole].label) if item.whole else none,
            'quantity': item.quantity or none,
            'rate': item.rate or none,
            'share': 'cast(' ~ item.share ~ ' as double) / ' ~ unit if share else ('1' if item.rate else none),
            'quantity_column': item.quantity_column or (literal(columns[item.quantity].label) if item.quantity else none),
            'quantity_limit': item.quantity_limit or none,
            'share_column': literal(share.label) if share else none,
            'share_unit': unit if share else none,
        }) -%}
    {%- endfor -%}
    {%- set types = {
        'line_item': 'string', 'quantity': 'decimal(18, 9)', 'rate': 'double', 'share': 'double',
        'amount': 'decimal(18, 2)', 'column_name': 'string', 'quantity_column': 'string',
        'quantity_limit': 'decimal(18, 9)', 'share_column': 'string', 'share_unit': 'int', 'whole_column': 'string',
    } -%}
    select * from (
        select
            iso,
            report,
            customer_id,
            operating_date,
            {{ 'interval_start_utc' if 'hour_ending' in columns else 'cast(null as timestamp)' }} as interval_start_utc,
            {%- for name, sql in row_identity(section).items() %}
            {{ sql }} as {{ name }},
            {%- endfor %}
            {%- for name, type in types.items() %}
            {{ pick(picks | map(attribute=name) | list, type) }} as {{ name }},
            {%- endfor %}
            {{ declared.by_subaccount | lower }} as by_subaccount,
            version_id,
            settlement_number,
            valid_from,
            valid_to,
            is_latest,
            file_name,
            source_line
        from {{ ref('fct_' ~ section) }}
        cross join {{ numbered(items | length) }}
    ) as items
    where amount is not null
{%- endmacro %}


{# A part of a pool's dollars: the quantity is the customer's load, and the rate is the pool's dollars per MWh. #}
{% macro allocated(amount, pool, load, pool_load, sign=-1, name=none, quantity_column=none) %}
    {{- return({
        'amount': amount,
        'name': name,
        'quantity': load,
        'quantity_column': quantity_column,
        'rate': sign ~ ' * cast(' ~ pool ~ ' as double) / nullif(cast(' ~ pool_load ~ ' as double), 0)',
    }) -}}
{% endmacro %}


{# The public columns of a line item. #}
{% macro line_item_columns(items) %}
    {%- for name in [
        'iso', 'report', 'customer_id', 'operating_date', 'hour_ending', 'interval_start_utc', 'line_item',
        'entity_id', 'entity_name', 'subaccount_id', 'subaccount_name', 'quantity', 'rate', 'share', 'amount',
        'settlement_number', 'valid_from', 'valid_to', 'is_latest', 'file_name', 'source_line', 'column_name',
        'version_id',
    ] -%}
        {{ items }}.{{ name }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{% endmacro %}


{# Whether a customer's line item has no subaccount rows in its version, so that it stands for them. #}
{% macro stands_for_subaccounts(items) -%}
    not exists (
        select 1 from {{ ref('int_version_totals') }} as split
        where split.by_subaccount and split.version_id = {{ items }}.version_id and split.line_item = {{ items }}.line_item
    )
{%- endmacro %}
