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


{# The customer's rows beside their subaccounts' sums, in the versions that have subaccount rows. #}
{% macro scan_rollup(section, scan, checks, after) %}
    {%- set key = ['version_id'] + declared_sections()[section].key -%}
    {%- set subaccounts = ref('stg_' ~ scan.subaccounts) -%}
    select customer.*, split.split_rows, split.split_line, picks.pick_number
        {%- for name in scan.sums %}, split.split_{{ name }}{% endfor %}
    from {{ ref('fct_' ~ section) }} as customer
    left join (
        select {{ key | join(', ') }}, count(*) as split_rows, min(source_line) as split_line
            {%- for name, theirs in scan.sums.items() %}, sum({{ theirs }}) as split_{{ name }}{% endfor %}
        from {{ subaccounts }}
        where version_id > {{ after }}
        group by {{ key | join(', ') }}
    ) as split on {% for name in key %}customer.{{ name }} = split.{{ name }}{{ ' and ' if not loop.last }}{% endfor %}
    cross join {{ numbered(checks | length) }}
    where customer.version_id > {{ after }}
        and customer.version_id in (select version_id from {{ subaccounts }} where version_id > {{ after }})
{% endmacro %}
