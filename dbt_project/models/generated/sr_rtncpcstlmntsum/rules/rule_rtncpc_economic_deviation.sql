-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Participant Real-Time Deviation = Participant Real-Time NCPC Load Obligation Deviation + Participant
-- Real-Time Generation Deviation + Participant Real-Time Increment Deviation + Participant Real-Time NCPC
-- Import Deviation + Participant Demand Reduction Deviation.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        row_place,
        participant_real_time_deviation as participant_real_time_deviation_printed,
        participant_real_time_ncpc_load_obligation_deviation as participant_real_time_ncpc_load_obligation_deviation_printed,
        cast(participant_real_time_ncpc_load_obligation_deviation as double) as participant_real_time_ncpc_load_obligation_deviation,
        participant_real_time_generation_deviation as participant_real_time_generation_deviation_printed,
        cast(participant_real_time_generation_deviation as double) as participant_real_time_generation_deviation,
        participant_real_time_increment_deviation as participant_real_time_increment_deviation_printed,
        cast(participant_real_time_increment_deviation as double) as participant_real_time_increment_deviation,
        participant_real_time_ncpc_import_deviation as participant_real_time_ncpc_import_deviation_printed,
        cast(participant_real_time_ncpc_import_deviation as double) as participant_real_time_ncpc_import_deviation,
        participant_demand_reduction_deviation as participant_demand_reduction_deviation_printed,
        cast(participant_demand_reduction_deviation as double) as participant_demand_reduction_deviation,
        {{ lacks_any('absent_columns', ['rtncpc_economic.participant_real_time_deviation', 'rtncpc_economic.participant_real_time_ncpc_load_obligation_deviation', 'rtncpc_economic.participant_real_time_generation_deviation', 'rtncpc_economic.participant_real_time_increment_deviation', 'rtncpc_economic.participant_real_time_ncpc_import_deviation', 'rtncpc_economic.participant_demand_reduction_deviation']) }} as participant_real_time_deviation_is_not_checkable
    from {{ ref('fct_rtncpc_economic') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

compared as (
    select
        *,
        cast(participant_real_time_deviation_printed as double) as reported,
        case
            when not participant_real_time_deviation_is_not_checkable
                then participant_real_time_ncpc_load_obligation_deviation
                + participant_real_time_generation_deviation + participant_real_time_increment_deviation
                + participant_real_time_ncpc_import_deviation + participant_demand_reduction_deviation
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
    'rtncpc_economic_deviation' as rule,
    fails,
    'Participant Real-Time Deviation' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_economic', coalesce(cast(row_place as string),
            ''))
    end as row_key,
    false as is_dollars,
    cast(participant_real_time_deviation_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Participant Real-Time NCPC Load Obligation Deviation] + [Participant Real-Time Generation Deviation] + [Participant Real-Time Increment Deviation] + [Participant Real-Time NCPC Import Deviation] + [Participant Demand Reduction Deviation]'
    end as formula,
    case
        when fails then '{' || '"Participant Real-Time NCPC Load Obligation Deviation": '
            || coalesce(cast(participant_real_time_ncpc_load_obligation_deviation_printed as string), 'null')
            || ', "Participant Real-Time Generation Deviation": '
            || coalesce(cast(participant_real_time_generation_deviation_printed as string), 'null')
            || ', "Participant Real-Time Increment Deviation": '
            || coalesce(cast(participant_real_time_increment_deviation_printed as string), 'null')
            || ', "Participant Real-Time NCPC Import Deviation": '
            || coalesce(cast(participant_real_time_ncpc_import_deviation_printed as string), 'null')
            || ', "Participant Demand Reduction Deviation": '
            || coalesce(cast(participant_demand_reduction_deviation_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
