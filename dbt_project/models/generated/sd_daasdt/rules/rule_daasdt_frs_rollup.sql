-- Generated from the report file of SD_DAASDT. Do not edit it.
-- The subaccounts sum to the customer's row in: RT Load Obligation; RT External Node Load Obligation; RT DARD
-- Load Obligation Reduction; RT Load Obligation for FRS Charge Allocation; DA TMSR Charge; DA TMNSR Charge; DA
-- TMOR Charge; DA TMSR Close-Out Credit; DA TMNSR Close-Out Credit; DA TMOR Close-Out Credit.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        hour_ending,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        count(*) as split_rows,
        case when count(rt_load_obligation) = count(*) then sum(rt_load_obligation) end as split_rt_load_obligation,
        case
            when count(rt_external_node_load_obligation) = count(*) then sum(rt_external_node_load_obligation)
        end as split_rt_external_node_load_obligation,
        case
            when count(rt_dard_load_obligation_reduction) = count(*) then sum(rt_dard_load_obligation_reduction)
        end as split_rt_dard_load_obligation_reduction,
        case when count(frs_load) = count(*) then sum(frs_load) end as split_frs_load,
        case when count(da_tmsr_charge) = count(*) then sum(da_tmsr_charge) end as split_da_tmsr_charge,
        case when count(da_tmnsr_charge) = count(*) then sum(da_tmnsr_charge) end as split_da_tmnsr_charge,
        case when count(da_tmor_charge) = count(*) then sum(da_tmor_charge) end as split_da_tmor_charge,
        case
            when count(da_tmsr_close_out_credit) = count(*) then sum(da_tmsr_close_out_credit)
        end as split_da_tmsr_close_out_credit,
        case
            when count(da_tmnsr_close_out_credit) = count(*) then sum(da_tmnsr_close_out_credit)
        end as split_da_tmnsr_close_out_credit,
        case
            when count(da_tmor_close_out_credit) = count(*) then sum(da_tmor_close_out_credit)
        end as split_da_tmor_close_out_credit
    from {{ ref('fct_daasdt_subaccount_frs') }}
    where {{ is_stale('version_id') }}
    group by version_id, hour_ending
),

customer as (
    select *
    from {{ ref('fct_daasdt_frs') }}
    where {{ is_stale('version_id') }} and version_id in (select split.version_id from split)
),

with_hours as (
    select distinct version_id from {{ ref('stg_daasdt_frs') }}
    where {{ is_stale('version_id') }}
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        customer.rt_load_obligation,
        customer.rt_external_node_load_obligation,
        customer.rt_dard_load_obligation_reduction,
        customer.frs_load,
        customer.da_tmsr_charge,
        customer.da_tmnsr_charge,
        customer.da_tmor_charge,
        customer.da_tmsr_close_out_credit,
        customer.da_tmnsr_close_out_credit,
        customer.da_tmor_close_out_credit,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.hour_ending, split.hour_ending) as hour_ending,
        split.split_rows,
        split.split_rt_load_obligation,
        split.split_rt_external_node_load_obligation,
        split.split_rt_dard_load_obligation_reduction,
        split.split_frs_load,
        split.split_da_tmsr_charge,
        split.split_da_tmnsr_charge,
        split.split_da_tmor_charge,
        split.split_da_tmsr_close_out_credit,
        split.split_da_tmnsr_close_out_credit,
        split.split_da_tmor_close_out_credit,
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
        (1),  -- RT Load Obligation
        (2),  -- RT External Node Load Obligation
        (3),  -- RT DARD Load Obligation Reduction
        (4),  -- RT Load Obligation for FRS Charge Allocation
        (5),  -- DA TMSR Charge
        (6),  -- DA TMNSR Charge
        (7),  -- DA TMOR Charge
        (8),  -- DA TMSR Close-Out Credit
        (9),  -- DA TMNSR Close-Out Credit
        (10)  -- DA TMOR Close-Out Credit
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(rt_load_obligation as double)
            when 2 then cast(rt_external_node_load_obligation as double)
            when 3 then cast(rt_dard_load_obligation_reduction as double)
            when 4 then cast(frs_load as double)
            when 5 then cast(da_tmsr_charge as double)
            when 6 then cast(da_tmnsr_charge as double)
            when 7 then cast(da_tmor_charge as double)
            when 8 then cast(da_tmsr_close_out_credit as double)
            when 9 then cast(da_tmnsr_close_out_credit as double)
            when 10 then cast(da_tmor_close_out_credit as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_rt_load_obligation is not null or (split_rows is null
                    and rt_load_obligation is not null)) then coalesce(cast(split_rt_load_obligation as double), 0)
            end
            when 2 then case
                when (split_rt_external_node_load_obligation is not null or (split_rows is null
                    and rt_external_node_load_obligation is not null))
                    then coalesce(cast(split_rt_external_node_load_obligation as double), 0)
            end
            when 3 then case
                when (split_rt_dard_load_obligation_reduction is not null or (split_rows is null
                    and rt_dard_load_obligation_reduction is not null))
                    then coalesce(cast(split_rt_dard_load_obligation_reduction as double), 0)
            end
            when 4 then case
                when (split_frs_load is not null or (split_rows is null and frs_load is not null))
                    then coalesce(cast(split_frs_load as double), 0)
            end
            when 5 then case
                when (split_da_tmsr_charge is not null or (split_rows is null and da_tmsr_charge is not null))
                    then coalesce(cast(split_da_tmsr_charge as double), 0)
            end
            when 6 then case
                when (split_da_tmnsr_charge is not null or (split_rows is null and da_tmnsr_charge is not null))
                    then coalesce(cast(split_da_tmnsr_charge as double), 0)
            end
            when 7 then case
                when (split_da_tmor_charge is not null or (split_rows is null and da_tmor_charge is not null))
                    then coalesce(cast(split_da_tmor_charge as double), 0)
            end
            when 8 then case
                when (split_da_tmsr_close_out_credit is not null or (split_rows is null
                    and da_tmsr_close_out_credit is not null))
                    then coalesce(cast(split_da_tmsr_close_out_credit as double), 0)
            end
            when 9 then case
                when (split_da_tmnsr_close_out_credit is not null or (split_rows is null
                    and da_tmnsr_close_out_credit is not null))
                    then coalesce(cast(split_da_tmnsr_close_out_credit as double), 0)
            end
            when 10 then case
                when (split_da_tmor_close_out_credit is not null or (split_rows is null
                    and da_tmor_close_out_credit is not null))
                    then coalesce(cast(split_da_tmor_close_out_credit as double), 0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 3 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 4 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 5 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 6 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 7 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 8 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 9 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 10 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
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
    'daasdt_frs_rollup' as rule,
    fails,
    case column_number
        when 1 then 'RT Load Obligation'
        when 2 then 'RT External Node Load Obligation'
        when 3 then 'RT DARD Load Obligation Reduction'
        when 4 then 'RT Load Obligation for FRS Charge Allocation'
        when 5 then 'DA TMSR Charge'
        when 6 then 'DA TMNSR Charge'
        when 7 then 'DA TMOR Charge'
        when 8 then 'DA TMSR Close-Out Credit'
        when 9 then 'DA TMNSR Close-Out Credit'
        when 10 then 'DA TMOR Close-Out Credit'
    end as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case when coalesce(fails, true) then concat_ws('|', 'daasdt_frs', coalesce(hour_ending, '')) end as row_key,
    case column_number
        when 1 then false
        when 2 then false
        when 3 then false
        when 4 then false
        when 5 then true
        when 6 then true
        when 7 then true
        when 8 then true
        when 9 then true
        when 10 then true
    end as is_dollars,
    case column_number
        when 1 then cast(rt_load_obligation as decimal(30, 9))
        when 2 then cast(rt_external_node_load_obligation as decimal(30, 9))
        when 3 then cast(rt_dard_load_obligation_reduction as decimal(30, 9))
        when 4 then cast(frs_load as decimal(30, 9))
        when 5 then cast(da_tmsr_charge as decimal(30, 9))
        when 6 then cast(da_tmnsr_charge as decimal(30, 9))
        when 7 then cast(da_tmor_charge as decimal(30, 9))
        when 8 then cast(da_tmsr_close_out_credit as decimal(30, 9))
        when 9 then cast(da_tmnsr_close_out_credit as decimal(30, 9))
        when 10 then cast(da_tmor_close_out_credit as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_rt_load_obligation,
                0) as string), 'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_rt_external_node_load_obligation, 0) as string), 'null') || '}'
            when 3 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_rt_dard_load_obligation_reduction, 0) as string), 'null') || '}'
            when 4 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_frs_load,
                0) as string), 'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_da_tmsr_charge,
                0) as string), 'null') || '}'
            when 6 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_da_tmnsr_charge,
                0) as string), 'null') || '}'
            when 7 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_da_tmor_charge,
                0) as string), 'null') || '}'
            when 8 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_da_tmsr_close_out_credit, 0) as string), 'null') || '}'
            when 9 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_da_tmnsr_close_out_credit, 0) as string), 'null') || '}'
            when 10 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_da_tmor_close_out_credit, 0) as string), 'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
