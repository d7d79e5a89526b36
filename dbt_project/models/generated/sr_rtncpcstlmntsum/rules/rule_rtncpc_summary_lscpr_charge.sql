-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Participant Real-Time LSCPR NCPC Charge = Sum of Participant Real-Time LSCPR NCPC Charge in LSCPR.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        row_place,
        participant_real_time_lscpr_ncpc_charge as participant_real_time_lscpr_ncpc_charge_printed,
        rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum as rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum_printed,
        cast(rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum as double) as rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum,
        cast(rtncpc_lscpr_rows as double)
            * 0.005 as rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum_rounding,
        {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_lscpr_ncpc_charge', 'rtncpc_lscpr.participant_real_time_lscpr_ncpc_charge']) }} as participant_real_time_lscpr_ncpc_charge_is_not_checkable
    from {{ ref('fct_rtncpc_summary') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

compared as (
    select
        *,
        cast(participant_real_time_lscpr_ncpc_charge_printed as double) as reported,
        case
            when not participant_real_time_lscpr_ncpc_charge_is_not_checkable
                then rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum
        end as expected,
        rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum_rounding + 0.005 as tolerance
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
    'rtncpc_summary_lscpr_charge' as rule,
    fails,
    'Participant Real-Time LSCPR NCPC Charge' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_summary', coalesce(cast(row_place as string),
            ''))
    end as row_key,
    true as is_dollars,
    cast(participant_real_time_lscpr_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of Participant Real-Time LSCPR NCPC Charge in LSCPR]' end as formula,
    case
        when fails then '{' || '"Sum of Participant Real-Time LSCPR NCPC Charge in LSCPR": '
            || coalesce(cast(rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum_printed as string),
            'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
