-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Real-Time NCPC Load Obligation Deviation;
-- Participant Real-Time NCPC Import Deviation.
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
            when count(final_real_time_ncpc_load_obligation_deviation) = count(*)
                then sum(final_real_time_ncpc_load_obligation_deviation)
        end as split_participant_real_time_ncpc_load_obligation_deviation,
        case
            when count(final_real_time_ncpc_import_deviation) = count(*)
                then sum(final_real_time_ncpc_import_deviation)
        end as split_participant_real_time_ncpc_import_deviation
    from {{ ref('fct_rtncpc_subaccount_deviations') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
    group by version_id, hour_ending
),

customer as (
    select *
    from {{ ref('fct_rtncpc_deviations') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
        and version_id in (select split.version_id from split)
),

with_hours as (
    select distinct version_id from {{ ref('stg_rtncpc_deviations') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        customer.participant_real_time_ncpc_load_obligation_deviation,
        customer.participant_real_time_ncpc_import_deviation,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.hour_ending, split.hour_ending) as hour_ending,
        split.split_rows,
        split.split_participant_real_time_ncpc_load_obligation_deviation,
        split.split_participant_real_time_ncpc_import_deviation,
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
        (1),  -- Participant Real-Time NCPC Load Obligation Deviation
        (2)  -- Participant Real-Time NCPC Import Deviation
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(participant_real_time_ncpc_load_obligation_deviation as double)
            when 2 then cast(participant_real_time_ncpc_import_deviation as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_participant_real_time_ncpc_load_obligation_deviation is not null or (split_rows is null
                    and participant_real_time_ncpc_load_obligation_deviation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_deviations.participant_real_time_ncpc_load_obligation_deviation', 'rtncpc_subaccount_deviations.final_real_time_ncpc_load_obligation_deviation']) }}
                    then coalesce(cast(split_participant_real_time_ncpc_load_obligation_deviation as double), 0)
            end
            when 2 then case
                when (split_participant_real_time_ncpc_import_deviation is not null or (split_rows is null
                    and participant_real_time_ncpc_import_deviation is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_deviations.participant_real_time_ncpc_import_deviation', 'rtncpc_subaccount_deviations.final_real_time_ncpc_import_deviation']) }}
                    then coalesce(cast(split_participant_real_time_ncpc_import_deviation as double), 0)
            end
        end as expected,
        cast(1 + coalesce(split_rows, 0) as double) * 0.0005 as tolerance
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
    'rtncpc_deviations_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Participant Real-Time NCPC Load Obligation Deviation'
        when 2 then 'Participant Real-Time NCPC Import Deviation'
    end as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_deviations', coalesce(hour_ending, ''))
    end as row_key,
    false as is_dollars,
    case column_number
        when 1 then cast(participant_real_time_ncpc_load_obligation_deviation as decimal(30, 9))
        when 2 then cast(participant_real_time_ncpc_import_deviation as decimal(30, 9))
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
                || coalesce(cast(coalesce(split_participant_real_time_ncpc_import_deviation, 0) as string),
                'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
