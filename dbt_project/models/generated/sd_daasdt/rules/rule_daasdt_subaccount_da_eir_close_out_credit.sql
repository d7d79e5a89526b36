-- Generated from the report file of SD_DAASDT. Do not edit it.
-- DA EIR Close-Out Credit = -Pool DA EIR Close-Out Charge × RT Load Obligation for DA EIR Charge Allocation /
-- Pool RT Load Obligation for DA EIR Charge Allocation.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        hour_ending,
        subaccount_name,
        da_eir_close_out_credit as da_eir_close_out_credit_printed,
        pool_da_eir_close_out_charge as pool_da_eir_close_out_charge_printed,
        cast(pool_da_eir_close_out_charge as double) as pool_da_eir_close_out_charge,
        eir_load as eir_load_printed,
        cast(eir_load as double) as eir_load,
        pool_eir_load as pool_eir_load_printed,
        cast(pool_eir_load as double) as pool_eir_load
    from {{ ref('fct_daasdt_subaccount_eir') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(da_eir_close_out_credit_printed as double) as reported,
        case
            when abs(pool_eir_load) > 0.0005 then -pool_da_eir_close_out_charge * eir_load / pool_eir_load
            when pool_eir_load = 0 and -pool_da_eir_close_out_charge * eir_load = 0 then 0
        end as expected,
        case
            when abs(pool_eir_load) > 0.0005 then (abs(pool_da_eir_close_out_charge) * 0.0005 + 0.005
                * (abs(eir_load) + 0.0005) + abs(-pool_da_eir_close_out_charge * eir_load / pool_eir_load) * 0.0005)
                / (abs(pool_eir_load) - 0.0005)
            else 0
        end + 0.005 as tolerance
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
    'daasdt_subaccount_da_eir_close_out_credit' as rule,
    fails,
    'DA EIR Close-Out Credit' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'daasdt_subaccount_eir', coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce(hour_ending, ''))
    end as row_key,
    true as is_dollars,
    cast(da_eir_close_out_credit_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then case
            when pool_eir_load = 0 and -pool_da_eir_close_out_charge * eir_load = 0 then '0'
            else '-[Pool DA EIR Close-Out Charge] * [RT Load Obligation for DA EIR Charge Allocation] / [Pool RT Load Obligation for DA EIR Charge Allocation]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool DA EIR Close-Out Charge": '
            || coalesce(cast(pool_da_eir_close_out_charge_printed as string), 'null')
            || ', "RT Load Obligation for DA EIR Charge Allocation": '
            || coalesce(cast(eir_load_printed as string), 'null')
            || ', "Pool RT Load Obligation for DA EIR Charge Allocation": '
            || coalesce(cast(pool_eir_load_printed as string), 'null') || '}'
    end as inputs,
    case
        when fails then case
            when pool_eir_load = 0 and -pool_da_eir_close_out_charge * eir_load = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
