{{ config(materialized='table') }}

with holdings as (
    select
        *,
        min(issued_at) over (partition by version_id) as valid_from
    from {{ ref('stg_holdings') }}
)

select
    holdings.version_id,
    reports.iso,
    holdings.report,
    holdings.customer_id,
    holdings.settlement_date,
    holdings.last_date,
    holdings.valid_from,
    lead(holdings.valid_from) over history as valid_to,
    cast(row_number() over history as int) as settlement_number,
    lead(holdings.version_id) over history is null as is_latest,
    lag(holdings.version_id) over history as previous_version_id,
    -- A PJM version's time moves when an earlier download of it turns up. Its values do not.
    coalesce(holdings.digest, cast(holdings.valid_from as string)) as version_key,
    holdings.row_count,
    holdings.file_id,
    files.file_name
from holdings
inner join {{ ref('stg_files') }} as files on holdings.file_id = files.file_id
inner join {{ ref('stg_reports') }} as reports on holdings.report = reports.report
where holdings.is_source
window history as (
    partition by holdings.report, holdings.customer_id, holdings.settlement_date
    order by holdings.valid_from
)
