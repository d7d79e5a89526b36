-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
{%- set inputs = ['pool_total_payment', 'customer_allocation_mw', 'pool_allocation_mw'] %}

with figures as (
    select
        version_id, source_line, operating_date, hour_ending, customer_charge,
        {{ as_doubles(inputs) }}
    from {{ ref('fct_drchgdetail_hourly') }}
)

select
    version_id, source_line, operating_date, hour_ending,
    {{ as_printed(inputs) }},

    -- Customer Charge = -Pool Total Payment × Customer Demand Response Charge Allocation MW / Pool Demand Response
    -- Charge Allocation MW.
    customer_charge,
    case
        when abs(pool_allocation_mw) > 0.0005 then -pool_total_payment * customer_allocation_mw
            / pool_allocation_mw
        when pool_allocation_mw = 0 and -pool_total_payment * customer_allocation_mw = 0 then 0
    end as customer_charge_expected,
    case
        when abs(pool_allocation_mw) > 0.0005 then (abs(pool_total_payment) * 0.0005 + 0.005
            * (abs(customer_allocation_mw) + 0.0005) + abs(-pool_total_payment * customer_allocation_mw
            / pool_allocation_mw) * 0.0005) / (abs(pool_allocation_mw) - 0.0005)
        else 0
    end + 0.005 as customer_charge_tolerance,
    pool_allocation_mw = 0 and -pool_total_payment * customer_allocation_mw = 0
        as customer_charge_is_zero_over_zero
from figures
