{#
    Every rule comes down to checks of one cell. A check has `column`, its declaration, and SQL for:

    reported, expected, tolerance   the comparison. Where `expected` is NULL, the row is not checkable.
    fails                           instead of those two, a condition. NULL is not checkable.
    applies                         the rows that the check is for, if not all
    paid                            the customer's part of the difference
    formula, inputs, zero_when      how `expected` came about, for people and spreadsheets
    detail                          a sentence for the finding
    column_name                     the column's name, where the row gives it

    `scan` is SQL for the rows, each repeated for every check and numbered in `pick_number`. The result has a
    row for each failure, and one for each version's count of the rest. A count of rows that are not checkable
    lists them in `unchecked_rows`, because a finding on one of them in an earlier version still stands.
#}
{% macro judge(scan, identity, checks) %}
    {%- set sql = {} -%}
    {%- for part in ['rule', 'label', 'is_dollars', 'verdict', 'formula', 'inputs'] -%}{%- do sql.update({part: []}) -%}{%- endfor -%}
    {%- for check in checks -%}
        {%- set formula = literal(check.formula) if check.formula else none -%}
        {%- set pairs = [] -%}
        {%- for label, value in (check.inputs or {}).items() -%}
            {%- do pairs.append("'\"" ~ label ~ "\": ' || coalesce(cast(" ~ value ~ " as string), 'null')") -%}
        {%- endfor -%}
        {%- do sql.rule.append("'" ~ check.rule ~ "'") -%}
        {%- do sql.label.append(check.column_name or literal(check.column.label)) -%}
        {%- do sql.is_dollars.append('true' if check.column.kind == 'dollars' else 'false') -%}
        {#- A blank result counts as zero. The last terms are the noise of doubles, below any printed digit. -#}
        {%- do sql.verdict.append(check.fails or 'abs(coalesce(reported, 0) - expected) > tolerance + 5e-10 + 1e-14 * abs(expected)') -%}
        {%- do sql.formula.append('case when ' ~ check.zero_when ~ " then '0' else " ~ formula ~ ' end' if check.zero_when else formula) -%}
        {%- do sql.inputs.append("'{' || " ~ pairs | join(" || ', ' || ") ~ " || '}'" if pairs else none) -%}
    {%- endfor -%}
    {%- for part in ['reported', 'expected', 'tolerance', 'applies', 'paid', 'detail'] -%}
        {%- do sql.update({part: []}) -%}
        {%- for check in checks -%}{%- do sql[part].append(check.get(part) or none) -%}{%- endfor -%}
    {%- endfor -%}
    {%- set of_failure = {
        'source_line': 'source_line',
        'operating_date': 'operating_date',
        'hour_ending': identity.hour_ending,
        'entity_id': identity.entity_id,
        'entity_name': identity.entity_name,
        'subaccount_id': identity.subaccount_id,
        'row_key': identity.row_key,
        'is_dollars': pick(sql.is_dollars, 'boolean'),
        'reported': pick(sql.reported, 'decimal(30, 9)'),
        'expected': 'expected',
        'tolerance': 'tolerance',
        'paid': pick(sql.paid, 'double'),
        'formula': pick(sql.formula, 'string'),
        'inputs': with_plain_zeros(pick(sql.inputs, 'string')),
        'detail': pick(sql.detail, 'string'),
    } -%}
    select
        version_id,
        {{ pick(sql.rule, 'string') }} as rule,
        case when fails then 'failed' when not fails then 'passed' else 'not_checkable' end as outcome,
        row_count,
        unchecked_rows,
        named_column as column_name
        {%- for name in of_failure %}, failure_{{ name }} as {{ name }}{% endfor %}
    from (
        select
            version_id,
            pick_number,
            fails,
            case when coalesce(fails, true) then {{ pick(sql.label, 'string') }} end as named_column,
            {%- for name, value in of_failure.items() %}
            case when fails then {{ value }} end as failure_{{ name }},
            {%- endfor %}
            count(*) as row_count,
            string_agg(case when fails is null then {{ row_mark(identity.row_key) }} end, ' ') as unchecked_rows
        from (
            select *, {{ pick(sql.verdict, 'boolean') }} as fails
            from (
                select
                    *,
                    {{ pick(sql.reported, 'double') }} as reported,
                    {{ pick(sql.expected, 'double') }} as expected,
                    {{ pick(sql.tolerance, 'double') }} as tolerance
                from ({{ scan }}) as scanned
                where coalesce({{ pick(sql.applies, 'boolean') }}, true)
            ) as computed
        ) as judged
        group by all
    ) as counted
{% endmacro %}


{# The identity of a scan that has worked it out itself. #}
{% macro scanned_identity() %}
    {%- set identity = {} -%}
    {%- for name in ['hour_ending', 'entity_id', 'entity_name', 'subaccount_id', 'row_key'] -%}
        {%- do identity.update({name: name}) -%}
    {%- endfor -%}
    {{- return(identity) -}}
{% endmacro %}


{# The columns of every audit model. Any that is not given is NULL. #}
{% macro audit_columns(given) %}
    {%- for name, type in {
        'version_id': 'bigint', 'rule': 'string', 'outcome': 'string', 'row_count': 'bigint',
        'column_name': 'string', 'source_line': 'bigint', 'operating_date': 'date', 'hour_ending': 'string',
        'entity_id': 'bigint', 'entity_name': 'string', 'subaccount_id': 'string', 'row_key': 'string',
        'reported': 'decimal(30, 9)', 'expected': 'decimal(30, 9)', 'tolerance': 'decimal(30, 9)',
        'dollar_impact': 'decimal(28, 2)', 'payment_impact': 'decimal(28, 2)',
        'formula': 'string', 'inputs': 'string', 'detail': 'string', 'unchecked_rows': 'string',
    }.items() -%}
        try_cast({{ given.get(name, 'null') }} as {{ type }}) as {{ name }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{% endmacro %}


{# The audit's columns from `judge`'s. `worth` and `payment` are SQL for the two impacts, where a rule gives none. #}
{% macro judged_columns(worth='null', payment='null') %}
    {%- set given = {} -%}
    {%- for name in [
        'version_id', 'rule', 'outcome', 'row_count', 'column_name', 'source_line', 'operating_date', 'hour_ending',
        'entity_id', 'entity_name', 'subaccount_id', 'row_key', 'reported', 'tolerance', 'formula', 'inputs', 'detail',
        'unchecked_rows',
    ] -%}
        {%- do given.update({name: 'judged.' ~ name}) -%}
    {%- endfor -%}
    {%- set difference = '(coalesce(cast(judged.reported as double), 0) - judged.expected)' -%}
    {{- audit_columns(dict(
        given,
        expected='case when judged.is_dollars then try_cast(try_cast(judged.expected as decimal(27, 6)) as decimal(30, 9))'
            ~ ' else try_cast(judged.expected as decimal(30, 9)) end',
        dollar_impact=cents('case when judged.is_dollars then ' ~ difference ~ ' else ' ~ worth ~ ' end'),
        payment_impact=cents('coalesce(' ~ difference ~ ' * judged.paid, ' ~ payment ~ ')'),
    )) -}}
{% endmacro %}
