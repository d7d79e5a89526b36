-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- Subaccount Charge = -Pool Total Payment × Subaccount Demand Response Charge Allocation MW / Pool Demand
-- Response Charge Allocation MW.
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
        subaccount_charge as subaccount_charge_printed,
        pool_total_payment as pool_total_payment_printed,
        cast(pool_total_payment as double) as pool_total_payment,
        subaccount_allocation_mw as subaccount_allocation_mw_printed,
        cast(subaccount_allocation_mw as double) as subaccount_allocation_mw,
        pool_allocation_mw as pool_allocation_mw_printed,
        cast(pool_allocation_mw as double) as pool_allocation_mw
    from {{ ref('fct_drchgdetail_subaccounts') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(subaccount_charge_printed as double) as reported,
        case
            when abs(pool_allocation_mw) > 0.0005 then -pool_total_payment * subaccount_allocation_mw
                / pool_allocation_mw
            when pool_allocation_mw = 0 and -pool_total_payment * subaccount_allocation_mw = 0 then 0
        end as expected,
        case
            when abs(pool_allocation_mw) > 0.0005 then (abs(pool_total_payment) * 0.0005 + 0.005
                * (abs(subaccount_allocation_mw) + 0.0005) + abs(-pool_total_payment * subaccount_allocation_mw
                / pool_allocation_mw) * 0.0005) / (abs(pool_allocation_mw) - 0.0005)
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
    'drchgdetail_subaccount_charge' as rule,
    fails,
    'Subaccount Charge' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'drchgdetail_subaccounts', coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce(cast(operating_date as string), ''), coalesce(hour_ending, ''))
    end as row_key,
    true as is_dollars,
    cast(subaccount_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then case
            when pool_allocation_mw = 0 and -pool_total_payment * subaccount_allocation_mw = 0 then '0'
            else '-[Pool Total Payment] * [Subaccount Demand Response Charge Allocation MW] / [Pool Demand Response Charge Allocation MW]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool Total Payment": ' || coalesce(cast(pool_total_payment_printed as string),
            'null') || ', "Subaccount Demand Response Charge Allocation MW": '
            || coalesce(cast(subaccount_allocation_mw_printed as string), 'null')
            || ', "Pool Demand Response Charge Allocation MW": '
            || coalesce(cast(pool_allocation_mw_printed as string), 'null') || '}'
    end as inputs,
    case
        when fails then case
            when pool_allocation_mw = 0 and -pool_total_payment * subaccount_allocation_mw = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
