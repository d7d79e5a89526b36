-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Real-Time NCPC Load Obligation Deviation;
-- Participant Real-Time Generation Deviation; Participant Real-Time Increment Deviation; Participant Real-Time
-- NCPC Import Deviation; Participant Demand Reduction Deviation; Participant Real-Time Deviation; Participant
-- Real-Time Economic NCPC Charge.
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
            when count(real_time_ncpc_load_obligation_deviation) = count(*)
                then sum(real_time_ncpc_load_obligation_deviation)
        end as split_participant_real_time_ncpc_load_obligation_deviation,
        case
            when count(real_time_generation_deviation) = count(*) then sum(real_time_generation_deviation)
        end as split_participant_real_time_generation_deviation,
        case
            when count(real_time_increment_deviation) = count(*) then sum(real_time_increment_deviation)
        end as split_participant_real_time_increment_deviation,
        case
            when count(real_time_ncpc_import_deviation) = count(*) then sum(real_time_ncpc_import_deviation)
        end as split_participant_real_time_ncpc_import_deviation,
        case
            when count(demand_reduction_deviation) = count(*) then sum(demand_reduction_deviation)
        end as split_participant_demand_reduction_deviation,
        case
            when count(real_time_deviation) = count(*) then sum(real_time_deviation)
        end as split_participant_real_time_deviation,
        case
            when count(real_time_economic_ncpc_deviation_charge) = count(*)
                then sum(real_time_economic_ncpc_deviation_charge)
        end as split_participant_real_time_economic_ncpc_charge
    from {{ ref('fct_rtncpc_subaccount_economic') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
    group by version_id
),

customer as (
    select *
    from {{ ref('fct_rtncpc_economic') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
        and version_id in (select split.version_id from split)
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        coalesce(customer.row_place, 1) as row_place,
        customer.participant_real_time_ncpc_load_obligation_deviation,
        customer.participant_real_time_generation_deviation,
        customer.participant_real_time_increment_deviation,
        customer.participant_real_time_ncpc_import_deviation,
        customer.participant_demand_reduction_deviation,
        customer.participant_real_time_deviation,
        customer.participant_real_time_economic_ncpc_charge,
        coalesce(customer.version_id, split.version_id) as version_id,
        split.split_rows,
        split.split_participant_real_time_ncpc_load_obligation_deviation,
        split.split_participant_real_time_generation_deviation,
        split.split_participant_real_time_increment_deviation,
        split.split_participant_real_time_ncpc_import_deviation,
        split.split_participant_demand_reduction_deviation,
        split.split_participant_real_time_deviation,
        split.split_participant_real_time_economic_ncpc_charge,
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
        (1),  -- Participant Real-Time NCPC Load Obligation Deviation
        (2),  -- Participant Real-Time Generation Deviation
        (3),  -- Participant Real-Time Increment Deviation
        (4),  -- Participant Real-Time NCPC Import Deviation
        (5),  -- Participant Demand Reduction Deviation
        (6),  -- Participant Real-Time Deviation
        (7)  -- Participant Real-Time Economic NCPC Charge
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(participant_real_time_ncpc_load_obligation_deviation as double)
            when 2 then cast(participant_real_time_generation_deviation as double)
            when 3 then cast(participant_real_time_increment_deviation as double)
            when 4 then cast(participant_real_time_ncpc_import_deviation as double)
            when 5 then cast(participant_demand_reduction_deviation as double)
            when 6 then cast(participant_real_time_deviation as double)
            when 7 then cast(participant_real_time_economic_ncpc_charge as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_participant_real_time_ncpc_load_obligation_deviation is not null or (split_rows is null
                    and participant_real_time_ncpc_load_obligation_deviation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_economic.participant_real_time_ncpc_load_obligation_deviation', 'rtncpc_subaccount_economic.real_time_ncpc_load_obligation_deviation']) }}
                    then coalesce(cast(split_participant_real_time_ncpc_load_obligation_deviation as double), 0)
            end
            when 2 then case
                when (split_participant_real_time_generation_deviation is not null or (split_rows is null
                    and participant_real_time_generation_deviation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_economic.participant_real_time_generation_deviation', 'rtncpc_subaccount_economic.real_time_generation_deviation']) }}
                    then coalesce(cast(split_participant_real_time_generation_deviation as double), 0)
            end
            when 3 then case
                when (split_participant_real_time_increment_deviation is not null or (split_rows is null
                    and participant_real_time_increment_deviation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_economic.participant_real_time_increment_deviation', 'rtncpc_subaccount_economic.real_time_increment_deviation']) }}
                    then coalesce(cast(split_participant_real_time_increment_deviation as double), 0)
            end
            when 4 then case
                when (split_participant_real_time_ncpc_import_deviation is not null or (split_rows is null
                    and participant_real_time_ncpc_import_deviation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_economic.participant_real_time_ncpc_import_deviation', 'rtncpc_subaccount_economic.real_time_ncpc_import_deviation']) }}
                    then coalesce(cast(split_participant_real_time_ncpc_import_deviation as double), 0)
            end
            when 5 then case
                when (split_participant_demand_reduction_deviation is not null or (split_rows is null
                    and participant_demand_reduction_deviation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_economic.participant_demand_reduction_deviation', 'rtncpc_subaccount_economic.demand_reduction_deviation']) }}
                    then coalesce(cast(split_participant_demand_reduction_deviation as double), 0)
            end
            when 6 then case
                when (split_participant_real_time_deviation is not null or (split_rows is null
                    and participant_real_time_deviation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_economic.participant_real_time_deviation', 'rtncpc_subaccount_economic.real_time_deviation']) }}
                    then coalesce(cast(split_participant_real_time_deviation as double), 0)
            end
            when 7 then case
                when (split_participant_real_time_economic_ncpc_charge is not null or (split_rows is null
                    and participant_real_time_economic_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_economic.participant_real_time_economic_ncpc_charge', 'rtncpc_subaccount_economic.real_time_economic_ncpc_deviation_charge']) }}
                    then coalesce(cast(split_participant_real_time_economic_ncpc_charge as double), 0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 3 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 4 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 5 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 6 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 7 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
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
    'rtncpc_economic_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Participant Real-Time NCPC Load Obligation Deviation'
        when 2 then 'Participant Real-Time Generation Deviation'
        when 3 then 'Participant Real-Time Increment Deviation'
        when 4 then 'Participant Real-Time NCPC Import Deviation'
        when 5 then 'Participant Demand Reduction Deviation'
        when 6 then 'Participant Real-Time Deviation'
        when 7 then 'Participant Real-Time Economic NCPC Charge'
    end as column_name,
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
    case column_number
        when 1 then false
        when 2 then false
        when 3 then false
        when 4 then false
        when 5 then false
        when 6 then false
        when 7 then true
    end as is_dollars,
    case column_number
        when 1 then cast(participant_real_time_ncpc_load_obligation_deviation as decimal(30, 9))
        when 2 then cast(participant_real_time_generation_deviation as decimal(30, 9))
        when 3 then cast(participant_real_time_increment_deviation as decimal(30, 9))
        when 4 then cast(participant_real_time_ncpc_import_deviation as decimal(30, 9))
        when 5 then cast(participant_demand_reduction_deviation as decimal(30, 9))
        when 6 then cast(participant_real_time_deviation as decimal(30, 9))
        when 7 then cast(participant_real_time_economic_ncpc_charge as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_ncpc_load_obligation_deviation,
                0) as string), 'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_generation_deviation, 0) as string),
                'null') || '}'
            when 3 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_increment_deviation, 0) as string),
                'null') || '}'
            when 4 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_ncpc_import_deviation, 0) as string),
                'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_demand_reduction_deviation, 0) as string), 'null')
                || '}'
            when 6 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_deviation, 0) as string), 'null') || '}'
            when 7 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_economic_ncpc_charge, 0) as string),
                'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
