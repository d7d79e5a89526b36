{#
    subaccounts    the section that splits this one
    columns        the additive columns. {ours: theirs} where the subaccounts' column has another name.
    sums_of_parts  {column: its parts}, for a total that may be a sum of rounded parts
    either_sign    columns of which only the size is checked
    only_where     {column: SQL for the rows in which it is not retired}
#}
{% macro shape_equals_subaccounts(section, _, arguments) %}
    {%- set checks, sums = [], {} -%}
    {%- for given in arguments.columns -%}
        {%- set name, theirs = (given, given) if given is string else given.items() | first -%}
        {%- set column = declared_column(section, name) -%}
        {%- set parts = (arguments.sums_of_parts or {}).get(name) -%}
        {%- set each_row = operand(section, {'sum': parts}).error if parts else rounding(column.kind) -%}
        {%- set label = 'Sum of the subaccounts' -%}
        {%- set check = {
            'column': column,
            'reported': name,
            'expected': 'case when coalesce(' ~ name ~ ', split_' ~ name ~ ') is not null then coalesce(cast(split_' ~ name ~ ' as double), 0) end',
            'tolerance': '(1 + coalesce(split_rows, 0)) * ' ~ each_row,
            'applies': (arguments.only_where or {}).get(name) or in_layouts(column),
            'formula': '[' ~ label ~ ']',
            'inputs': {label: 'coalesce(split_' ~ name ~ ', 0)'},
            'detail': "'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string) || coalesce(', from line ' || cast(split_line as string), '') || '.'",
        } -%}
        {%- do checks.append(with_either_sign(check) if name in (arguments.either_sign or []) else check) -%}
        {%- do sums.update({name: theirs}) -%}
    {%- endfor -%}
    {{- return({
        'kind': 'rollup',
        'description': "The subaccounts sum to the customer's row in: " ~ checks | join('; ', 'column.label'),
        'checks': checks,
        'scan': {'name': 'rollup', 'subaccounts': arguments.subaccounts, 'sums': sums},
    }) -}}
{% endmacro %}


{#
    The customer's rows beside their subaccounts' sums, in the versions that have subaccount rows. Sums that have no
    customer's row are judged on their own first line, unless the gap is a missing hour and so a finding already.
#}
{% macro scan_rollup(section, scan, checks, after) %}
    {%- set declared = declared_sections()[section] -%}
    {%- set key = ['version_id'] + declared.key -%}
    {%- set about = (['operating_date', 'layout', 'source_line'] + declared.entity[1:]) | reject('in', key) | list -%}
    select
        {%- for name in key + about %} coalesce(customer.{{ name }}, split.{{ name }}) as {{ name }},{% endfor %}
        {%- for name in scan.sums %} customer.{{ name }}, split.split_{{ name }},{% endfor %}
        split.split_rows, split.source_line as split_line, picks.pick_number
    from (
        select * from {{ ref('fct_' ~ section) }}
        where version_id > {{ after }}
            and version_id in (select version_id from {{ ref('stg_' ~ scan.subaccounts) }} where version_id > {{ after }})
    ) as customer
    full join (
        select {{ key | join(', ') }}, count(*) as split_rows
            {%- for name in about %}, min({{ name }}) as {{ name }}{% endfor %}
            {%- for name, theirs in scan.sums.items() %}, sum({{ theirs }}) as split_{{ name }}{% endfor %}
        from {{ ref('fct_' ~ scan.subaccounts) }}
        where version_id > {{ after }}
        group by {{ key | join(', ') }}
    ) as split on {% for name in key %}customer.{{ name }} = split.{{ name }}{{ ' and ' if not loop.last }}{% endfor %}
    cross join {{ numbered(checks | length) }}
    {%- if 'hour_ending' in key %}
    left join (
        select distinct version_id from {{ ref('stg_' ~ section) }} where version_id > {{ after }}
    ) as with_hours on split.version_id = with_hours.version_id
    where customer.version_id is not null or with_hours.version_id is null
    {%- endif %}
{% endmacro %}
