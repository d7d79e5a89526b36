-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Day-Ahead Load Obligation; Participant Day-Ahead
-- Economic NCPC Charge; Participant Day-Ahead Load Obligation for Charge Allocation; Participant Day-Ahead
-- Dispatchable ARD Load Obligation Reduction MW; Participant Day-Ahead NCPC Load Obligation; Participant DARD
-- Day-Ahead Economic NCPC Charge.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        min(absent_columns) as absent_columns,
        count(*) as split_rows,
        case
            when count(day_ahead_load_obligation) = count(*) then sum(day_ahead_load_obligation)
        end as split_participant_day_ahead_load_obligation,
        case
            when count(day_ahead_economic_ncpc_charge) = count(*) then sum(day_ahead_economic_ncpc_charge)
        end as split_participant_day_ahead_economic_ncpc_charge,
        case
            when count(day_ahead_load_obligation_for_charge_allocation) = count(*)
                then sum(day_ahead_load_obligation_for_charge_allocation)
        end as split_participant_day_ahead_load_obligation_for_charge_allocation,
        case
            when count(day_ahead_dispatchable_ard_load_obligation_reduction_mw) = count(*)
                then sum(day_ahead_dispatchable_ard_load_obligation_reduction_mw)
        end as split_participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw,
        case
            when count(day_ahead_ncpc_load_obligation) = count(*) then sum(day_ahead_ncpc_load_obligation)
        end as split_participant_day_ahead_ncpc_load_obligation,
        case
            when count(subaccount_dard_day_ahead_economic_ncpc_charge) = count(*)
                then sum(subaccount_dard_day_ahead_economic_ncpc_charge)
        end as split_participant_dard_day_ahead_economic_ncpc_charge
    from {{ ref('fct_dancpc_subaccount_economic') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
    group by version_id
),

customer as (
    select *
    from {{ ref('fct_dancpc_economic') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
        and version_id in (select split.version_id from split)
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        coalesce(customer.row_place, 1) as row_place,
        customer.participant_day_ahead_load_obligation,
        customer.participant_day_ahead_economic_ncpc_charge,
        customer.participant_day_ahead_load_obligation_for_charge_allocation,
        customer.participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw,
        customer.participant_day_ahead_ncpc_load_obligation,
        customer.participant_dard_day_ahead_economic_ncpc_charge,
        coalesce(customer.version_id, split.version_id) as version_id,
        split.split_rows,
        split.split_participant_day_ahead_load_obligation,
        split.split_participant_day_ahead_economic_ncpc_charge,
        split.split_participant_day_ahead_load_obligation_for_charge_allocation,
        split.split_participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw,
        split.split_participant_day_ahead_ncpc_load_obligation,
        split.split_participant_dard_day_ahead_economic_ncpc_charge,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from paired as wide
    cross join (
        values
        (1),  -- Participant Day-Ahead Load Obligation
        (2),  -- Participant Day-Ahead Economic NCPC Charge
        (3),  -- Participant Day-Ahead Load Obligation for Charge Allocation
        (4),  -- Participant Day-Ahead Dispatchable ARD Load Obligation Reduction MW
        (5),  -- Participant Day-Ahead NCPC Load Obligation
        (6)  -- Participant DARD Day-Ahead Economic NCPC Charge
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(participant_day_ahead_load_obligation as double)
            when 2 then cast(participant_day_ahead_economic_ncpc_charge as double)
            when 3 then cast(participant_day_ahead_load_obligation_for_charge_allocation as double)
            when 4 then cast(participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw as double)
            when 5 then cast(participant_day_ahead_ncpc_load_obligation as double)
            when 6 then cast(participant_dard_day_ahead_economic_ncpc_charge as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_participant_day_ahead_load_obligation is not null or (split_rows is null
                    and participant_day_ahead_load_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_economic.participant_day_ahead_load_obligation', 'dancpc_subaccount_economic.day_ahead_load_obligation']) }}
                    then coalesce(cast(split_participant_day_ahead_load_obligation as double), 0)
            end
            when 2 then case
                when (split_participant_day_ahead_economic_ncpc_charge is not null or (split_rows is null
                    and participant_day_ahead_economic_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_economic.participant_day_ahead_economic_ncpc_charge', 'dancpc_subaccount_economic.day_ahead_economic_ncpc_charge']) }}
                    then coalesce(cast(split_participant_day_ahead_economic_ncpc_charge as double), 0)
            end
            when 3 then case
                when (split_participant_day_ahead_load_obligation_for_charge_allocation is not null
                    or (split_rows is null
                    and participant_day_ahead_load_obligation_for_charge_allocation is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_economic.participant_day_ahead_load_obligation_for_charge_allocation', 'dancpc_subaccount_economic.day_ahead_load_obligation_for_charge_allocation']) }}
                    then coalesce(cast(split_participant_day_ahead_load_obligation_for_charge_allocation as double),
                    0)
            end
            when 4 then case
                when (split_participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw is not null
                    or (split_rows is null
                    and participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_economic.participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw', 'dancpc_subaccount_economic.day_ahead_dispatchable_ard_load_obligation_reduction_mw']) }}
                    then coalesce(cast(split_participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw as double),
                    0)
            end
            when 5 then case
                when (split_participant_day_ahead_ncpc_load_obligation is not null or (split_rows is null
                    and participant_day_ahead_ncpc_load_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_economic.participant_day_ahead_ncpc_load_obligation', 'dancpc_subaccount_economic.day_ahead_ncpc_load_obligation']) }}
                    then coalesce(cast(split_participant_day_ahead_ncpc_load_obligation as double), 0)
            end
            when 6 then case
                when (split_participant_dard_day_ahead_economic_ncpc_charge is not null or (split_rows is null
                    and participant_dard_day_ahead_economic_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_economic.participant_dard_day_ahead_economic_ncpc_charge', 'dancpc_subaccount_economic.subaccount_dard_day_ahead_economic_ncpc_charge']) }}
                    then coalesce(cast(split_participant_dard_day_ahead_economic_ncpc_charge as double), 0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 3 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 4 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 5 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 6 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
        end as tolerance
    from each_cell
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'dancpc_economic_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Participant Day-Ahead Load Obligation'
        when 2 then 'Participant Day-Ahead Economic NCPC Charge'
        when 3 then 'Participant Day-Ahead Load Obligation for Charge Allocation'
        when 4 then 'Participant Day-Ahead Dispatchable ARD Load Obligation Reduction MW'
        when 5 then 'Participant Day-Ahead NCPC Load Obligation'
        when 6 then 'Participant DARD Day-Ahead Economic NCPC Charge'
    end as column_name,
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
    case column_number
        when 1 then false
        when 2 then true
        when 3 then false
        when 4 then false
        when 5 then false
        when 6 then true
    end as is_dollars,
    case column_number
        when 1 then cast(participant_day_ahead_load_obligation as decimal(30, 9))
        when 2 then cast(participant_day_ahead_economic_ncpc_charge as decimal(30, 9))
        when 3 then cast(participant_day_ahead_load_obligation_for_charge_allocation as decimal(30, 9))
        when 4 then cast(participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw as decimal(30, 9))
        when 5 then cast(participant_day_ahead_ncpc_load_obligation as decimal(30, 9))
        when 6 then cast(participant_dard_day_ahead_economic_ncpc_charge as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_load_obligation, 0) as string), 'null')
                || '}'
            when 2 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_economic_ncpc_charge, 0) as string),
                'null') || '}'
            when 3 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_load_obligation_for_charge_allocation,
                0) as string), 'null') || '}'
            when 4 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw,
                0) as string), 'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_ncpc_load_obligation, 0) as string),
                'null') || '}'
            when 6 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_dard_day_ahead_economic_ncpc_charge, 0) as string),
                'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
