-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Day-Ahead Load Obligation; Participant Day-Ahead
-- Generation Obligation; Participant Day-Ahead Economic NCPC Charge.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        hour_ending,
        external_node_id,
        ncpc_credit_type,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        min(absent_columns) as absent_columns,
        min(external_node_name) as external_node_name,
        count(*) as split_rows,
        case
            when count(day_ahead_load_obligation) = count(*) then sum(day_ahead_load_obligation)
        end as split_participant_day_ahead_load_obligation,
        case
            when count(day_ahead_generation_obligation) = count(*) then sum(day_ahead_generation_obligation)
        end as split_participant_day_ahead_generation_obligation,
        case
            when count(day_ahead_economic_ncpc_charge) = count(*) then sum(day_ahead_economic_ncpc_charge)
        end as split_participant_day_ahead_economic_ncpc_charge
    from {{ ref('fct_dancpc_subaccount_external_nodes') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
    group by version_id, hour_ending, external_node_id, ncpc_credit_type
),

customer as (
    select *
    from {{ ref('fct_dancpc_external_nodes') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
        and version_id in (select split.version_id from split)
),

with_hours as (
    select distinct version_id from {{ ref('stg_dancpc_external_nodes') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        coalesce(customer.external_node_name, split.external_node_name) as external_node_name,
        customer.participant_day_ahead_load_obligation,
        customer.participant_day_ahead_generation_obligation,
        customer.participant_day_ahead_economic_ncpc_charge,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.hour_ending, split.hour_ending) as hour_ending,
        coalesce(customer.external_node_id, split.external_node_id) as external_node_id,
        coalesce(customer.ncpc_credit_type, split.ncpc_credit_type) as ncpc_credit_type,
        split.split_rows,
        split.split_participant_day_ahead_load_obligation,
        split.split_participant_day_ahead_generation_obligation,
        split.split_participant_day_ahead_economic_ncpc_charge,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id and customer.hour_ending = split.hour_ending
            and customer.external_node_id = split.external_node_id and customer.ncpc_credit_type is not distinct
            from split.ncpc_credit_type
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
        (1),  -- Participant Day-Ahead Load Obligation
        (2),  -- Participant Day-Ahead Generation Obligation
        (3)  -- Participant Day-Ahead Economic NCPC Charge
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(participant_day_ahead_load_obligation as double)
            when 2 then cast(participant_day_ahead_generation_obligation as double)
            when 3 then cast(participant_day_ahead_economic_ncpc_charge as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_participant_day_ahead_load_obligation is not null or (split_rows is null
                    and participant_day_ahead_load_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_external_nodes.participant_day_ahead_load_obligation', 'dancpc_subaccount_external_nodes.day_ahead_load_obligation']) }}
                    then coalesce(cast(split_participant_day_ahead_load_obligation as double), 0)
            end
            when 2 then case
                when (split_participant_day_ahead_generation_obligation is not null or (split_rows is null
                    and participant_day_ahead_generation_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_external_nodes.participant_day_ahead_generation_obligation', 'dancpc_subaccount_external_nodes.day_ahead_generation_obligation']) }}
                    then coalesce(cast(split_participant_day_ahead_generation_obligation as double), 0)
            end
            when 3 then case
                when (split_participant_day_ahead_economic_ncpc_charge is not null or (split_rows is null
                    and participant_day_ahead_economic_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_external_nodes.participant_day_ahead_economic_ncpc_charge', 'dancpc_subaccount_external_nodes.day_ahead_economic_ncpc_charge']) }}
                    then coalesce(cast(split_participant_day_ahead_economic_ncpc_charge as double), 0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 3 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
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
    'dancpc_external_nodes_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Participant Day-Ahead Load Obligation'
        when 2 then 'Participant Day-Ahead Generation Obligation'
        when 3 then 'Participant Day-Ahead Economic NCPC Charge'
    end as column_name,
    source_line,
    operating_date,
    hour_ending,
    external_node_id as entity_id,
    external_node_name as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dancpc_external_nodes', coalesce(hour_ending, ''),
            coalesce(cast(external_node_id as string), ''), coalesce(ncpc_credit_type, ''))
    end as row_key,
    case column_number when 1 then false when 2 then false when 3 then true end as is_dollars,
    case column_number
        when 1 then cast(participant_day_ahead_load_obligation as decimal(30, 9))
        when 2 then cast(participant_day_ahead_generation_obligation as decimal(30, 9))
        when 3 then cast(participant_day_ahead_economic_ncpc_charge as decimal(30, 9))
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
                || coalesce(cast(coalesce(split_participant_day_ahead_generation_obligation, 0) as string),
                'null') || '}'
            when 3 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_economic_ncpc_charge, 0) as string),
                'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
