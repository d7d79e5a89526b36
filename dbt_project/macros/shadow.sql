{#
    A shadow settlement puts a row's wrong cells right one at a time, and works the row's formulas after each step.
    What a step does to the customer's dollars is that finding's, so the findings sum to the row's whole error.
#}

{# The cells of stale days that fail their formula, or differ from an own record or a public price. #}
{% macro wrong_cells(audit, stale) -%}
    select
        failures.version_id,
        split_part(failures.row_key, '|', 1) as section_name,
        failures.source_line as cause_line,
        failures.column_name as cause_column,
        rules.kind,
        coalesce(cast(failures.reported as double), 0) as wrong_figure,
        coalesce(cast(failures.expected as double), try_cast(own.value_text as double)) as right_figure,
        own.value_text as right_text,
        coalesce(cast(failures.reported as double), 0) - cast(failures.expected as double) as difference
    from (
        select * from {{ ref(audit) }} where {{ stale }}
        union all
        select * from {{ ref('audit_own_records') }} where {{ stale }}
    ) as failures
    inner join {{ ref('dim_rules') }} as rules on failures.rule = rules.rule
    left join {{ ref('dim_own_records') }} as own on failures.record_id = own.record_id
    where failures.outcome = 'failed' and rules.kind in ('formula', 'own_records', 'public_price')
{%- endmacro %}


{#
    Each wrong cell at each moment, beside every figure that is held then in place of the one that would be worked out.

    A figure that fails its formula is held as printed until its step, and these steps go first, from the amount back
    to its inputs. A figure from elsewhere is put in at its step, and stays. `without` and `alone` leave out the rest.
    A difference that flows from another report is a `shift`. It comes before a record of the same cell, which then
    adds only the rest.
#}
{% macro shadow_moments(cells) -%}
    with steps as (
        select
            *,
            row_number() over (
                partition by version_id, source_line
                order by
                    is_put_in, case when is_put_in then turn else -turn end, shift is null,
                    cause_version_id, cause_line, cause_column, kind
            ) as step
        from (
            select * from {{ cells }}
            qualify shift is not null or row_number() over (
                partition by version_id, source_line, wrong_column, is_put_in, shift is null
                order by kind = 'own_records' desc, cause_line asc, kind desc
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
                then held.turn
        end as held_turn,
        case when held.is_put_in then held.right_figure else held.wrong_figure end as held_figure,
        held.right_text as held_text,
        held.shift as held_shift
    from steps
    inner join steps as held on steps.version_id = held.version_id and steps.source_line = held.source_line
    cross join (values ('before'), ('after'), ('without'), ('alone')) as moments (moment)
{%- endmacro %}


{#
    A section's rows that have a wrong cell, at each moment, with `<column>__held` for each of `figures`. Those are in
    the order in which they are put right, and `worked_from` lists places in that order. A figure that is worked out
    has `<column>__unchanged`: as printed, while none of those is held. Any other has its `<column>__now` already.
    A figure that the rows take from another section names it as its `source`. One that has `flows` from other
    reports also gets `<column>__shift`. `model` has the rows, if the fact lacks some of their figures.
#}
{% macro shadow_rows(section, stale, figures, needs_loss_factor=false, model=none, report=none) -%}
    {%- set cause = ['cause_version_id', 'cause_line', 'cause_column', 'kind'] -%}
    {%- set step = ['wrong_column', 'turn', 'difference', 'moment'] + cause -%}
    {%- set wrong = 'cause_line, cause_column, kind, wrong_figure, right_figure, right_text, difference' -%}
    {%- set held, is_as_printed = [], [] -%}
    {%- for figure in figures.values() -%}
        {%- do held.append(adapter.quote(figure.column ~ '__held')) -%}
        {%- do is_as_printed.append(held[-1] ~ ' is null' ~ (
            ' and ' ~ adapter.quote(figure.column ~ '__shift') ~ ' is null' if 'flows' in figure else ''
        )) -%}
    {%- endfor -%}
    {%- set cells -%}
        select
            version_id, cause_line as source_line, cause_column as wrong_column, turn, kind <> 'formula' as is_put_in,
            version_id as cause_version_id, {{ wrong }}, cast(null as double) as shift
        from wrong_cells
        inner join (
            values {%- for label in figures %}
            ({{ loop.index }}, {{ literal(label) }}){{ ',' if not loop.last }}{% endfor %}
        ) as turns (turn, column_label) on cause_column = column_label
        where section_name = '{{ section }}'
        {%- for label, figure in figures.items() %}
        {%- set turn = loop.index %}
        {%- if 'source' in figure %}
        union all
        select
            ours.version_id, ours.source_line, {{ literal(label) }}, {{ turn }}, true, ours.version_id,
            wrong_cells.{{ wrong.split(', ') | join(', wrong_cells.') }}, null
        from wrong_cells
        inner join {{ ref('fct_' ~ figure.source.section) }} as theirs
            on wrong_cells.version_id = theirs.version_id and wrong_cells.cause_line = theirs.source_line
        inner join {{ ref('fct_' ~ section) }} as ours on {{ figure.source.on }}
        where wrong_cells.cause_column = {{ literal(figure.source.label) }}
        {%- endif %}
        {%- for flow in figure.get('flows', []) %}
        union all
        select
            version_id, source_line, {{ literal(label) }}, {{ turn }}, true, {{ cause | join(', ') }},
            null, null, null, shift, shift
        from ({{ flowing_cells(report, section, stale, flow) }}) as flowing
        {%- endfor %}
        {%- endfor %}
    {%- endset -%}
    select
        fact.*,
        {%- for figure in figures.values() %}
        {%- set printed = figure.get('printed') or adapter.quote(figure.column) %}
        {%- set printed = printed if 'type' in figure else 'cast(' ~ printed ~ ' as double)' %}
        {%- if 'worked_from' in figure %}
        case when true {%- for turn in figure.worked_from %} and {{ is_as_printed[turn - 1] }}{% endfor %}
            then {{ printed }} end as {{ adapter.quote(figure.column ~ '__unchanged') }},
        {%- else %}
        {%- set shift = ' - coalesce(' ~ adapter.quote(figure.column ~ '__shift') ~ ', 0)' if 'flows' in figure %}
        coalesce({{ held[loop.index0] }}, {{ printed }}{{ shift }}) as {{ adapter.quote(figure.column ~ '__now') }},
        {%- endif %}
        {%- endfor %}
        {{ 'factors.reference__loss_factor,' if needs_loss_factor }}
        held.*
    from (
        select
            version_id as step__version_id,
            source_line as step__source_line,
            {%- for name in step %} {{ name }} as step__{{ name }},{% endfor %}
            {%- for figure in figures.values() %}
            {%- if 'flows' in figure %}
            sum(case when held_turn = {{ loop.index }} then held_shift end) as {{ adapter.quote(figure.column ~ '__shift') }},
            {%- endif %}
            max(case when held_turn = {{ loop.index }} then {{
                'try_cast(held_text as ' ~ figure.type ~ ')' if 'type' in figure else 'held_figure'
            }} end) as {{ held[loop.index0] }}{{ ',' if not loop.last }}
            {%- endfor %}
        from ({{ shadow_moments('(' ~ cells ~ ') as cells') }})
        group by version_id, source_line, {{ step | join(', ') }}
    ) as held
    inner join (select * from {{ ref(model or 'fct_' ~ section) }} where {{ stale }}) as fact
        on held.step__version_id = fact.version_id and held.step__source_line = fact.source_line
    {%- if needs_loss_factor %}
    inner join (
        select operating_date as reference__day, loss_factor as reference__loss_factor
        from {{ ref('dim_loss_factors') }}
    ) as factors on fact.operating_date = factors.reference__day
    {%- endif %}
{%- endmacro %}


{#
    Each of the customer's amounts at each moment of each wrong cell that reaches it. A detail's line item may be a
    sum `of_every_hour` or `of_every_entity`, and may be counted in another report, which is then `to_report`.
    A figure that `flows_on` is no amount. Its `to_report` is the report that a case cannot do without.
#}
{% macro shadow_amounts(rows, figures, amounts, is_hourly=false, entity_id=none) -%}
    {%- set cells = [] -%}
    {%- for amount in amounts -%}
        {%- set figure, turn = figures[amount.label], (figures | list).index(amount.label) + 1 -%}
        {%- do cells.append(dict(
            amount,
            label=literal(amount.label),
            line_item=amount.get('line_item') or literal(amount.label),
            hour=amount.get('of_hour') or ('hour_ending' if is_hourly and 'of_every_hour' not in amount),
            entity=adapter.quote(entity_id) if entity_id and 'of_every_entity' not in amount,
            amount=adapter.quote(figure.column ~ '__now'),
            is_reached='step__turn in (' ~ (figure.get('worked_from', []) + [turn]) | join(', ') ~ ')',
        )) -%}
    {%- endfor -%}
    select
        version_id, source_line,
        {%- for name in [
            'wrong_column', 'cause_version_id', 'cause_line', 'cause_column', 'kind', 'difference', 'moment',
        ] %}
        step__{{ name }} as {{ name }},
        {%- endfor %}
        operating_date,
        {{ pick(cells, 'line_item', 'string') }} as line_item,
        {{ pick(cells, 'hour', 'string') }} as hour_ending,
        {{ pick(cells, 'entity', 'bigint') }} as entity_id,
        {{ pick(cells, 'label', 'string') }} as amount_column,
        {{ pick(cells, 'sign', 'int', '1') }} as printed_sign,
        {%- for name in ['sums_details', 'is_estimate', 'flows_on', 'is_by_asset'] %}
        {{ pick(cells, name, 'boolean', 'false') }} as {{ name }},
        {%- endfor %}
        {{ pick(cells, 'to_report', 'string') }} as to_report,
        {{ within_range(pick(cells, 'amount', 'double')) }} as amount
    from {{ rows }} {{ once_for_each(cells) }}
    where {{ pick(cells, 'is_reached', 'boolean') }}
{%- endmacro %}


{% macro empty_shadow() -%}
    {{ no_rows({
        'version_id': 'bigint', 'source_line': 'bigint', 'wrong_column': 'string', 'cause_version_id': 'bigint',
        'cause_line': 'bigint', 'cause_column': 'string', 'kind': 'string', 'difference': 'double', 'moment': 'string',
        'operating_date': 'date', 'line_item': 'string', 'hour_ending': 'string', 'entity_id': 'bigint',
        'amount_column': 'string', 'printed_sign': 'int', 'sums_details': 'boolean', 'is_estimate': 'boolean',
        'flows_on': 'boolean', 'is_by_asset': 'boolean', 'to_report': 'string', 'amount': 'double',
    }) }}
{%- endmacro %}


{# Those of these reports that have a wrong cell on a stale day. While dbt only parses, all of them. #}
{% macro with_wrong_cells(reports) %}
    {%- set audits = [ref('audit_own_records')] -%}
    {%- for report in reports -%}
        {%- do audits.append(ref('audit_' ~ report | lower)) -%}
    {%- endfor -%}
    {%- set sql -%}
        select distinct report from {{ ref('dim_versions') }} where version_id in (
            {%- for audit in audits %}
            select version_id from {{ audit }} where outcome = 'failed' and (expected is not null or record_id is not null)
            {{ 'union all' if not loop.last }}
            {%- endfor %}
        ) and version_id in (select version_id from ({{ stale_versions() }}))
    {%- endset -%}
    {%- set rows = look_up(sql) -%}
    {{- return(reports | list if rows is none else reports | select('in', rows | map('first') | list) | list) -}}
{% endmacro %}
