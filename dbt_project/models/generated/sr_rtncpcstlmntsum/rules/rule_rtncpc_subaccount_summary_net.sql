-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Net Real-Time Non-VAR NCPC Settlement = Real-Time Non-VAR NCPC Charge + Real-Time Non-VAR NCPC Credit.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        subaccount_name,
        net_real_time_non_var_ncpc_settlement as net_real_time_non_var_ncpc_settlement_printed,
        real_time_non_var_ncpc_charge as real_time_non_var_ncpc_charge_printed,
        cast(real_time_non_var_ncpc_charge as double) as real_time_non_var_ncpc_charge,
        real_time_non_var_ncpc_credit as real_time_non_var_ncpc_credit_printed,
        cast(real_time_non_var_ncpc_credit as double) as real_time_non_var_ncpc_credit,
        {{ lacks_any('absent_columns', ['rtncpc_subaccount_summary.net_real_time_non_var_ncpc_settlement', 'rtncpc_subaccount_summary.real_time_non_var_ncpc_charge', 'rtncpc_subaccount_summary.real_time_non_var_ncpc_credit']) }} as net_real_time_non_var_ncpc_settlement_is_not_checkable
    from {{ ref('fct_rtncpc_subaccount_summary') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

compared as (
    select
        *,
        cast(net_real_time_non_var_ncpc_settlement_printed as double) as reported,
        case
            when not net_real_time_non_var_ncpc_settlement_is_not_checkable then real_time_non_var_ncpc_charge
                + real_time_non_var_ncpc_credit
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
    'rtncpc_subaccount_summary_net' as rule,
    fails,
    'Net Real-Time Non-VAR NCPC Settlement' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_subaccount_summary', coalesce(trim(leading '0'
            from subaccount_id), ''))
    end as row_key,
    true as is_dollars,
    cast(net_real_time_non_var_ncpc_settlement_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Real-Time Non-VAR NCPC Charge] + [Real-Time Non-VAR NCPC Credit]' end as formula,
    case
        when fails then '{' || '"Real-Time Non-VAR NCPC Charge": '
            || coalesce(cast(real_time_non_var_ncpc_charge_printed as string), 'null')
            || ', "Real-Time Non-VAR NCPC Credit": '
            || coalesce(cast(real_time_non_var_ncpc_credit_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
