-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Participant Day-Ahead Non-VAR NCPC Credit = Participant Day-Ahead Economic NCPC Credit + Participant
-- Day-Ahead LSCPR NCPC Credit + Participant Day-Ahead SCR NCPC Credit.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        row_place,
        participant_day_ahead_non_var_ncpc_credit as participant_day_ahead_non_var_ncpc_credit_printed,
        participant_day_ahead_economic_ncpc_credit as participant_day_ahead_economic_ncpc_credit_printed,
        cast(participant_day_ahead_economic_ncpc_credit as double) as participant_day_ahead_economic_ncpc_credit,
        participant_day_ahead_lscpr_ncpc_credit as participant_day_ahead_lscpr_ncpc_credit_printed,
        cast(participant_day_ahead_lscpr_ncpc_credit as double) as participant_day_ahead_lscpr_ncpc_credit,
        participant_day_ahead_scr_ncpc_credit as participant_day_ahead_scr_ncpc_credit_printed,
        cast(participant_day_ahead_scr_ncpc_credit as double) as participant_day_ahead_scr_ncpc_credit,
        {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_non_var_ncpc_credit', 'dancpc_summary.participant_day_ahead_economic_ncpc_credit', 'dancpc_summary.participant_day_ahead_lscpr_ncpc_credit', 'dancpc_summary.participant_day_ahead_scr_ncpc_credit']) }} as participant_day_ahead_non_var_ncpc_credit_is_not_checkable
    from {{ ref('fct_dancpc_summary') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
),

compared as (
    select
        *,
        cast(participant_day_ahead_non_var_ncpc_credit_printed as double) as reported,
        case
            when not participant_day_ahead_non_var_ncpc_credit_is_not_checkable
                then participant_day_ahead_economic_ncpc_credit + participant_day_ahead_lscpr_ncpc_credit
                + participant_day_ahead_scr_ncpc_credit
        end as expected,
        0.02 as tolerance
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
    'dancpc_summary_credits' as rule,
    fails,
    'Participant Day-Ahead Non-VAR NCPC Credit' as column_name,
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
    cast(participant_day_ahead_non_var_ncpc_credit_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Participant Day-Ahead Economic NCPC Credit] + [Participant Day-Ahead LSCPR NCPC Credit] + [Participant Day-Ahead SCR NCPC Credit]'
    end as formula,
    case
        when fails then '{' || '"Participant Day-Ahead Economic NCPC Credit": '
            || coalesce(cast(participant_day_ahead_economic_ncpc_credit_printed as string), 'null')
            || ', "Participant Day-Ahead LSCPR NCPC Credit": '
            || coalesce(cast(participant_day_ahead_lscpr_ncpc_credit_printed as string), 'null')
            || ', "Participant Day-Ahead SCR NCPC Credit": '
            || coalesce(cast(participant_day_ahead_scr_ncpc_credit_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
