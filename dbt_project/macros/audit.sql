{# What the audits share. A rule judges every cell, and an audit keeps only the failures whole. #}

{#
    A blank result counts as zero. The last terms are the noise of doubles, below any printed digit.
    NULL, which is not checkable, if the formula or its tolerance has overflowed.
#}
{% macro differs(reported, expected, tolerance) -%}
    abs(coalesce({{ reported }}, 0) - {{ within_range(expected) }})
    > {{ within_range(tolerance) }} + 5e-10 + 1e-14 * abs({{ expected }})
{%- endmacro %}


{#
    A row for each failure among the cells, and one for each version's count of the rest. A count of cells that are
    not checkable lists them in `unchecked_rows`, because a finding on one of them in an earlier version still stands.
#}
{% macro tally(cells, also=[]) -%}
    select
        version_id,
        rule,
        case when fails then 'failed' when not fails then 'passed' else 'not_checkable' end as outcome,
        case when coalesce(fails, true) then cells.column_name end as column_name,
        {%- for name in [
            'source_line', 'operating_date', 'hour_ending', 'entity_id', 'entity_name', 'subaccount_id', 'row_key',
            'is_dollars', 'reported', 'expected', 'tolerance', 'formula', 'inputs', 'detail',
        ] + also %}
        case when fails then cells.{{ name }} end as {{ name }},
        {%- endfor %}
        count(*) as row_count,
        sum(case when fails is not null then billed end) as recomputed,
        string_agg(case when fails is null then {{ row_mark('cells.row_key') }} end, ' ') as unchecked_rows
    from {{ cells }} as cells
    group by all
{%- endmacro %}


{# The columns of every audit model. Any that is not given is NULL. #}
{% macro audit_columns(given) %}
    {%- for name, type in {
        'version_id': 'bigint', 'rule': 'string', 'outcome': 'string', 'row_count': 'bigint',
        'column_name': 'string', 'source_line': 'bigint', 'operating_date': 'date', 'hour_ending': 'string',
        'entity_id': 'bigint', 'entity_name': 'string', 'subaccount_id': 'string', 'row_key': 'string',
        'reported': 'decimal(30, 9)', 'expected': 'decimal(30, 9)', 'tolerance': 'decimal(30, 9)',
        'dollar_impact': 'decimal(28, 2)', 'record_id': 'string',
        'formula': 'string', 'inputs': 'string', 'detail': 'string', 'unchecked_rows': 'string',
        'recomputed': 'decimal(28, 2)',
        'reference_name': 'string', 'implied_value': 'decimal(18, 4)', 'reference_value': 'decimal(18, 4)',
    }.items() -%}
        try_cast({{ given.get(name, 'null') }} as {{ type }}) as {{ name }}{{ ',\n    ' if not loop.last }}
    {%- endfor -%}
{% endmacro %}


{# The audit's columns from a tally named `judged`. `instead` has SQL for those that come from elsewhere. #}
{% macro judged_columns(also=[], instead={}) %}
    {%- set given = {} -%}
    {%- for name in [
        'version_id', 'rule', 'outcome', 'row_count', 'column_name', 'source_line', 'operating_date', 'hour_ending',
        'entity_id', 'entity_name', 'subaccount_id', 'row_key', 'reported', 'tolerance', 'formula', 'inputs', 'detail',
        'unchecked_rows', 'recomputed',
    ] + also -%}
        {%- do given.update({name: 'judged.' ~ name}) -%}
    {%- endfor -%}
    {%- do given.update(instead) -%}
    {%- set difference = '(coalesce(cast(judged.reported as double), 0) - judged.expected)' -%}
    {{- audit_columns(dict(
        given,
        expected='case when judged.is_dollars'
            ~ ' then try_cast(try_cast(judged.expected as decimal(27, 6)) as decimal(30, 9))'
            ~ ' else try_cast(judged.expected as decimal(30, 9)) end',
        dollar_impact=cents('case when judged.is_dollars then ' ~ difference ~ ' end'),
        inputs=with_plain_zeros(given.inputs),
    )) -}}
{% endmacro %}


{#
    A report's audit, from its rules' cells. Only here does a failed formula get its words, which dim_rules has.
    `most_inputs` is the number of inputs of the report's longest formula.
#}
{% macro audit_of(cells, most_inputs) -%}
    {%- set implies = 'judged.implied_value is not null and judged.reference_value is not null' -%}
    {%- set formula -%}
        case
            when judged.is_zero_over_zero then rules.zero_over_zero_formula
            when judged.outcome = 'failed' then coalesce(rules.formula, judged.formula)
        end
    {%- endset -%}
    {%- set inputs -%}
        case
            when rules.formula is null then judged.inputs
            when judged.outcome = 'failed' then '{' || concat_ws(', '
                {%- for place in range(1, [most_inputs, 1] | max + 1) %},
                nullif(split_part(rules.input_labels, chr(10), {{ place }}), '')
                || ': ' || split_part(judged.inputs, chr(10), {{ place }})
                {%- endfor %}
            ) || '}'
        end
    {%- endset -%}
    {%- set detail -%}
        case
            when rules.reference_name is not null
                then 'The row implies a ' || rules.reference_name || ' of ' || cast(judged.implied_value as string)
                || ', where the reference value is ' || cast(judged.reference_value as string) || '.'
            when judged.is_zero_over_zero and rules.zero_over_zero_formula = '0'
                then 'There is no load to share by, so nothing is due.'
            else judged.detail
        end
    {%- endset -%}
select
    {{ judged_columns(instead={
        'column_name': "case when judged.outcome <> 'passed' then coalesce(judged.column_name, rules.column_name) end",
        'formula': formula,
        'inputs': inputs,
        'detail': detail,
        'reference_name': 'case when ' ~ implies ~ ' then rules.reference_name end',
        'implied_value': 'case when ' ~ implies ~ ' then judged.implied_value end',
        'reference_value': 'case when ' ~ implies ~ ' then judged.reference_value end',
    }) }}
from (
    {{ tally(cells, also=['is_zero_over_zero', 'implied_value', 'reference_value']) }}
) as judged
left join {{ ref('dim_rules') }} as rules on judged.rule = rules.rule
{%- endmacro %}


{% macro empty_audit() -%}
    select {{ audit_columns({}) }} where false
{%- endmacro %}
