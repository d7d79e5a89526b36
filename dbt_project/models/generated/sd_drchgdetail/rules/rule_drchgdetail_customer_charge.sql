-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- Customer Charge = -Pool Total Payment × Customer Demand Response Charge Allocation MW / Pool Demand Response
-- Charge Allocation MW.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        customer_charge as customer_charge_printed,
        pool_total_payment as pool_total_payment_printed,
        cast(pool_total_payment as double) as pool_total_payment,
        customer_allocation_mw as customer_allocation_mw_printed,
        cast(customer_allocation_mw as double) as customer_allocation_mw,
        pool_allocation_mw as pool_allocation_mw_printed,
        cast(pool_allocation_mw as double) as pool_allocation_mw
    from {{ ref('fct_drchgdetail_hourly') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(customer_charge_printed as double) as reported,
        case
            when abs(pool_allocation_mw) > 0.0005 then -pool_total_payment * customer_allocation_mw
                / pool_allocation_mw
            when pool_allocation_mw = 0 and -pool_total_payment * customer_allocation_mw = 0 then 0
        end as expected,
        case
            when abs(pool_allocation_mw) > 0.0005 then (abs(pool_total_payment) * 0.0005 + 0.005
                * (abs(customer_allocation_mw) + 0.0005) + abs(-pool_total_payment * customer_allocation_mw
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
    'drchgdetail_customer_charge' as rule,
    fails,
    'Customer Charge' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'drchgdetail_hourly',
            coalesce(cast(operating_date as string), ''), coalesce(hour_ending, ''))
    end as row_key,
    true as is_dollars,
    cast(customer_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("customer_charge_printed") }} as billed,
    case
        when fails then case
            when pool_allocation_mw = 0 and -pool_total_payment * customer_allocation_mw = 0 then '0'
            else '-[Pool Total Payment] * [Customer Demand Response Charge Allocation MW] / [Pool Demand Response Charge Allocation MW]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool Total Payment": ' || coalesce(cast(pool_total_payment_printed as string),
            'null') || ', "Customer Demand Response Charge Allocation MW": '
            || coalesce(cast(customer_allocation_mw_printed as string), 'null')
            || ', "Pool Demand Response Charge Allocation MW": '
            || coalesce(cast(pool_allocation_mw_printed as string), 'null') || '}'
    end as inputs,
    case
        when fails then case
            when pool_allocation_mw = 0 and -pool_total_payment * customer_allocation_mw = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
