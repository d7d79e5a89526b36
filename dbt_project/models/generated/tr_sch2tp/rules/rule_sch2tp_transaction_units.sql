-- Generated from the report file of TR_SCH2TP. Do not edit it.
-- Energy Transaction Units Dollars = Energy Transaction Units × Energy Transaction Units Rate.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        {{ quoted("block") }},
        energy_transaction_units_dollars as energy_transaction_units_dollars_printed,
        energy_transaction_units as energy_transaction_units_printed,
        cast(energy_transaction_units as double) as energy_transaction_units,
        energy_transaction_units_rate as energy_transaction_units_rate_printed,
        cast(energy_transaction_units_rate as double) as energy_transaction_units_rate,
        {{ lacks_any('absent_columns', ['sch2tp_blocks.energy_transaction_units_dollars', 'sch2tp_blocks.energy_transaction_units', 'sch2tp_blocks.energy_transaction_units_rate']) }} as energy_transaction_units_dollars_is_not_checkable
    from {{ ref('fct_sch2tp_blocks') }}
    where version_id > {{ judged_through('audit_tr_sch2tp') }}
),

compared as (
    select
        *,
        cast(energy_transaction_units_dollars_printed as double) as reported,
        case
            when not energy_transaction_units_dollars_is_not_checkable then energy_transaction_units
                * energy_transaction_units_rate
        end as expected,
        0.005 as tolerance
    from figures
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'sch2tp_transaction_units' as rule,
    fails,
    'Energy Transaction Units Dollars' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    {{ quoted("block") }} as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'sch2tp_blocks', coalesce({{ quoted("block") }}, ''))
    end as row_key,
    true as is_dollars,
    cast(energy_transaction_units_dollars_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    -{{ to_the_cent("energy_transaction_units_dollars_printed") }} as billed,
    case when fails then '[Energy Transaction Units] * [Energy Transaction Units Rate]' end as formula,
    case
        when fails then '{' || '"Energy Transaction Units": '
            || coalesce(cast(energy_transaction_units_printed as string), 'null')
            || ', "Energy Transaction Units Rate": '
            || coalesce(cast(energy_transaction_units_rate_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
