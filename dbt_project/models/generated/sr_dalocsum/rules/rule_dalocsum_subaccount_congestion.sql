-- Generated from the report file of SR_DALOCSUM. Do not edit it.
-- Day Ahead Congestion Charge / Credit = Day Ahead Adjusted Net Interchange × Day Ahead Congestion Component.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        hour_ending,
        location_id,
        location_name,
        subaccount_name,
        day_ahead_congestion_charge_credit as day_ahead_congestion_charge_credit_printed,
        day_ahead_adjusted_net_interchange as day_ahead_adjusted_net_interchange_printed,
        cast(day_ahead_adjusted_net_interchange as double) as day_ahead_adjusted_net_interchange,
        day_ahead_congestion_component as day_ahead_congestion_component_printed,
        cast(day_ahead_congestion_component as double) as day_ahead_congestion_component,
        {{ lacks_any('absent_columns', ['dalocsum_subaccounts.day_ahead_congestion_charge_credit', 'dalocsum_subaccounts.day_ahead_adjusted_net_interchange', 'dalocsum_subaccounts.day_ahead_congestion_component']) }} as day_ahead_congestion_charge_credit_is_not_checkable
    from {{ ref('fct_dalocsum_subaccounts') }}
    where version_id > {{ judged_through('audit_sr_dalocsum') }}
),

compared as (
    select
        *,
        cast(day_ahead_congestion_charge_credit_printed as double) as reported,
        case
            when not day_ahead_congestion_charge_credit_is_not_checkable then day_ahead_adjusted_net_interchange
                * day_ahead_congestion_component
        end as expected,
        0.0005 * abs(day_ahead_congestion_component) + 0.005 as tolerance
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
    'dalocsum_subaccount_congestion' as rule,
    fails,
    'Day Ahead Congestion Charge / Credit' as column_name,
    source_line,
    operating_date,
    hour_ending,
    location_id as entity_id,
    location_name as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dalocsum_subaccounts', coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce(hour_ending, ''), coalesce(cast(location_id as string), ''))
    end as row_key,
    true as is_dollars,
    cast(day_ahead_congestion_charge_credit_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then '[Day Ahead Adjusted Net Interchange] * [Day Ahead Congestion Component]'
    end as formula,
    case
        when fails then '{' || '"Day Ahead Adjusted Net Interchange": '
            || coalesce(cast(day_ahead_adjusted_net_interchange_printed as string), 'null')
            || ', "Day Ahead Congestion Component": '
            || coalesce(cast(day_ahead_congestion_component_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
