-- Generated from the report file of SD_DAASDT. Do not edit it.
-- RT Load Obligation for DA EIR Charge Allocation = RT Load Obligation - RT Load Obligation at External Nodes
-- - RT DARD Load Obligation Reduction.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        hour_ending,
        subaccount_name,
        eir_load as eir_load_printed,
        rt_load_obligation as rt_load_obligation_printed,
        cast(rt_load_obligation as double) as rt_load_obligation,
        rt_load_obligation_at_external_nodes as rt_load_obligation_at_external_nodes_printed,
        cast(rt_load_obligation_at_external_nodes as double) as rt_load_obligation_at_external_nodes,
        rt_dard_load_obligation_reduction as rt_dard_load_obligation_reduction_printed,
        cast(rt_dard_load_obligation_reduction as double) as rt_dard_load_obligation_reduction
    from {{ ref('fct_daasdt_subaccount_eir') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(eir_load_printed as double) as reported,
        rt_load_obligation - rt_load_obligation_at_external_nodes - rt_dard_load_obligation_reduction as expected,
        0.002 as tolerance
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
    'daasdt_subaccount_eir_load' as rule,
    fails,
    'RT Load Obligation for DA EIR Charge Allocation' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'daasdt_subaccount_eir', coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce(hour_ending, ''))
    end as row_key,
    false as is_dollars,
    cast(eir_load_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[RT Load Obligation] - [RT Load Obligation at External Nodes] - [RT DARD Load Obligation Reduction]'
    end as formula,
    case
        when fails then '{' || '"RT Load Obligation": ' || coalesce(cast(rt_load_obligation_printed as string),
            'null') || ', "RT Load Obligation at External Nodes": '
            || coalesce(cast(rt_load_obligation_at_external_nodes_printed as string), 'null')
            || ', "RT DARD Load Obligation Reduction": '
            || coalesce(cast(rt_dard_load_obligation_reduction_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
