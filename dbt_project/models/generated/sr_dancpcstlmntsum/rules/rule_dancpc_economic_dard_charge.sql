-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Participant DARD Day-Ahead Economic NCPC Charge = -Pool DARD Day-Ahead Economic NCPC Credits × Participant
-- Day-Ahead NCPC Load Obligation / Pool Day-Ahead NCPC Load Obligation.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        row_place,
        participant_dard_day_ahead_economic_ncpc_charge as participant_dard_day_ahead_economic_ncpc_charge_printed,
        pool_dard_day_ahead_economic_ncpc_credits as pool_dard_day_ahead_economic_ncpc_credits_printed,
        cast(pool_dard_day_ahead_economic_ncpc_credits as double) as pool_dard_day_ahead_economic_ncpc_credits,
        participant_day_ahead_ncpc_load_obligation as participant_day_ahead_ncpc_load_obligation_printed,
        cast(participant_day_ahead_ncpc_load_obligation as double) as participant_day_ahead_ncpc_load_obligation,
        pool_day_ahead_ncpc_load_obligation as pool_day_ahead_ncpc_load_obligation_printed,
        cast(pool_day_ahead_ncpc_load_obligation as double) as pool_day_ahead_ncpc_load_obligation,
        {{ lacks_any('absent_columns', ['dancpc_economic.participant_dard_day_ahead_economic_ncpc_charge', 'dancpc_economic.pool_dard_day_ahead_economic_ncpc_credits', 'dancpc_economic.participant_day_ahead_ncpc_load_obligation', 'dancpc_economic.pool_day_ahead_ncpc_load_obligation']) }} as participant_dard_day_ahead_economic_ncpc_charge_is_not_checkable
    from {{ ref('fct_dancpc_economic') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
),

stage_1 as (
    select
        *,
        abs(pool_dard_day_ahead_economic_ncpc_credits) * 0.0005 + 0.005
            * (abs(participant_day_ahead_ncpc_load_obligation) + 0.0005) as part_1
    from figures
),

compared as (
    select
        *,
        cast(participant_dard_day_ahead_economic_ncpc_charge_printed as double) as reported,
        case
            when not participant_dard_day_ahead_economic_ncpc_charge_is_not_checkable then case
                when abs(pool_day_ahead_ncpc_load_obligation) > 0.0005
                    then -pool_dard_day_ahead_economic_ncpc_credits * participant_day_ahead_ncpc_load_obligation
                    / pool_day_ahead_ncpc_load_obligation
                when pool_day_ahead_ncpc_load_obligation = 0 and -pool_dard_day_ahead_economic_ncpc_credits
                    * participant_day_ahead_ncpc_load_obligation = 0 then 0
            end
        end as expected,
        case
            when abs(pool_day_ahead_ncpc_load_obligation) > 0.0005 then (part_1
                + abs(-pool_dard_day_ahead_economic_ncpc_credits * participant_day_ahead_ncpc_load_obligation
                / pool_day_ahead_ncpc_load_obligation) * 0.0005) / (abs(pool_day_ahead_ncpc_load_obligation)
                - 0.0005)
            else 0
        end + 0.005 as tolerance
    from stage_1
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'dancpc_economic_dard_charge' as rule,
    fails,
    'Participant DARD Day-Ahead Economic NCPC Charge' as column_name,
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
    cast(participant_dard_day_ahead_economic_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("participant_dard_day_ahead_economic_ncpc_charge_printed") }} as billed,
    case
        when fails then case
            when pool_day_ahead_ncpc_load_obligation = 0 and -pool_dard_day_ahead_economic_ncpc_credits
                * participant_day_ahead_ncpc_load_obligation = 0 then '0'
            else '-[Pool DARD Day-Ahead Economic NCPC Credits] * [Participant Day-Ahead NCPC Load Obligation] / [Pool Day-Ahead NCPC Load Obligation]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool DARD Day-Ahead Economic NCPC Credits": '
            || coalesce(cast(pool_dard_day_ahead_economic_ncpc_credits_printed as string), 'null')
            || ', "Participant Day-Ahead NCPC Load Obligation": '
            || coalesce(cast(participant_day_ahead_ncpc_load_obligation_printed as string), 'null')
            || ', "Pool Day-Ahead NCPC Load Obligation": '
            || coalesce(cast(pool_day_ahead_ncpc_load_obligation_printed as string), 'null') || '}'
    end as inputs,
    case
        when fails then case
            when pool_day_ahead_ncpc_load_obligation = 0 and -pool_dard_day_ahead_economic_ncpc_credits
                * participant_day_ahead_ncpc_load_obligation = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
