-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Real-Time Generation Obligation for Charge
-- Allocation; Participant Real-Time Exempt Generation Obligation; Participant Positive Real-Time Demand
-- Reduction Obligation; Participant Real-Time Exempt Demand Reduction Obligation; Participant Minimum
-- Generation Emergency Charge Allocation MW; Participant Real-Time Minimum Generation Emergency NCPC Charge.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        hour_ending,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        min(absent_columns) as absent_columns,
        count(*) as split_rows,
        case
            when count(real_time_generation_obligation_for_charge_allocation) = count(*)
                then sum(real_time_generation_obligation_for_charge_allocation)
        end as split_participant_real_time_generation_obligation_for_charge_allocation,
        case
            when count(real_time_exempt_generation_obligation) = count(*)
                then sum(real_time_exempt_generation_obligation)
        end as split_participant_real_time_exempt_generation_obligation,
        case
            when count(positive_real_time_demand_reduction_obligation) = count(*)
                then sum(positive_real_time_demand_reduction_obligation)
        end as split_participant_positive_real_time_demand_reduction_obligation,
        case
            when count(real_time_exempt_demand_reduction_obligation) = count(*)
                then sum(real_time_exempt_demand_reduction_obligation)
        end as split_participant_real_time_exempt_demand_reduction_obligation,
        case
            when count(minimum_generation_emergency_charge_allocation_mw) = count(*)
                then sum(minimum_generation_emergency_charge_allocation_mw)
        end as split_participant_minimum_generation_emergency_charge_allocation_mw,
        case
            when count(real_time_minimum_generation_emergency_ncpc_charge) = count(*)
                then sum(real_time_minimum_generation_emergency_ncpc_charge)
        end as split_participant_real_time_minimum_generation_emergency_ncpc_charge
    from {{ ref('fct_rtncpc_subaccount_hourly_minimum_generation') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
    group by version_id, hour_ending
),

customer as (
    select *
    from {{ ref('fct_rtncpc_hourly_minimum_generation') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
        and version_id in (select split.version_id from split)
),

with_hours as (
    select distinct version_id from {{ ref('stg_rtncpc_hourly_minimum_generation') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        customer.participant_real_time_generation_obligation_for_charge_allocation,
        customer.participant_real_time_exempt_generation_obligation,
        customer.participant_positive_real_time_demand_reduction_obligation,
        customer.participant_real_time_exempt_demand_reduction_obligation,
        customer.participant_minimum_generation_emergency_charge_allocation_mw,
        customer.participant_real_time_minimum_generation_emergency_ncpc_charge,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.hour_ending, split.hour_ending) as hour_ending,
        split.split_rows,
        split.split_participant_real_time_generation_obligation_for_charge_allocation,
        split.split_participant_real_time_exempt_generation_obligation,
        split.split_participant_positive_real_time_demand_reduction_obligation,
        split.split_participant_real_time_exempt_demand_reduction_obligation,
        split.split_participant_minimum_generation_emergency_charge_allocation_mw,
        split.split_participant_real_time_minimum_generation_emergency_ncpc_charge,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id and customer.hour_ending = split.hour_ending
    left join with_hours on split.version_id = with_hours.version_id
    where customer.version_id is not null or with_hours.version_id is null
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from paired as wide
    cross join (
        values
        (1),  -- Participant Real-Time Generation Obligation for Charge Allocation
        (2),  -- Participant Real-Time Exempt Generation Obligation
        (3),  -- Participant Positive Real-Time Demand Reduction Obligation
        (4),  -- Participant Real-Time Exempt Demand Reduction Obligation
        (5),  -- Participant Minimum Generation Emergency Charge Allocation MW
        (6)  -- Participant Real-Time Minimum Generation Emergency NCPC Charge
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(participant_real_time_generation_obligation_for_charge_allocation as double)
            when 2 then cast(participant_real_time_exempt_generation_obligation as double)
            when 3 then cast(participant_positive_real_time_demand_reduction_obligation as double)
            when 4 then cast(participant_real_time_exempt_demand_reduction_obligation as double)
            when 5 then cast(participant_minimum_generation_emergency_charge_allocation_mw as double)
            when 6 then cast(participant_real_time_minimum_generation_emergency_ncpc_charge as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_participant_real_time_generation_obligation_for_charge_allocation is not null
                    or (split_rows is null
                    and participant_real_time_generation_obligation_for_charge_allocation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_hourly_minimum_generation.participant_real_time_generation_obligation_for_charge_allocation', 'rtncpc_subaccount_hourly_minimum_generation.real_time_generation_obligation_for_charge_allocation']) }}
                    then coalesce(cast(split_participant_real_time_generation_obligation_for_charge_allocation as double),
                    0)
            end
            when 2 then case
                when (split_participant_real_time_exempt_generation_obligation is not null or (split_rows is null
                    and participant_real_time_exempt_generation_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_hourly_minimum_generation.participant_real_time_exempt_generation_obligation', 'rtncpc_subaccount_hourly_minimum_generation.real_time_exempt_generation_obligation']) }}
                    then coalesce(cast(split_participant_real_time_exempt_generation_obligation as double), 0)
            end
            when 3 then case
                when (split_participant_positive_real_time_demand_reduction_obligation is not null
                    or (split_rows is null
                    and participant_positive_real_time_demand_reduction_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_hourly_minimum_generation.participant_positive_real_time_demand_reduction_obligation', 'rtncpc_subaccount_hourly_minimum_generation.positive_real_time_demand_reduction_obligation']) }}
                    then coalesce(cast(split_participant_positive_real_time_demand_reduction_obligation as double),
                    0)
            end
            when 4 then case
                when (split_participant_real_time_exempt_demand_reduction_obligation is not null
                    or (split_rows is null
                    and participant_real_time_exempt_demand_reduction_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_hourly_minimum_generation.participant_real_time_exempt_demand_reduction_obligation', 'rtncpc_subaccount_hourly_minimum_generation.real_time_exempt_demand_reduction_obligation']) }}
                    then coalesce(cast(split_participant_real_time_exempt_demand_reduction_obligation as double), 0)
            end
            when 5 then case
                when (split_participant_minimum_generation_emergency_charge_allocation_mw is not null
                    or (split_rows is null
                    and participant_minimum_generation_emergency_charge_allocation_mw is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_hourly_minimum_generation.participant_minimum_generation_emergency_charge_allocation_mw', 'rtncpc_subaccount_hourly_minimum_generation.minimum_generation_emergency_charge_allocation_mw']) }}
                    then coalesce(cast(split_participant_minimum_generation_emergency_charge_allocation_mw as double),
                    0)
            end
            when 6 then case
                when (split_participant_real_time_minimum_generation_emergency_ncpc_charge is not null
                    or (split_rows is null
                    and participant_real_time_minimum_generation_emergency_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_hourly_minimum_generation.participant_real_time_minimum_generation_emergency_ncpc_charge', 'rtncpc_subaccount_hourly_minimum_generation.real_time_minimum_generation_emergency_ncpc_charge']) }}
                    then coalesce(cast(split_participant_real_time_minimum_generation_emergency_ncpc_charge as double),
                    0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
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
    'rtncpc_hourly_minimum_generation_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Participant Real-Time Generation Obligation for Charge Allocation'
        when 2 then 'Participant Real-Time Exempt Generation Obligation'
        when 3 then 'Participant Positive Real-Time Demand Reduction Obligation'
        when 4 then 'Participant Real-Time Exempt Demand Reduction Obligation'
        when 5 then 'Participant Minimum Generation Emergency Charge Allocation MW'
        when 6 then 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
    end as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_hourly_minimum_generation', coalesce(hour_ending,
            ''))
    end as row_key,
    case column_number
        when 1 then false
        when 2 then false
        when 3 then false
        when 4 then false
        when 5 then false
        when 6 then true
    end as is_dollars,
    case column_number
        when 1 then cast(participant_real_time_generation_obligation_for_charge_allocation as decimal(30, 9))
        when 2 then cast(participant_real_time_exempt_generation_obligation as decimal(30, 9))
        when 3 then cast(participant_positive_real_time_demand_reduction_obligation as decimal(30, 9))
        when 4 then cast(participant_real_time_exempt_demand_reduction_obligation as decimal(30, 9))
        when 5 then cast(participant_minimum_generation_emergency_charge_allocation_mw as decimal(30, 9))
        when 6 then cast(participant_real_time_minimum_generation_emergency_ncpc_charge as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_generation_obligation_for_charge_allocation,
                0) as string), 'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_exempt_generation_obligation,
                0) as string), 'null') || '}'
            when 3 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_positive_real_time_demand_reduction_obligation,
                0) as string), 'null') || '}'
            when 4 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_exempt_demand_reduction_obligation,
                0) as string), 'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_minimum_generation_emergency_charge_allocation_mw,
                0) as string), 'null') || '}'
            when 6 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_minimum_generation_emergency_ncpc_charge,
                0) as string), 'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
