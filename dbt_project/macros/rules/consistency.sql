{#
    columns  the figures that have one value in an hour. {column: other} where there is one for each `other`.
    also_in  the other sections that repeat them
#}
{% macro shape_agrees_within_hour(section, _, arguments) %}
    {%- set checks, label = [], 'Value on the other rows' -%}
    {%- for given in arguments.columns -%}
        {%- set name, per = (given, none) if given is string else given.items() | first -%}
        {%- do checks.append({
            'column': declared_column(section, name),
            'name': name,
            'per': per,
            'reported': 'figure',
            'expected': 'case when repeats > 1 and figure is not null then cast(usual_figure as double) end',
            'tolerance': '0',
            'formula': '[' ~ label ~ ']',
            'inputs': {label: 'usual_figure'},
            'detail': "'Line ' || cast(usual_line as string) || ' has the value that this hour has most often, or first.'",
        }) -%}
    {%- endfor -%}
    {{- return({
        'kind': 'consistency',
        'description': 'An hour has one value, wherever the file repeats it, of: ' ~ checks | join('; ', 'column.label'),
        'checks': checks,
        'scan': {'name': 'agreement', 'sections': [section] + (arguments.also_in or []), 'columns': arguments.columns, 'identified': true},
    }) -}}
{% endmacro %}


{# Each figure beside the one that its hour has most often. The odd one out is the finding. #}
{% macro scan_agreement(section, scan, checks, after) %}
    {%- set type = 'decimal(28, 9)' if 'dollars' in checks | map(attribute='column.kind') else 'decimal(18, 9)' -%}
    {%- set figures -%}
        {%- for other in scan.sections %}
        select
            version_id, operating_date, source_line, pick_number,
            {%- for name, sql in row_identity(other).items() %} {{ sql }} as {{ name }},{% endfor %}
            coalesce({{ pick(checks | map(attribute='per') | list, 'string') }}, '') as figure_per,
            {{ pick(checks | map(attribute='name') | list, type) }} as figure
        from {{ ref('fct_' ~ other) }}
        cross join {{ numbered(checks | length) }}
        where version_id > {{ after }}
        {{ 'union all' if not loop.last }}
        {%- endfor %}
    {%- endset -%}
    {%- set hour = ['version_id', 'hour_ending', 'pick_number', 'figure_per'] -%}
    select figures.*, usual.usual_figure, usual.usual_line, usual.repeats
    from ({{ figures }}) as figures
    left join (
        select *, sum(times) over (partition by {{ hour | join(', ') }}) as repeats
        from (
            select {{ hour | join(', ') }}, figure as usual_figure, min(source_line) as usual_line, count(*) as times
            from ({{ figures }}) as figures
            where figure is not null
            group by {{ hour | join(', ') }}, figure
        ) as counted
        qualify row_number() over (partition by {{ hour | join(', ') }} order by times desc, usual_line) = 1
    ) as usual on {% for name in hour %}figures.{{ name }} = usual.{{ name }}{{ ' and ' if not loop.last }}{% endfor %}
{% endmacro %}


{# columns: those that must be blank. where_retired: SQL for the rows in which they must. #}
{% macro shape_retired_columns_blank(section, _, arguments) %}
    {%- set checks = [] -%}
    {%- for name in arguments.columns -%}
        {%- do checks.append({
            'column': declared_column(section, name),
            'reported': name,
            'fails': name ~ ' is not null',
            'applies': arguments.where_retired,
            'detail': "'The column is retired, and should be blank.'",
        }) -%}
    {%- endfor -%}
    {{- return({
        'kind': 'consistency',
        'description': 'Once retired, these are blank: ' ~ checks | join('; ', 'column.label'),
        'checks': checks,
    }) -}}
{% endmacro %}


{% macro shape_has_known_value(section, name, _) %}
    {%- set column = declared_column(section, name) -%}
    {%- set known = column['values'] -%}
    {{- return({
        'kind': 'consistency',
        'description': column.label ~ ' is one of: ' ~ known | join('; '),
        'checks': [{
            'column': column,
            'fails': name ~ " not in ('" ~ known | join("', '") ~ "')",
            'detail': "'\"' || " ~ name ~ " || '\" is not one of " ~ known | join(', ') ~ ".'",
        }],
    }) -}}
{% endmacro %}


{% macro shape_has_known_columns(section, _, __) %}
    {{- return({
        'kind': 'consistency',
        'description': 'Every column of ' ~ declared_sections()[section].report ~ ' is one that the ISO documents',
        'checks': [{
            'column': {'label': none, 'kind': 'text'},
            'column_name': 'unknown_column',
            'fails': 'unknown_column is not null',
            'detail': "'The ISO does not document this column. Its values are kept in extra_columns, and count for no dollars.'",
        }],
        'scan': {'name': 'headers', 'identified': true},
    }) -}}
{% endmacro %}


{# One row for each undocumented column, or one for a version that has none. #}
{% macro scan_headers(section, scan, checks, after) %}
    select
        versions.version_id,
        versions.settlement_date as operating_date,
        cast(null as string) as hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        cast(null as string) as subaccount_id,
        unknown_columns.section as row_key,
        unknown_columns.source_line,
        unknown_columns.column_name as unknown_column,
        0 as pick_number
    from {{ ref('dim_versions') }} as versions
    left join {{ ref('stg_unknown_columns') }} as unknown_columns on versions.version_id = unknown_columns.version_id
    where versions.version_id > {{ after }} and versions.report = '{{ declared_sections()[section].report }}'
{% endmacro %}
