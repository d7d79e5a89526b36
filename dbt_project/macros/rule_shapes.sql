{# A macro for each shape of rule. Each gives a row for each cell that it judges in the versions that are `stale`. #}

{#
    What every shape ends in. `rows` has a row for each cell, and each of `checks` is SQL for one column's cells.
    A check compares `reported` with `expected`, or else says when it `fails`. NULL is not checkable.
#}
{% macro judged_cells(rows, identity, checks, rule=none) -%}
    {%- set cells = [] -%}
    {%- for check in checks -%}
        {%- do cells.append({
            'rule': "'" ~ (rule or check.rule) ~ "'",
            'reported': 'cast(' ~ check.reported ~ ' as decimal(30, 9))' if check.get('reported'),
            'figure': 'cast(' ~ check.reported ~ ' as double)' if 'expected' in check,
            'is_dollars': 'true' if check.get('kind') == 'dollars',
        }) -%}
    {%- endfor -%}
    select
        version_id,
        {{ pick(cells, 'rule', 'string') }} as rule,
        cell__fails as fails,
        {{ pick(checks, 'label', 'string') }} as column_name,
        source_line,
        operating_date,
        {%- for name in ['hour_ending', 'entity_id', 'entity_name', 'subaccount_id'] %}
        {{ identity[name] }} as {{ name }},
        {%- endfor %}
        case when coalesce(cell__fails, {{ pick(checks, 'is_listed', 'boolean', 'true') }}) then {{ identity.row_key }} end as row_key,
        {{ pick(cells, 'is_dollars', 'boolean', 'false') }} as is_dollars,
        case when cell__fails then {{ pick(cells, 'reported', 'decimal(30, 9)') }} end as reported,
        cell__expected as expected,
        cell__tolerance as tolerance,
        {{ pick(checks, 'billed', 'decimal(18, 2)') }} as billed,
        {%- for name, type in {
            'formula': 'string', 'inputs': 'string', 'detail': 'string', 'is_zero_over_zero': 'boolean',
            'implied_value': 'decimal(18, 4)', 'reference_value': 'decimal(18, 4)',
        }.items() %}
        {%- set sql = pick(checks, name, type) %}
        {{ sql if sql.startswith('cast(null') else 'case when cell__fails then ' ~ sql ~ ' end' }} as {{ name }}
        {{- ',' if not loop.last }}
        {%- endfor %}
    from (
        select *, {{
            pick(checks, 'fails', 'boolean', differs('cell__figure', 'cell__expected', 'cell__tolerance'))
        }} as cell__fails
        from (
            select
                *,
                {{ pick(cells, 'figure', 'double') }} as cell__figure,
                cast({{ pick(checks, 'expected', 'double') }} as double) as cell__expected,
                cast({{ pick(checks, 'tolerance', 'double') }} as double) as cell__tolerance
            from ({{ rows }}) as given
            where {{ pick(checks, 'applies', 'boolean', 'true') }}
        ) as compared
    ) as judged
{%- endmacro %}


{#
    The formulas of a section's check model. `billed` is the sign with which a column is the customer's dollars.
    A failure's `inputs` are its figures, one to a line. `audit_of` gives them their labels.

    A rule between reports cannot fail while it `waits` for the other's next version. A rule that `is_price` counts the
    `priced` dollars, and lists no unchecked rows: every version of a day has the same public prices.
#}
{% macro formulas(section, stale, rules) -%}
    {%- set checks = [] -%}
    {%- for rule, given in rules.items() -%}
        {%- set column, stem = adapter.quote(given.column), given.get('stem', given.column) -%}
        {%- set figures = [] -%}
        {%- for figure in given.inputs -%}
            {%- do figures.append('coalesce(cast(' ~ figure ~ " as string), 'null')") -%}
        {%- endfor -%}
        {%- set fails = differs('cell__figure', 'cell__expected', 'cell__tolerance') -%}
        {%- set billed = ('-' if given.billed < 0 else '') ~ to_the_cent(column) if 'billed' in given -%}
        {%- do checks.append({
            'rule': rule,
            'fails': 'nullif(' ~ fails ~ ', nullif(' ~ given.waits ~ ', false))' if 'waits' in given,
            'is_listed': 'false' if given.get('is_price'),
            'detail': "'It is compared with ' || concat_ws(' and ', " ~ given.sources | join(', ') ~ ") || '.'"
                if 'sources' in given,
            'kind': given.get('kind', 'dollars'),
            'reported': column,
            'expected': adapter.quote(stem ~ '_expected'),
            'tolerance': adapter.quote(stem ~ '_tolerance'),
            'applies': given.get('applies'),
            'billed': to_the_cent(given.priced) if 'priced' in given else billed,
            'inputs': 'concat_ws(chr(10), ' ~ figures | join(', ') ~ ')' if figures else "''",
            'is_zero_over_zero': adapter.quote(stem ~ '_is_zero_over_zero') if given.get('divides'),
            'implied_value': 'try_cast(' ~ adapter.quote(stem ~ '_implies') ~ ' as decimal(18, 4))'
                if 'reference' in given,
            'reference_value': 'cast(' ~ given.reference ~ ' as decimal(18, 4))' if 'reference' in given,
        }) -%}
    {%- endfor -%}
    {%- set rows -%}
        select * from {{ ref('check_' ~ section.name) }} {{ once_for_each(checks) }} where {{ stale }}
    {%- endset -%}
    {{ judged_cells(rows, section.identity, checks) }}
{%- endmacro %}


{#
    The rows of the section `of` sum to the customer's row. Only versions that have subaccount rows are judged.
    Sums that have no customer's row are judged on their own first line, unless the gap is a missing hour and so a
    finding already. Both sections have the columns in `shared`, and the conditions read those in `reads`.
#}
{% macro rollup(rule, section, stale, of, columns, shared=[], reads=[], blank_keys=[]) -%}
    {%- set key = ['version_id'] + section.key | reject('eq', 'row_place') | list -%}
    {%- set in_both = (['operating_date', 'layout', 'source_line'] + shared) | reject('in', key) | list -%}
    {%- set checks, summed_names = [], columns | map(attribute='column') | list -%}
    {%- for summed in columns -%}
        {%- set ours, total = adapter.quote(summed.column), 'split__total_' ~ loop.index -%}
        {%- set expected -%}
            case when ({{ total }} is not null or (split__rows is null and {{ ours }} is not null))
            {{- ' and not ' ~ summed.unless if 'unless' in summed }} then coalesce(cast({{ total }} as double), 0) end
        {%- endset -%}
        {%- set inputs = "'{\"Sum of the subaccounts\": ' || cast(coalesce(" ~ total ~ ', 0) as string)' -%}
        {%- set signed = summed.get('either_sign') -%}
        {%- do checks.append({
            'label': literal(summed.label),
            'kind': summed.get('kind', 'dollars'),
            'reported': ours,
            'expected': 'case when ' ~ ours ~ ' < 0 then -1 else 1 end * abs(' ~ expected ~ ')' if signed else expected,
            'tolerance': 'cast(1 + coalesce(split__rows, 0) as double) * (' ~ summed.rounding ~ ')',
            'applies': summed.get('applies'),
            'formula': literal(signed.formula if signed else '[Sum of the subaccounts]'),
            'inputs': inputs ~ (' || ' ~ signed.input if signed else '') ~ " || '}'",
            'detail': "'Subaccount rows: ' || cast(coalesce(split__rows, 0) as string)"
                ~ " || coalesce(', from line ' || cast(split__line as string), '') || '.'",
        }) -%}
    {%- endfor -%}
    {%- set rows -%}
        with split as (
            select
                {%- for name in key %} {{ adapter.quote(name) }},{% endfor %}
                {%- for name in in_both %} min({{ adapter.quote(name) }}) as {{ adapter.quote(name) }},{% endfor %}
                {%- for summed in columns %}
                {#- SQL's sum would pass over a blank, which is a missing input. #}
                {%- set value = summed.get('theirs') or adapter.quote(summed.column) %}
                case when count({{ value }}) = count(*) then sum({{ value }}) end as split__total_{{ loop.index }},
                {%- endfor %}
                count(*) as split__rows
            from {{ ref('fct_' ~ of) }}
            where {{ stale }}
            group by {{ range(1, key | length + 1) | join(', ') }}
        )

        select
            {%- for name in (key + in_both + section.columns + summed_names + reads) | unique %}
            {%- set column = adapter.quote(name) %}
            {%- set other = 'split.' ~ column if name in key + in_both else '1' if name == 'row_place' %}
            {{ 'coalesce(customer.' ~ column ~ ', ' ~ other ~ ')' if other else 'customer.' ~ column }} as {{ column }},
            {%- endfor %}
            {% for summed in columns %}split__total_{{ loop.index }}, {% endfor -%}
            split__rows, split.source_line as split__line{{ ', cell__number' if checks[1:] }}
        from (
            select * from {{ ref('fct_' ~ section.name) }}
            where {{ stale }} and version_id in (select split.version_id from split)
        ) as customer
        full outer join split on
            {%- for name in key %} {{ 'and' if not loop.first }} customer.{{ adapter.quote(name) }}
                {{- ' is not distinct from ' if name in blank_keys else ' = ' }}split.{{ adapter.quote(name) }}
            {%- endfor %}
        {%- if 'hour_ending' in key %}
        left join (select distinct version_id from {{ ref('stg_' ~ section.name) }} where {{ stale }}) as with_hours
            on split.version_id = with_hours.version_id
        {%- endif %}
        {{ once_for_each(checks) }}
        {{ 'where customer.version_id is not null or with_hours.version_id is null' if 'hour_ending' in key }}
    {%- endset -%}
    {{ judged_cells(rows, section.identity, checks, rule) }}
{%- endmacro %}


{#
    Each figure beside the one that its hour has most often, in any of `sections`. The odd one out is the finding.
    A column may differ `per` value of another. `renamed` has the names that another section gives the columns.
#}
{% macro agreement(rule, sections, stale, columns, renamed={}, type='decimal(18, 9)') -%}
    {%- set checks, identity = [], {} if sections[1:] else sections[0].identity -%}
    {%- for agreed in columns -%}
        {%- do checks.append({
            'label': literal(agreed.label),
            'kind': agreed.get('kind', 'dollars'),
            'reported': 'agreed__figure',
            'expected': 'case when usual__repeats > 1 and agreed__figure is not null then usual__figure end',
            'tolerance': '0',
            'formula': "'[Value on the other rows]'",
            'inputs': "'{\"Value on the other rows\": ' || cast(usual__figure as string) || '}'",
            'detail': "'Line ' || cast(usual__line as string)"
                ~ " || ' has the value that this hour has most often, or first.'",
        }) -%}
    {%- endfor -%}
    {%- set same = ['version_id', 'operating_date', 'agreed__hour', 'cell__number', 'agreed__per'] -%}
    {%- set grain = same | join(', ') -%}
    {%- set rows -%}
        with figures as {{ inlined() }} (
            {%- for section in sections %}
            {%- set cells, names = [], renamed.get(section.name, {}) -%}
            {%- for agreed in columns -%}
                {%- do cells.append({
                    'figure': 'cast(' ~ adapter.quote(names.get(agreed.column, agreed.column)) ~ ' as ' ~ type ~ ')',
                    'per': 'cast(' ~ adapter.quote(names.get(agreed.per, agreed.per)) ~ ' as string)'
                        if 'per' in agreed,
                }) -%}
            {%- endfor %}
            select
                version_id, operating_date, source_line,
                {%- if sections[1:] %}
                {%- for name, sql in section.identity.items() %}
                {{ sql }} as {{ name }},{% do identity.update({name: name}) %}
                {%- endfor %}
                {%- else %}
                {#- Putting a key together costs more than the comparison, so it is left to the failures. #}
                {%- for name in section.columns if name != 'operating_date' %} {{ adapter.quote(name) }},{% endfor %}
                {%- endif %}
                coalesce({{ section.identity.hour_ending if 'hour_ending' in sections[0].columns else "''" }}, '')
                    as agreed__hour,
                {{ 'cell__number' if cells[1:] else '1 as cell__number' }},
                coalesce({{ pick(cells, 'per', 'string') }}, '') as agreed__per,
                {{ pick(cells, 'figure', type) }} as agreed__figure
            from {{ ref('fct_' ~ section.name) }} {{ once_for_each(cells) }}
            where {{ stale }}
            {{ 'union all' if not loop.last }}
            {%- endfor %}
        ),

        counted as (
            select {{ grain }}, agreed__figure as usual__figure, min(source_line) as usual__line, count(*) as times
            from figures
            where agreed__figure is not null
            group by {{ grain }}, agreed__figure
        ),

        usual as (
            select *, sum(times) over (partition by {{ grain }}) as usual__repeats
            from counted
            qualify row_number() over (partition by {{ grain }} order by times desc, usual__line asc) = 1
        )

        select figures.*, usual__figure, usual__line, usual__repeats
        from figures
        left join usual
            on {% for name in same %}{{ ' and ' if not loop.first }}figures.{{ name }} = usual.{{ name }}{% endfor %}
    {%- endset -%}
    {{ judged_cells(rows, identity, checks, rule) }}
{%- endmacro %}


{# Retired columns are blank, in the rows to which each `applies`. #}
{% macro blank(rule, section, stale, columns) -%}
    {%- set checks = [] -%}
    {%- for retired in columns -%}
        {%- do checks.append({
            'label': literal(retired.label),
            'reported': adapter.quote(retired.column) if not retired.get('is_text'),
            'fails': adapter.quote(retired.column) ~ ' is not null',
            'applies': retired.get('applies'),
            'detail': "'The column is retired, and should be blank.'",
        }) -%}
    {%- endfor -%}
    {%- set rows = 'select * from ' ~ ref('fct_' ~ section.name) ~ ' ' ~ once_for_each(checks) ~ ' where ' ~ stale -%}
    {{ judged_cells(rows, section.identity, checks, rule) }}
{%- endmacro %}


{% macro known_values(rule, section, stale, label, column, values) -%}
    {%- set known = [] -%}
    {%- for value in values -%}
        {%- do known.append(literal(value)) -%}
    {%- endfor -%}
    {{ judged_cells('select * from ' ~ ref('fct_' ~ section.name) ~ ' where ' ~ stale, section.identity, [{
        'label': literal(label),
        'fails': adapter.quote(column) ~ ' not in (' ~ known | join(', ') ~ ')',
        'detail': "'\"' || " ~ adapter.quote(column) ~ ' || ' ~ literal('" is not one of ' ~ values | join(', ') ~ '.'),
    }], rule) }}
{%- endmacro %}


{# A row for each undeclared column, or one for a version that has none. #}
{% macro known_columns(rule, report, stale, is_documented) -%}
    {%- set rows -%}
        select versions.version_id, settlement_date as operating_date, source_line, extra.section, column_name
        from (select * from {{ ref('dim_versions') }} where {{ stale }}) as versions
        left join {{ source('raw', 'raw_unknown_columns') }} as extra on versions.version_id = extra.version_id
        where versions.report = '{{ report }}' and versions.is_checked
    {%- endset -%}
    {{ judged_cells(rows, dict(section_of('', []).identity, row_key='section'), [{
        'label': 'column_name',
        'fails': 'column_name is not null',
        'detail': ("'The ISO does not document" if is_documented else "'The report file does not declare")
            ~ " this column. Its values are kept in extra_columns, and count for no dollars.'",
    }], rule) }}
{%- endmacro %}


{# Every hour of each version that has rows. A missing hour takes the line before the gap, or else the first. #}
{% macro every_hour(rule, section, stale, label, key=['hour_ending'], is_monthly=false) -%}
    {%- set rows -%}
        with present as (
            select version_id, operating_date, hour_ending, min(source_line) as source_line
            from {{ ref('fct_' ~ section.name) }}
            where {{ stale }}
            group by version_id, operating_date, hour_ending
        )

        select
            versions.version_id, hours.operating_date, hours.hour_ending, present.source_line is null as is_missing,
            coalesce(
                present.source_line,
                max(present.source_line) over (partition by versions.version_id order by hours.interval_start_utc),
                min(present.source_line) over (partition by versions.version_id)
            ) as source_line
        from {{ ref('dim_versions') }} as versions
        inner join {{ ref('dim_hours') }} as hours on versions.settlement_date
            = {{ month_of('hours.operating_date') if is_monthly else 'hours.operating_date' }}
        left join present
            on versions.version_id = present.version_id
            and hours.operating_date = present.operating_date and hours.hour_ending = present.hour_ending
        where versions.version_id in (select with_rows.version_id from present as with_rows)
    {%- endset -%}
    {{ judged_cells(rows, section_of(section.name, key, also=['hour_ending']).identity, [{
        'label': literal(label),
        'fails': 'is_missing',
        'detail': "'Hour ' || hour_ending || ' of ' || cast(operating_date as string)"
            ~ " || ' has no row. The line cited is the one next to the gap.'",
    }], rule) }}
{%- endmacro %}
