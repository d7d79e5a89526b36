-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Participant Total Day-Ahead Economic NCPC Charge = Participant Day-Ahead Economic NCPC Charge + Participant
-- DARD Day-Ahead Economic NCPC Charge.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        row_place,
        participant_total_day_ahead_economic_ncpc_charge as participant_total_day_ahead_economic_ncpc_charge_printed,
        participant_day_ahead_economic_ncpc_charge as participant_day_ahead_economic_ncpc_charge_printed,
        cast(participant_day_ahead_economic_ncpc_charge as double) as participant_day_ahead_economic_ncpc_charge,
        participant_dard_day_ahead_economic_ncpc_charge as participant_dard_day_ahead_economic_ncpc_charge_printed,
        cast(participant_dard_day_ahead_economic_ncpc_charge as double) as participant_dard_day_ahead_economic_ncpc_charge,
        {{ lacks_any('absent_columns', ['dancpc_economic.participant_total_day_ahead_economic_ncpc_charge', 'dancpc_economic.participant_day_ahead_economic_ncpc_charge', 'dancpc_economic.participant_dard_day_ahead_economic_ncpc_charge']) }} as participant_total_day_ahead_economic_ncpc_charge_is_not_checkable
    from {{ ref('fct_dancpc_economic') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
),

compared as (
    select
        *,
        cast(participant_total_day_ahead_economic_ncpc_charge_printed as double) as reported,
        case
            when not participant_total_day_ahead_economic_ncpc_charge_is_not_checkable
                then participant_day_ahead_economic_ncpc_charge + participant_dard_day_ahead_economic_ncpc_charge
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
    'dancpc_economic_total' as rule,
    fails,
    'Participant Total Day-Ahead Economic NCPC Charge' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dancpc_economic', coalesce(cast(row_place as string),
            ''))
    end as row_key,
    true as is_dollars,
    cast(participant_total_day_ahead_economic_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Participant Day-Ahead Economic NCPC Charge] + [Participant DARD Day-Ahead Economic NCPC Charge]'
    end as formula,
    case
        when fails then '{' || '"Participant Day-Ahead Economic NCPC Charge": '
            || coalesce(cast(participant_day_ahead_economic_ncpc_charge_printed as string), 'null')
            || ', "Participant DARD Day-Ahead Economic NCPC Charge": '
            || coalesce(cast(participant_dard_day_ahead_economic_ncpc_charge_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
