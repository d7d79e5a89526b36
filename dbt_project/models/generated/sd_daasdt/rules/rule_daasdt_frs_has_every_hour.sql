-- Generated from the report file of SD_DAASDT. Do not edit it.
-- The FRS Credits & Charges section has every hour of its day, or no rows.
{{ config(materialized='ephemeral') }}

with present as (
    select
        version_id,
        operating_date,
        hour_ending,
        min(source_line) as source_line
    from {{ ref('fct_daasdt_frs') }}
    where {{ is_stale('version_id') }}
    group by version_id, operating_date, hour_ending
),

every_hour as (
    select
        versions.version_id,
        hours.operating_date,
        hours.hour_ending,
        present.source_line is null as is_missing,
        coalesce(present.source_line,
            max(present.source_line) over (partition by versions.version_id order by hours.interval_start_utc),
            min(present.source_line) over (partition by versions.version_id)) as source_line
    from {{ ref('dim_versions') }} as versions
    inner join {{ ref('dim_hours') }} as hours on versions.settlement_date = hours.operating_date
    left join present
        on versions.version_id = present.version_id and hours.operating_date = present.operating_date
            and hours.hour_ending = present.hour_ending
    where versions.version_id in (select with_rows.version_id from present as with_rows)
),

compared as (
    select
        *,
        cast(null as double) as reported,
        cast(null as double) as expected,
        cast(null as double) as tolerance
    from every_hour
),

judged as (
    select
        *,
        is_missing as fails
    from compared
)

select
    version_id,
    'daasdt_frs_has_every_hour' as rule,
    fails,
    'Trading Interval' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case when coalesce(fails, true) then concat_ws('|', 'daasdt_frs', coalesce(hour_ending, '')) end as row_key,
    false as is_dollars,
    cast(null as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    cast(null as string) as formula,
    cast(null as string) as inputs,
    case
        when fails then 'Hour ' || hour_ending || ' of ' || cast(operating_date as string)
            || ' has no row. The line cited is the one next to the gap.'
    end as detail
from judged
