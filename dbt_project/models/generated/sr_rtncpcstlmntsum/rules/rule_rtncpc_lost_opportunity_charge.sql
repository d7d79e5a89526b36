-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Participant Dispatch Lost Opportunity Cost NCPC Charge = -Pool Dispatch Lost Opportunity Cost NCPC Credits ×
-- Participant Dispatch Lost Opportunity Cost NCPC Load Obligation / Pool Dispatch Lost Opportunity Cost Load
-- NCPC Obligation.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        row_place,
        participant_dispatch_lost_opportunity_cost_ncpc_charge as participant_dispatch_lost_opportunity_cost_ncpc_charge_printed,
        pool_dispatch_lost_opportunity_cost_ncpc_credits as pool_dispatch_lost_opportunity_cost_ncpc_credits_printed,
        cast(pool_dispatch_lost_opportunity_cost_ncpc_credits as double) as pool_dispatch_lost_opportunity_cost_ncpc_credits,
        participant_dispatch_lost_opportunity_cost_ncpc_load_obligation as participant_dispatch_lost_opportunity_cost_ncpc_load_obligation_printed,
        cast(participant_dispatch_lost_opportunity_cost_ncpc_load_obligation as double) as participant_dispatch_lost_opportunity_cost_ncpc_load_obligation,
        pool_dispatch_lost_opportunity_cost_load_ncpc_obligation as pool_dispatch_lost_opportunity_cost_load_ncpc_obligation_printed,
        cast(pool_dispatch_lost_opportunity_cost_load_ncpc_obligation as double) as pool_dispatch_lost_opportunity_cost_load_ncpc_obligation,
        {{ lacks_any('absent_columns', ['rtncpc_lost_opportunity.participant_dispatch_lost_opportunity_cost_ncpc_charge', 'rtncpc_lost_opportunity.pool_dispatch_lost_opportunity_cost_ncpc_credits', 'rtncpc_lost_opportunity.participant_dispatch_lost_opportunity_cost_ncpc_load_obligation', 'rtncpc_lost_opportunity.pool_dispatch_lost_opportunity_cost_load_ncpc_obligation']) }} as participant_dispatch_lost_opportunity_cost_ncpc_charge_is_not_checkable
    from {{ ref('fct_rtncpc_lost_opportunity') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

stage_1 as (
    select
        *,
        abs(pool_dispatch_lost_opportunity_cost_ncpc_credits) * 0.0005 + 0.005
            * (abs(participant_dispatch_lost_opportunity_cost_ncpc_load_obligation) + 0.0005) as part_1
    from figures
),

compared as (
    select
        *,
        cast(participant_dispatch_lost_opportunity_cost_ncpc_charge_printed as double) as reported,
        case
            when not participant_dispatch_lost_opportunity_cost_ncpc_charge_is_not_checkable then case
                when abs(pool_dispatch_lost_opportunity_cost_load_ncpc_obligation) > 0.0005
                    then -pool_dispatch_lost_opportunity_cost_ncpc_credits
                    * participant_dispatch_lost_opportunity_cost_ncpc_load_obligation
                    / pool_dispatch_lost_opportunity_cost_load_ncpc_obligation
                when pool_dispatch_lost_opportunity_cost_load_ncpc_obligation = 0
                    and -pool_dispatch_lost_opportunity_cost_ncpc_credits
                    * participant_dispatch_lost_opportunity_cost_ncpc_load_obligation = 0 then 0
            end
        end as expected,
        case
            when abs(pool_dispatch_lost_opportunity_cost_load_ncpc_obligation) > 0.0005 then (part_1
                + abs(-pool_dispatch_lost_opportunity_cost_ncpc_credits
                * participant_dispatch_lost_opportunity_cost_ncpc_load_obligation
                / pool_dispatch_lost_opportunity_cost_load_ncpc_obligation) * 0.0005)
                / (abs(pool_dispatch_lost_opportunity_cost_load_ncpc_obligation) - 0.0005)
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
    'rtncpc_lost_opportunity_charge' as rule,
    fails,
    'Participant Dispatch Lost Opportunity Cost NCPC Charge' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_lost_opportunity',
            coalesce(cast(row_place as string), ''))
    end as row_key,
    true as is_dollars,
    cast(participant_dispatch_lost_opportunity_cost_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("participant_dispatch_lost_opportunity_cost_ncpc_charge_printed") }} as billed,
    case
        when fails then case
            when pool_dispatch_lost_opportunity_cost_load_ncpc_obligation = 0
                and -pool_dispatch_lost_opportunity_cost_ncpc_credits
                * participant_dispatch_lost_opportunity_cost_ncpc_load_obligation = 0 then '0'
            else '-[Pool Dispatch Lost Opportunity Cost NCPC Credits] * [Participant Dispatch Lost Opportunity Cost NCPC Load Obligation] / [Pool Dispatch Lost Opportunity Cost Load NCPC Obligation]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool Dispatch Lost Opportunity Cost NCPC Credits": '
            || coalesce(cast(pool_dispatch_lost_opportunity_cost_ncpc_credits_printed as string), 'null')
            || ', "Participant Dispatch Lost Opportunity Cost NCPC Load Obligation": '
            || coalesce(cast(participant_dispatch_lost_opportunity_cost_ncpc_load_obligation_printed as string),
            'null') || ', "Pool Dispatch Lost Opportunity Cost Load NCPC Obligation": '
            || coalesce(cast(pool_dispatch_lost_opportunity_cost_load_ncpc_obligation_printed as string),
            'null') || '}'
    end as inputs,
    case
        when fails then case
            when pool_dispatch_lost_opportunity_cost_load_ncpc_obligation = 0
                and -pool_dispatch_lost_opportunity_cost_ncpc_credits
                * participant_dispatch_lost_opportunity_cost_ncpc_load_obligation = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
