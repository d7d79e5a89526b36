{# What the audits share. A rule's model has a row for each cell, and an audit keeps only the failures whole. #}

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
    }.items() -%}
        try_cast({{ given.get(name, 'null') }} as {{ type }}) as {{ name }}{{ ',\n    ' if not loop.last }}
    {%- endfor -%}
{% endmacro %}


{# The audit's columns from a tally named `judged`. #}
{% macro judged_columns(also=[]) %}
    {%- set given = {} -%}
    {%- for name in [
        'version_id', 'rule', 'outcome', 'row_count', 'column_name', 'source_line', 'operating_date', 'hour_ending',
        'entity_id', 'entity_name', 'subaccount_id', 'row_key', 'reported', 'tolerance', 'formula', 'detail',
        'unchecked_rows', 'recomputed',
    ] + also -%}
        {%- do given.update({name: 'judged.' ~ name}) -%}
    {%- endfor -%}
    {%- set difference = '(coalesce(cast(judged.reported as double), 0) - judged.expected)' -%}
    {{- audit_columns(dict(
        given,
        expected='case when judged.is_dollars then try_cast(try_cast(judged.expected as decimal(27, 6)) as decimal(30, 9))'
            ~ ' else try_cast(judged.expected as decimal(30, 9)) end',
        dollar_impact=cents('case when judged.is_dollars then ' ~ difference ~ ' end'),
        inputs=with_plain_zeros('judged.inputs'),
    )) -}}
{% endmacro %}


{% macro audit_of(cells) -%}
select
    {{ judged_columns() }}
from (
    {{ tally(cells) }}
) as judged
{%- endmacro %}


{% macro empty_audit() -%}
    select {{ audit_columns({}) }} where false
{%- endmacro %}
