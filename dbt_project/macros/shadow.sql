{#
    A shadow settlement puts a row's wrong cells right one at a time, and works the row's formulas after each step.
    What a step does to the customer's dollars is that finding's, so the findings sum to the row's whole error.
#}

{# The cells of stale days that fail their formula, or differ from an own record. #}
{% macro wrong_cells(audit) -%}
    select
        failures.version_id,
        split_part(failures.row_key, '|', 1) as section_name,
        failures.source_line as cause_line,
        failures.column_name as cause_column,
        own.record_id is not null as is_own,
        coalesce(cast(failures.reported as double), 0) as wrong_figure,
        coalesce(cast(failures.expected as double), try_cast(own.value_text as double)) as right_figure,
        own.value_text as right_text,
        coalesce(cast(failures.reported as double), 0) - cast(failures.expected as double) as difference
    from (select * from {{ ref(audit) }} union all select * from {{ ref('audit_own_records') }}) as failures
    inner join {{ ref('dim_rules') }} as rules on failures.rule = rules.rule
    left join {{ ref('dim_own_records') }} as own on failures.record_id = own.record_id
    where
        failures.outcome = 'failed' and rules.kind in ('formula', 'own_records')
        and {{ is_stale('failures.version_id') }}
{%- endmacro %}


{#
    Each wrong cell at each moment, beside every figure that is held then in place of the one that would be worked out.

    A figure that fails its formula is held as printed until its step, and these steps go first, from the amount back
    to its inputs. A figure from elsewhere is put in at its step, and stays. `without` and `alone` leave out the rest.
#}
{% macro shadow_moments(cells) -%}
    with steps as (
        select
            *,
            row_number() over (
                partition by version_id, source_line order by is_put_in, case when is_put_in then turn else -turn end
            ) as step
        from (
            select * from {{ cells }}
            qualify row_number() over (
                partition by version_id, source_line, wrong_column, is_put_in order by is_own desc, cause_line asc
            ) = 1
        )
    )

    select
        steps.*,
        moments.moment,
        case
            when
                case moments.moment
                    when 'before' then (held.step < steps.step) = held.is_put_in
                    when 'after' then (held.step <= steps.step) = held.is_put_in
                    when 'alone' then held.step = steps.step
                end
                then held.wrong_column
        end as held_column,
        case when held.is_put_in then held.right_figure else held.wrong_figure end as held_figure,
        held.right_text as held_text
    from steps
    inner join steps as held on steps.version_id = held.version_id and steps.source_line = held.source_line
    cross join (values ('before'), ('after'), ('without'), ('alone')) as moments (moment)
{%- endmacro %}


{% macro empty_shadow() -%}
    select
        {%- for name, type in {
            'version_id': 'bigint', 'source_line': 'bigint', 'wrong_column': 'string', 'cause_line': 'bigint',
            'cause_column': 'string', 'is_own': 'boolean', 'difference': 'double', 'moment': 'string',
            'operating_date': 'date', 'line_item': 'string', 'hour_ending': 'string', 'entity_id': 'bigint',
            'amount_column': 'string', 'printed_sign': 'int', 'sums_details': 'boolean', 'amount': 'double',
        }.items() %}
        cast(null as {{ type }}) as {{ name }}{{ ',' if not loop.last }}
        {%- endfor %}
    where false
{%- endmacro %}


{# The shadows of the reports that have a wrong cell on a stale day. The others are not planned. #}
{% macro stale_shadows() %}
    {%- set rows = look_up(
        'select distinct report from ' ~ ref('int_audit') ~ ' where ' ~ is_stale('version_id')
        ~ " and outcome = 'failed' and (expected is not null or record_id is not null)"
    ) -%}
    {{- empty_shadow() }}
    union all
    {{ union_of('int_%s_shadow', reports_in_use() if rows is none else rows | map('first') | sort, empty_shadow()) -}}
{% endmacro %}
