-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Participant Day-Ahead LSCPR NCPC Charge = Sum of Participant Day-Ahead LSCPR NCPC Charge in LSCPR.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        row_place,
        participant_day_ahead_lscpr_ncpc_charge as participant_day_ahead_lscpr_ncpc_charge_printed,
        dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum as dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum_printed,
        cast(dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum as double) as dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum,
        cast(dancpc_lscpr_rows as double)
            * 0.005 as dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum_rounding,
        {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_lscpr_ncpc_charge', 'dancpc_lscpr.participant_day_ahead_lscpr_ncpc_charge']) }} as participant_day_ahead_lscpr_ncpc_charge_is_not_checkable
    from {{ ref('fct_dancpc_summary') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
),

compared as (
    select
        *,
        cast(participant_day_ahead_lscpr_ncpc_charge_printed as double) as reported,
        case
            when not participant_day_ahead_lscpr_ncpc_charge_is_not_checkable
                then dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum
        end as expected,
        dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum_rounding + 0.005 as tolerance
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
    'dancpc_summary_lscpr_charge' as rule,
    fails,
    'Participant Day-Ahead LSCPR NCPC Charge' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dancpc_summary', coalesce(cast(row_place as string),
            ''))
    end as row_key,
    true as is_dollars,
    cast(participant_day_ahead_lscpr_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of Participant Day-Ahead LSCPR NCPC Charge in LSCPR]' end as formula,
    case
        when fails then '{' || '"Sum of Participant Day-Ahead LSCPR NCPC Charge in LSCPR": '
            || coalesce(cast(dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum_printed as string),
            'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
