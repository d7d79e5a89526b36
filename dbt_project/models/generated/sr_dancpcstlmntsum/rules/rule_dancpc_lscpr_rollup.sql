-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Real-Time Load Obligation; Participant Real-Time
-- External Sale Load Obligation MW; Participant Real-Time Dispatchable ARD Load Obligation Reduction MW;
-- Participant Real-Time LSCPR NCPC Load Obligation; Participant Day-Ahead LSCPR NCPC Charge; Participant
-- Real-Time Load Obligation for Charge Allocation.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        reliability_region,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        min(absent_columns) as absent_columns,
        count(*) as split_rows,
        case
            when count(real_time_load_obligation) = count(*) then sum(real_time_load_obligation)
        end as split_participant_real_time_load_obligation,
        case
            when count(real_time_external_sale_load_obligation_mw) = count(*)
                then sum(real_time_external_sale_load_obligation_mw)
        end as split_participant_real_time_external_sale_load_obligation_mw,
        case
            when count(real_time_dispatchable_ard_load_obligation_reduction_mw) = count(*)
                then sum(real_time_dispatchable_ard_load_obligation_reduction_mw)
        end as split_participant_real_time_dispatchable_ard_load_obligation_reduction_mw,
        case
            when count(real_time_lscpr_ncpc_load_obligation) = count(*)
                then sum(real_time_lscpr_ncpc_load_obligation)
        end as split_participant_real_time_lscpr_ncpc_load_obligation,
        case
            when count(day_ahead_lscpr_ncpc_charge) = count(*) then sum(day_ahead_lscpr_ncpc_charge)
        end as split_participant_day_ahead_lscpr_ncpc_charge,
        case
            when count(real_time_load_obligation_for_charge_allocation) = count(*)
                then sum(real_time_load_obligation_for_charge_allocation)
        end as split_participant_real_time_load_obligation_for_charge_allocation
    from {{ ref('fct_dancpc_subaccount_lscpr') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
    group by version_id, reliability_region
),

customer as (
    select *
    from {{ ref('fct_dancpc_lscpr') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
        and version_id in (select split.version_id from split)
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        customer.participant_real_time_load_obligation,
        customer.participant_real_time_external_sale_load_obligation_mw,
        customer.participant_real_time_dispatchable_ard_load_obligation_reduction_mw,
        customer.participant_real_time_lscpr_ncpc_load_obligation,
        customer.participant_day_ahead_lscpr_ncpc_charge,
        customer.participant_real_time_load_obligation_for_charge_allocation,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.reliability_region, split.reliability_region) as reliability_region,
        split.split_rows,
        split.split_participant_real_time_load_obligation,
        split.split_participant_real_time_external_sale_load_obligation_mw,
        split.split_participant_real_time_dispatchable_ard_load_obligation_reduction_mw,
        split.split_participant_real_time_lscpr_ncpc_load_obligation,
        split.split_participant_day_ahead_lscpr_ncpc_charge,
        split.split_participant_real_time_load_obligation_for_charge_allocation,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id and customer.reliability_region = split.reliability_region
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from paired as wide
    cross join (
        values
        (1),  -- Participant Real-Time Load Obligation
        (2),  -- Participant Real-Time External Sale Load Obligation MW
        (3),  -- Participant Real-Time Dispatchable ARD Load Obligation Reduction MW
        (4),  -- Participant Real-Time LSCPR NCPC Load Obligation
        (5),  -- Participant Day-Ahead LSCPR NCPC Charge
        (6)  -- Participant Real-Time Load Obligation for Charge Allocation
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(participant_real_time_load_obligation as double)
            when 2 then cast(participant_real_time_external_sale_load_obligation_mw as double)
            when 3 then cast(participant_real_time_dispatchable_ard_load_obligation_reduction_mw as double)
            when 4 then cast(participant_real_time_lscpr_ncpc_load_obligation as double)
            when 5 then cast(participant_day_ahead_lscpr_ncpc_charge as double)
            when 6 then cast(participant_real_time_load_obligation_for_charge_allocation as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_participant_real_time_load_obligation is not null or (split_rows is null
                    and participant_real_time_load_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_lscpr.participant_real_time_load_obligation', 'dancpc_subaccount_lscpr.real_time_load_obligation']) }}
                    then coalesce(cast(split_participant_real_time_load_obligation as double), 0)
            end
            when 2 then case
                when (split_participant_real_time_external_sale_load_obligation_mw is not null
                    or (split_rows is null and participant_real_time_external_sale_load_obligation_mw is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_lscpr.participant_real_time_external_sale_load_obligation_mw', 'dancpc_subaccount_lscpr.real_time_external_sale_load_obligation_mw']) }}
                    then coalesce(cast(split_participant_real_time_external_sale_load_obligation_mw as double), 0)
            end
            when 3 then case
                when (split_participant_real_time_dispatchable_ard_load_obligation_reduction_mw is not null
                    or (split_rows is null
                    and participant_real_time_dispatchable_ard_load_obligation_reduction_mw is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_lscpr.participant_real_time_dispatchable_ard_load_obligation_reduction_mw', 'dancpc_subaccount_lscpr.real_time_dispatchable_ard_load_obligation_reduction_mw']) }}
                    then coalesce(cast(split_participant_real_time_dispatchable_ard_load_obligation_reduction_mw as double),
                    0)
            end
            when 4 then case
                when (split_participant_real_time_lscpr_ncpc_load_obligation is not null or (split_rows is null
                    and participant_real_time_lscpr_ncpc_load_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_lscpr.participant_real_time_lscpr_ncpc_load_obligation', 'dancpc_subaccount_lscpr.real_time_lscpr_ncpc_load_obligation']) }}
                    then coalesce(cast(split_participant_real_time_lscpr_ncpc_load_obligation as double), 0)
            end
            when 5 then case
                when (split_participant_day_ahead_lscpr_ncpc_charge is not null or (split_rows is null
                    and participant_day_ahead_lscpr_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_lscpr.participant_day_ahead_lscpr_ncpc_charge', 'dancpc_subaccount_lscpr.day_ahead_lscpr_ncpc_charge']) }}
                    then coalesce(cast(split_participant_day_ahead_lscpr_ncpc_charge as double), 0)
            end
            when 6 then case
                when (split_participant_real_time_load_obligation_for_charge_allocation is not null
                    or (split_rows is null
                    and participant_real_time_load_obligation_for_charge_allocation is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_lscpr.participant_real_time_load_obligation_for_charge_allocation', 'dancpc_subaccount_lscpr.real_time_load_obligation_for_charge_allocation']) }}
                    then coalesce(cast(split_participant_real_time_load_obligation_for_charge_allocation as double),
                    0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 3 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 4 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 5 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 6 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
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
    'dancpc_lscpr_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Participant Real-Time Load Obligation'
        when 2 then 'Participant Real-Time External Sale Load Obligation MW'
        when 3 then 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
        when 4 then 'Participant Real-Time LSCPR NCPC Load Obligation'
        when 5 then 'Participant Day-Ahead LSCPR NCPC Charge'
        when 6 then 'Participant Real-Time Load Obligation for Charge Allocation'
    end as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    reliability_region as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dancpc_lscpr',
            coalesce(cast(reliability_region as string), ''))
    end as row_key,
    case column_number
        when 1 then false
        when 2 then false
        when 3 then false
        when 4 then false
        when 5 then true
        when 6 then false
    end as is_dollars,
    case column_number
        when 1 then cast(participant_real_time_load_obligation as decimal(30, 9))
        when 2 then cast(participant_real_time_external_sale_load_obligation_mw as decimal(30, 9))
        when 3 then cast(participant_real_time_dispatchable_ard_load_obligation_reduction_mw as decimal(30, 9))
        when 4 then cast(participant_real_time_lscpr_ncpc_load_obligation as decimal(30, 9))
        when 5 then cast(participant_day_ahead_lscpr_ncpc_charge as decimal(30, 9))
        when 6 then cast(participant_real_time_load_obligation_for_charge_allocation as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_load_obligation, 0) as string), 'null')
                || '}'
            when 2 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_external_sale_load_obligation_mw,
                0) as string), 'null') || '}'
            when 3 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_dispatchable_ard_load_obligation_reduction_mw,
                0) as string), 'null') || '}'
            when 4 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_lscpr_ncpc_load_obligation, 0) as string),
                'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_lscpr_ncpc_charge, 0) as string), 'null')
                || '}'
            when 6 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_load_obligation_for_charge_allocation,
                0) as string), 'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
