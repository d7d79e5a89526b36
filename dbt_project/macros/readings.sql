{# A section's watched columns, each with a `label` and a `column`. It may say `is_load`, and have a `price`. #}
{% macro readings_of(section, columns, has_location=false) -%}
    {%- set cells = [] -%}
    {%- for column in columns -%}
        {%- do cells.append({
            'label': literal(column.label),
            'quantity': 'cast(' ~ adapter.quote(column.column) ~ ' as decimal(18, 9))',
            'is_load': 'true' if column.get('is_load'),
            'price': column.get('price'),
        }) -%}
    {%- endfor -%}
    select
        version_id, operating_date, hour_ending,
        {{ section.identity.entity_id }} as entity_id,
        {{ section.identity.entity_name }} as entity_name,
        {{ (section.entity_id == 'location_id') | lower }} as is_a_location,
        {{ 'location_id' if has_location else 'cast(null as bigint)' }} as location_id,
        {{ pick(cells, 'label', 'string') }} as column_name,
        {{ pick(cells, 'is_load', 'boolean', 'false') }} as is_load,
        {{ pick(cells, 'quantity', 'decimal(18, 9)') }} as quantity,
        {{ pick(cells, 'price', 'double') }} as price
    from {{ ref('fct_' ~ section.name) }} {{ once_for_each(cells) }}
{%- endmacro %}


{% macro no_readings() -%}
    {{ no_rows({
        'version_id': 'bigint', 'operating_date': 'date', 'hour_ending': 'string', 'entity_id': 'bigint',
        'entity_name': 'string', 'is_a_location': 'boolean', 'location_id': 'bigint', 'column_name': 'string',
        'is_load': 'boolean', 'quantity': 'decimal(18, 9)', 'price': 'double',
    }) }}
{%- endmacro %}


{# A double as MWh. The first cast sheds binary noise, so that both engines round alike. #}
{% macro to_the_kwh(quantity) -%}
    try_cast(round(try_cast({{ quantity }} as decimal(30, 6)), 3) as decimal(28, 3))
{%- endmacro %}


{# MWh as text, without the zeros that pad it. #}
{% macro mwh_text(quantity) -%}
    {{ unpadded('cast(cast(round(' ~ quantity ~ ', 3) as decimal(28, 3)) as string)') }}
{%- endmacro %}
