{# What the rendered models share: how a section's rows are known, and how its columns become rows. #}

{#
    A section, for the macros that read its rows. `also` is whichever of hour_ending, subaccount_id and subaccount_name
    it has outside its key. `identity` is SQL for when, which and whose a row is. Its `row_key` is the same for that
    row in any version, and finding IDs are made from it.
#}
{% macro section_of(name, key, entity_id=none, entity_names=[], also=[], table='') %}
    {%- set columns = (key + [entity_id] + entity_names + also) | select | unique | list -%}
    {%- set text, key_parts, names = {}, [], [] -%}
    {%- for column in columns -%}
        {%- do text.update({column: 'cast(' ~ table ~ adapter.quote(column) ~ ' as string)'}) -%}
    {%- endfor -%}
    {%- for column in key -%}
        {#- Excel saves the subaccount 007 as 7. -#}
        {%- set part = "trim(leading '0' from " ~ text[column] ~ ')' if column == 'subaccount_id' else text[column] -%}
        {%- do key_parts.append('coalesce(' ~ part ~ ", '')") -%}
    {%- endfor -%}
    {%- for column in entity_names -%}
        {%- do names.append(text[column]) -%}
    {%- endfor -%}
    {%- set none_given = 'cast(null as string)' -%}
    {{- return({'name': name, 'key': key, 'entity_id': entity_id, 'columns': columns, 'identity': {
        'hour_ending': text.get('hour_ending', none_given),
        'entity_id': table ~ adapter.quote(entity_id) if entity_id else 'cast(null as bigint)',
        'entity_name': "concat_ws(' to ', " ~ names | join(', ') ~ ')' if names[1:] else (names + [none_given])[0],
        'subaccount_id': text.get('subaccount_id', none_given),
        'subaccount_name': text.get('subaccount_name', none_given),
        'row_key': "concat_ws('|', '" ~ name ~ "', " ~ key_parts | join(', ') ~ ')',
    }}) -}}
{% endmacro %}


{# For a wide report: the hours under names that no report has, and a row's identity in one of them. #}
{% macro hours_of_days() -%}
    (
        select operating_date as hour__day, hour_ending as hour__ending, interval_start_utc as hour__start
        from {{ ref('dim_hours') }}
    ) as hours
{%- endmacro %}


{% macro with_hour(identity, hour) %}
    {{- return(dict(identity, hour_ending=hour, row_key="concat_ws('|', " ~ identity.row_key ~ ', ' ~ hour ~ ')')) -}}
{% endmacro %}


{#
    A join that repeats each row once for each of `cells`, numbered in `cell__number`, so that one scan serves them
    all. No name that is made from a label has two underscores together, so no report has such a column.
#}
{% macro once_for_each(cells) -%}
    {%- if cells[1:] -%}
        cross join (values ({{ range(1, cells | length + 1) | join('), (') }})) as numbers (cell__number)
    {%- endif -%}
{%- endmacro %}


{# One expression for the SQL that each of `cells` has under `field`. It is `default`, or NULL, where one has none. #}
{% macro pick(cells, field, type, default=none) -%}
    {%- set choices = [] -%}
    {%- for cell in cells -%}
        {%- do choices.append(cell.get(field) or default) -%}
    {%- endfor -%}
    {%- if choices.count(choices[0]) == choices | length -%}
        {{ choices[0] or 'cast(null as ' ~ type ~ ')' }}
    {%- else -%}
        case cell__number
        {%- for choice in choices %}{% if choice %}
            when {{ loop.index }} then {{ choice }}
        {%- endif %}{% endfor %}
        end
    {%- endif -%}
{%- endmacro %}


{# For a check model: each column as a double under its own name, and as the report prints it. #}
{% macro as_doubles(names) -%}
    {%- for name in names -%}
        cast({{ adapter.quote(name) }} as double) as {{ adapter.quote(name) }},
        {{ adapter.quote(name) }} as {{ adapter.quote(name ~ '__printed') }}{{ ',\n        ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{% macro as_printed(names) -%}
    {%- for name in names -%}
        {{ adapter.quote(name ~ '__printed') }} as {{ adapter.quote(name) }}{{ ',\n    ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{#
    A section's line items. Each has a `label` and an `amount`, and may have a `name`, `quantity`, `rate` and `share`.
    In a wide report it may have an `hour`, and then it counts on the days that have that hour.
#}
{% macro line_items_of(section, amounts, by_subaccount=false) -%}
    {%- set items, is_hourly = [], 'hour_ending' in section.columns -%}
    {%- for item in amounts -%}
        {%- do items.append({
            'label': literal(item.label),
            'name': item.get('name') or literal(item.label),
            'amount': 'cast(' ~ item.amount ~ ' as decimal(18, 2))',
            'quantity': 'try_cast(' ~ item.quantity ~ ' as decimal(18, 9))' if 'quantity' in item else none,
            'rate': item.get('rate'),
            'share': item.get('share', 'cast(1 as double)') if 'quantity' in item else none,
            'hour': literal(item.hour) if 'hour' in item else none,
        }) -%}
    {%- endfor -%}
    {%- set is_wide = items | selectattr('hour') | list | length > 0 -%}
    {%- set identity = with_hour(section.identity, 'hour__ending') if is_wide else section.identity -%}
    select
        iso, report, customer_id, operating_date,
        {%- if is_wide %}
        hour__start as interval_start_utc,
        case when hour__start is not null then 60 end as interval_minutes,
        {%- else %}
        {{ 'interval_start_utc' if is_hourly else 'cast(null as timestamp)' }} as interval_start_utc,
        {{ 'interval_minutes' if is_hourly else 'cast(null as int)' }} as interval_minutes,
        {%- endif %}
        {%- for name, sql in identity.items() %}
        {{ 'coalesce(' ~ sql ~ ', file_subaccount_id)' if name == 'subaccount_id' else sql }} as {{ name }},
        {%- endfor %}
        {{ pick(items, 'name', 'string') }} as line_item,
        {{ pick(items, 'quantity', 'decimal(18, 9)') }} as quantity,
        {{ pick(items, 'rate', 'double') }} as rate,
        {{ pick(items, 'share', 'double') }} as share,
        {{ pick(items, 'amount', 'decimal(18, 2)') }} as amount,
        {{ pick(items, 'label', 'string') }} as column_name,
        {{ by_subaccount | lower }} as by_subaccount,
        version_id, settlement_number, valid_from, valid_to, is_latest, file_name, source_line
    from {{ ref('fct_' ~ section.name) }} {{ once_for_each(items) }}
    {%- if is_wide %}
    left join {{ hours_of_days() }} on operating_date = hour__day and {{ pick(items, 'hour', 'string') }} = hour__ending
    where hour__ending is not null or {{ pick(items, 'hour', 'string') }} is null
    {%- endif %}
{%- endmacro %}
