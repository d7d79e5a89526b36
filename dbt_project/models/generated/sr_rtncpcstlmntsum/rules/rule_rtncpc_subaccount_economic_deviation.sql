-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Real-Time Deviation = Real-Time NCPC Load Obligation Deviation + Real-Time Generation Deviation + Real-Time
-- Increment Deviation + Real-Time NCPC Import Deviation + Demand Reduction Deviation.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        subaccount_name,
        real_time_deviation as real_time_deviation_printed,
        real_time_ncpc_load_obligation_deviation as real_time_ncpc_load_obligation_deviation_printed,
        cast(real_time_ncpc_load_obligation_deviation as double) as real_time_ncpc_load_obligation_deviation,
        real_time_generation_deviation as real_time_generation_deviation_printed,
        cast(real_time_generation_deviation as double) as real_time_generation_deviation,
        real_time_increment_deviation as real_time_increment_deviation_printed,
        cast(real_time_increment_deviation as double) as real_time_increment_deviation,
        real_time_ncpc_import_deviation as real_time_ncpc_import_deviation_printed,
        cast(real_time_ncpc_import_deviation as double) as real_time_ncpc_import_deviation,
        demand_reduction_deviation as demand_reduction_deviation_printed,
        cast(demand_reduction_deviation as double) as demand_reduction_deviation,
        {{ lacks_any('absent_columns', ['rtncpc_subaccount_economic.real_time_deviation', 'rtncpc_subaccount_economic.real_time_ncpc_load_obligation_deviation', 'rtncpc_subaccount_economic.real_time_generation_deviation', 'rtncpc_subaccount_economic.real_time_increment_deviation', 'rtncpc_subaccount_economic.real_time_ncpc_import_deviation', 'rtncpc_subaccount_economic.demand_reduction_deviation']) }} as real_time_deviation_is_not_checkable
    from {{ ref('fct_rtncpc_subaccount_economic') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

compared as (
    select
        *,
        cast(real_time_deviation_printed as double) as reported,
        case
            when not real_time_deviation_is_not_checkable then real_time_ncpc_load_obligation_deviation
                + real_time_generation_deviation + real_time_increment_deviation + real_time_ncpc_import_deviation
                + demand_reduction_deviation
        end as expected,
        0.003 as tolerance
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
    'rtncpc_subaccount_economic_deviation' as rule,
    fails,
    'Real-Time Deviation' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_subaccount_economic', coalesce(trim(leading '0'
            from subaccount_id), ''))
    end as row_key,
    false as is_dollars,
    cast(real_time_deviation_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Real-Time NCPC Load Obligation Deviation] + [Real-Time Generation Deviation] + [Real-Time Increment Deviation] + [Real-Time NCPC Import Deviation] + [Demand Reduction Deviation]'
    end as formula,
    case
        when fails then '{' || '"Real-Time NCPC Load Obligation Deviation": '
            || coalesce(cast(real_time_ncpc_load_obligation_deviation_printed as string), 'null')
            || ', "Real-Time Generation Deviation": '
            || coalesce(cast(real_time_generation_deviation_printed as string), 'null')
            || ', "Real-Time Increment Deviation": '
            || coalesce(cast(real_time_increment_deviation_printed as string), 'null')
            || ', "Real-Time NCPC Import Deviation": '
            || coalesce(cast(real_time_ncpc_import_deviation_printed as string), 'null')
            || ', "Demand Reduction Deviation": '
            || coalesce(cast(demand_reduction_deviation_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
