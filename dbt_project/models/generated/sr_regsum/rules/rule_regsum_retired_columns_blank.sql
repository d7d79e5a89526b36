-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Once retired, these are blank: RT Load Obligation; Pool RT Load Obligation.
{{ config(materialized='ephemeral') }}

with figures as (
    select * from {{ ref('fct_regsum_participant') }}
    where {{ is_stale('version_id') }}
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from figures as wide
    cross join (
        values
        (1),  -- RT Load Obligation
        (2)  -- Pool RT Load Obligation
    ) as numbers (column_number)
),

compared as (
    select
        *,
        cast(null as double) as reported,
        cast(null as double) as expected,
        cast(null as double) as tolerance
    from each_cell
    where layout = 'from_2015_12_15' or layout = 'from_2017_03_01'
),

judged as (
    select
        *,
        case column_number
            when 1 then rt_load_obligation is not null
            when 2 then pool_rt_load_obligation is not null
        end as fails
    from compared
)

select
    version_id,
    'regsum_retired_columns_blank' as rule,
    fails,
    case column_number when 1 then 'RT Load Obligation' when 2 then 'Pool RT Load Obligation' end as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'regsum_participant', coalesce(hour_ending, ''))
    end as row_key,
    false as is_dollars,
    case column_number
        when 1 then cast(rt_load_obligation as decimal(30, 9))
        when 2 then cast(pool_rt_load_obligation as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    cast(null as string) as formula,
    cast(null as string) as inputs,
    case when fails then 'The column is retired, and should be blank.' end as detail
from judged
