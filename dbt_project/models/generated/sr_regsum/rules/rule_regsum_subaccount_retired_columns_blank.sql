-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Once retired, these are blank: RT Load Obligation.
{{ config(materialized='ephemeral') }}

with figures as (
    select * from {{ ref('fct_regsum_subaccounts') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(null as double) as reported,
        cast(null as double) as expected,
        cast(null as double) as tolerance
    from figures
    where layout = 'from_2015_12_15' or layout = 'from_2017_03_01'
),

judged as (
    select
        *,
        rt_load_obligation is not null as fails
    from compared
)

select
    version_id,
    'regsum_subaccount_retired_columns_blank' as rule,
    fails,
    'RT Load Obligation' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'regsum_subaccounts', coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce(hour_ending, ''))
    end as row_key,
    false as is_dollars,
    cast(rt_load_obligation as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    cast(null as string) as formula,
    cast(null as string) as inputs,
    case when fails then 'The column is retired, and should be blank.' end as detail
from judged
