{{ config(materialized='incremental') }}

{%- set after = last_version_here() -%}
{%- set reports = reports_after(after, among='stg_own_records') %}

-- Each cell beside its most specific record. A blank amount is none, but a blank price or share says nothing.
with recorded as (
    select
        *,
        case when figure is not null or kind in ('dollars', 'mw') then cast(value_number as double) end as expected
    from {{ recorded_cells_after(after) }}
    where coalesce(is_in_layout, true) and coalesce(instr(' ' || absent_columns || ' ', ' ' || full_name || ' '), 0) = 0
    qualify row_number() over (partition by version_id, source_line, column_name order by precedence) = 1
),

compared as (
    select
        *,
        'own_records_agree' as rule,
        case
            when kind <> 'text' then {{ differs('figure', 'expected', 'tolerance') }}
            else lower(trim(leading '0' from coalesce(printed_text, ''))) <> lower(trim(leading '0' from value_text))
        end as fails,
        kind = 'dollars' as is_dollars,
        cast(null as double) as paid,
        cast(null as decimal(18, 2)) as billed,
        case when kind <> 'text' then '[Our record]' end as formula,
        '{"Our record": ' || cast(value_number as string) || '}' as inputs,
        case
            when kind <> 'text' then 'Our record is ' || record_id || '.'
            else
                'The report has "' || coalesce(printed_text, '') || '", and ' || record_id
                || ' has "' || value_text || '".'
        end as detail
    from recorded
),

judged as (
    {{ tally('compared') }}
),

items as (
    {{ rows_after(after, 'int_%s_line_items', reports) }}
),

cells as (
    select
        judged.version_id,
        judged.source_line,
        judged.column_name,
        items.column_name as amount_column,
        items.whole_column,
        cast(items.quantity as double) as quantity,
        items.rate,
        items.share,
        -- Each of these is NULL unless the cell is that part of the line item.
        case
            when judged.column_name = items.column_name
                then cast(items.amount as double) - items.printed_sign * judged.expected
        end as amount_difference,
        case
            when judged.column_name = items.quantity_column
                then cast(items.quantity as double) - least(judged.expected, cast(items.quantity_limit as double))
        end as quantity_difference,
        case when judged.column_name = items.share_column then items.share - judged.expected / items.share_unit end
            as share_difference
    from judged
    inner join items
        on judged.version_id = items.version_id and judged.source_line = items.source_line
    where judged.expected is not null
),

-- Payments must sum, so the quantity moves first and then the share, as in a resettlement.
determined as (
    select
        *,
        coalesce(amount_difference, quantity_difference * rate * share, quantity * rate * share_difference) as alone,
        coalesce(
            quantity_difference * rate * share,
            (quantity - coalesce(max(quantity_difference) over line_item, 0)) * rate * share_difference
        ) as in_turn
    from cells
    window line_item as (partition by version_id, source_line, amount_column)
),

explained as (
    select
        *,
        coalesce(sum({{ cents('in_turn') }}) over line_item, 0) as by_determinants
    from determined
    window line_item as (partition by version_id, source_line, amount_column)
),

formula_findings as (
    select
        version_id,
        source_line,
        column_name,
        payment_impact
    from ({{ rows_after(after, 'audit_%s', reports) }})
    where payment_impact is not null
),

by_formulas as (
    select
        cells.version_id,
        cells.source_line,
        cells.column_name,
        sum(formula_findings.payment_impact) as payment
    from cells
    inner join formula_findings
        on
            cells.version_id = formula_findings.version_id
            and cells.source_line = formula_findings.source_line
            and formula_findings.column_name in (cells.amount_column, cells.whole_column)
    where cells.amount_difference is not null
    group by cells.version_id, cells.source_line, cells.column_name
),

-- A record of the amount itself adds only what the row's other findings do not explain.
worth as (
    select
        explained.version_id,
        explained.source_line,
        explained.column_name,
        sum(explained.alone) as dollars,
        sum(coalesce(
            explained.in_turn,
            explained.amount_difference - explained.by_determinants - coalesce(by_formulas.payment, 0)
        )) as payment
    from explained
    left join by_formulas
        on
            explained.version_id = by_formulas.version_id
            and explained.source_line = by_formulas.source_line
            and explained.column_name = by_formulas.column_name
    group by explained.version_id, explained.source_line, explained.column_name
)

select {{ judged_columns('worth.dollars', 'worth.payment') }}
from judged
left join worth
    on
        judged.version_id = worth.version_id
        and judged.source_line = worth.source_line
        and judged.column_name = worth.column_name
