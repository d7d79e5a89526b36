{# The public columns of a line item. #}
{% macro line_item_columns(items) %}
    {%- for name in [
        'iso', 'report', 'customer_id', 'operating_date', 'hour_ending', 'interval_start_utc', 'line_item',
        'entity_id', 'entity_name', 'subaccount_id', 'subaccount_name', 'quantity', 'rate', 'share', 'amount',
        'settlement_number', 'valid_from', 'valid_to', 'is_latest', 'file_name', 'source_line', 'column_name',
        'version_id',
    ] -%}
        {{ items }}.{{ name }}{{ ', ' }}
    {%- endfor -%}
    {#- In decimals, so that both engines round alike. DuckDB keeps a product of two of 18 digits to 18. -#}
    try_cast(
        round(cast({{ items }}.quantity as decimal(19, 9)) * try_cast({{ items }}.share as decimal(18, 15)), 9)
        as decimal(18, 9)
    ) as owned_quantity,
    {{ items }}.interval_minutes
{% endmacro %}


{# Whether a version has no subaccount rows for a line item. The customer's row is then shown in their place. #}
{% macro stands_for_subaccounts(items) -%}
    not exists (
        select 1 from {{ ref('int_version_totals') }} as split
        where split.by_subaccount and split.version_id = {{ items }}.version_id and split.line_item = {{ items }}.line_item
    )
{%- endmacro %}
