-- Generated from the report file of SR_RSVSTL2. Do not edit it.
-- Net Settlement = Real-Time Reserve Credit + Real-Time Reserve Charge.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        net_settlement as net_settlement_printed,
        real_time_reserve_credit as real_time_reserve_credit_printed,
        cast(real_time_reserve_credit as double) as real_time_reserve_credit,
        real_time_reserve_charge as real_time_reserve_charge_printed,
        cast(real_time_reserve_charge as double) as real_time_reserve_charge,
        {{ lacks_any('absent_columns', ['rsvstl2_hourly.net_settlement', 'rsvstl2_hourly.real_time_reserve_credit', 'rsvstl2_hourly.real_time_reserve_charge']) }} as net_settlement_is_not_checkable
    from {{ ref('fct_rsvstl2_hourly') }}
    where version_id > {{ judged_through('audit_sr_rsvstl2') }}
),

compared as (
    select
        *,
        cast(net_settlement_printed as double) as reported,
        case
            when not net_settlement_is_not_checkable then real_time_reserve_credit + real_time_reserve_charge
        end as expected,
        0.015 as tolerance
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
    'rsvstl2_net_settlement' as rule,
    fails,
    'Net Settlement' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rsvstl2_hourly', coalesce(hour_ending, ''))
    end as row_key,
    true as is_dollars,
    cast(net_settlement_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Real-Time Reserve Credit] + [Real-Time Reserve Charge]' end as formula,
    case
        when fails then '{' || '"Real-Time Reserve Credit": '
            || coalesce(cast(real_time_reserve_credit_printed as string), 'null')
            || ', "Real-Time Reserve Charge": ' || coalesce(cast(real_time_reserve_charge_printed as string),
            'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
