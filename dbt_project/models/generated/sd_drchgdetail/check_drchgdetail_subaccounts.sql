-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
{%- set inputs = ['pool_total_payment', 'subaccount_allocation_mw', 'pool_allocation_mw'] %}

with figures as (
    select
        version_id, source_line, operating_date, subaccount_id, hour_ending, subaccount_name, subaccount_charge,
        {{ as_doubles(inputs) }}
    from {{ ref('fct_drchgdetail_subaccounts') }}
)

select
    version_id, source_line, operating_date, subaccount_id, hour_ending, subaccount_name,
    {{ as_printed(inputs) }},

    -- Subaccount Charge = -Pool Total Payment × Subaccount Demand Response Charge Allocation MW / Pool Demand
    -- Response Charge Allocation MW.
    subaccount_charge,
    case
        when abs(pool_allocation_mw) > 0.0005 then -pool_total_payment * subaccount_allocation_mw
            / pool_allocation_mw
        when pool_allocation_mw = 0 and -pool_total_payment * subaccount_allocation_mw = 0 then 0
    end as subaccount_charge_expected,
    case
        when abs(pool_allocation_mw) > 0.0005 then (abs(pool_total_payment) * 0.0005 + 0.005
            * (abs(subaccount_allocation_mw) + 0.0005) + abs(-pool_total_payment * subaccount_allocation_mw
            / pool_allocation_mw) * 0.0005) / (abs(pool_allocation_mw) - 0.0005)
        else 0
    end + 0.005 as subaccount_charge_tolerance,
    pool_allocation_mw = 0 and -pool_total_payment * subaccount_allocation_mw = 0
        as subaccount_charge_is_zero_over_zero
from figures
