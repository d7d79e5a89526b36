{{ config(materialized='table') }}

with holdings as (
    select
        *,
        min(issued_at) over (partition by version_id) as valid_from,
        min(case when is_checked then issued_at end) over (
            partition by report, customer_id, settlement_date, subaccount_id
            order by issued_at, is_checked rows between current row and unbounded following
        ) as next_checked_at
    from {{ source('raw', 'raw_holdings') }}
),

-- A later download that fits ends one that does not, even if it only repeats an older version.
confirmed as (
    select
        *,
        first_value(next_checked_at) over (partition by version_id order by issued_at desc) as made_good_at
    from holdings
),

-- A version that does not fit its report file has no dollars, so it does not replace one that has.
versions as (
    select
        *,
        case
            when is_checked then lead(valid_from) over alike
            else least(lead(valid_from) over history, made_good_at)
        end as next_from,
        case when is_checked then row_number() over alike else row_number() over history end as settlement_number,
        case when is_checked then lag(version_id) over alike end as previous_version_id,
        min(case when is_checked and subaccount_id is null then valid_from end)
            over (partition by report, customer_id, settlement_date) as first_whole_from
    from confirmed
    where is_source
    window
        history as (partition by report, customer_id, settlement_date, subaccount_id order by valid_from, is_checked),
        alike as (partition by report, customer_id, settlement_date, subaccount_id, is_checked order by valid_from)
),

-- The customer's whole file includes its subaccounts' dollars, so their own files count only until it is issued.
-- One that is issued after it never counts: its valid_to is its valid_from.
counted as (
    select
        *,
        case
            when subaccount_id is null or first_whole_from is null or not is_checked then next_from
            else greatest(valid_from, least(coalesce(next_from, first_whole_from), first_whole_from))
        end as valid_to
    from versions
)

select
    versions.version_id,
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date,
    versions.last_date,
    versions.valid_from,
    versions.valid_to,
    cast(versions.settlement_number as int) as settlement_number,
    versions.valid_to is null as is_latest,
    case when coalesce(versions.valid_to > versions.valid_from, true) then versions.previous_version_id end
        as previous_version_id,
    -- A PJM version's time moves when an earlier download of it turns up. Its values do not.
    coalesce(versions.digest, cast(versions.valid_from as string)) as version_key,
    versions.row_count,
    versions.file_id,
    files.file_name,
    versions.subaccount_id,
    versions.is_checked,
    versions.absent_columns,
    versions.unchecked_row_count,
    versions.next_from is null and versions.valid_to is not null as is_in_whole_file,
    versions.is_checked and versions.settlement_number = 1
    and (versions.subaccount_id is null or versions.first_whole_from is null) as is_earliest
from counted as versions
inner join {{ source('raw', 'raw_files') }} as files on versions.file_id = files.file_id
