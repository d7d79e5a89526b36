{{ config(materialized='ephemeral') }}

{#- The ISO writes one settlement's files one after another, so their version times may be this far apart. -#}
{%- set one_settlement = "interval '24' hour" -%}

with totals as (
    select
        version_id,
        sum(amount) as amount
    from {{ ref('int_version_totals') }}
    where not by_subaccount
    group by version_id
),

versions as (
    select
        versions.*,
        coalesce(totals.amount, 0) as amount
    from {{ ref('dim_versions') }} as versions
    left join totals on versions.version_id = totals.version_id
    where versions.is_checked
),

-- The heading of a PJM download has only the account's name, which the loaded downloads tie to an ID.
accounts as (
    select distinct
        files.report,
        files.customer_name,
        holdings.customer_id
    from {{ source('raw', 'raw_files') }} as files
    inner join {{ source('raw', 'raw_holdings') }} as holdings on files.file_id = holdings.file_id
    inner join {{ source('raw', 'raw_reports') }} as reports on files.report = reports.report
    where reports.versions_by_day
),

unusable as (
    select
        files.file_id,
        files.file_name,
        files.report,
        coalesce(files.customer_id, accounts.customer_id) as customer_id,
        files.subaccount_id,
        files.settlement_date,
        files.last_date,
        files.version as issued_at,
        files.status as reason,
        files.is_clash
    from {{ source('raw', 'raw_files') }} as files
    inner join {{ source('raw', 'raw_reports') }} as reports on files.report = reports.report
    left join {{ source('raw', 'raw_standing_rejections') }} as standing on files.file_id = standing.file_id
    left join accounts
        on files.report = accounts.report and files.customer_name = accounts.customer_name and files.customer_id is null
    where
        files.status in ('rejected', 'unchecked')
        -- A download with no heading is dated by its file, so a mended copy under its name may look older.
        and (standing.file_id is not null or files.dates_line is not null or not reports.versions_by_day)
),

by_unusable_file as (
    select
        versions.version_id,
        unusable.file_id,
        unusable.file_name,
        unusable.subaccount_id,
        unusable.issued_at,
        unusable.reason
    from unusable
    inner join versions
        on
            unusable.report = versions.report
            and unusable.customer_id = versions.customer_id
            and versions.settlement_date between unusable.settlement_date and unusable.last_date
            and coalesce(unusable.subaccount_id = versions.subaccount_id, true)
    where
        unusable.issued_at > case
            when unusable.subaccount_id is not null and versions.subaccount_id is null
                then versions.valid_from + {{ one_settlement }}
            else versions.valid_from
        end
        -- A later download that has the same figures confirms the version.
        and not exists (
            select 1 from {{ source('raw', 'raw_holdings') }} as holdings
            where holdings.version_id = versions.version_id and holdings.issued_at >= unusable.issued_at
        )
),

by_clash as (
    select
        versions.version_id,
        unusable.file_id,
        unusable.file_name,
        unusable.subaccount_id,
        unusable.issued_at,
        'clash' as reason
    from unusable
    inner join versions
        on
            unusable.report = versions.report
            and unusable.customer_id = versions.customer_id
            and versions.settlement_date between unusable.settlement_date and unusable.last_date
            and unusable.subaccount_id is not distinct from versions.subaccount_id
            and unusable.issued_at = versions.valid_from
    where unusable.is_clash
),

-- The subaccount's version that is nearest in time to the whole file is the one that the whole file includes.
beside_whole_file as (
    select
        whole.version_id,
        whole.amount as whole_amount,
        part.file_id,
        part.file_name,
        part.subaccount_id,
        greatest(part.valid_from, whole.valid_from) as issued_at,
        part.amount,
        part.is_in_whole_file,
        part.valid_from > whole.valid_from as is_newer,
        whole.amount = 0 and part.valid_from + {{ one_settlement }} >= whole.valid_from as whole_is_empty,
        first_value(case when part.valid_from <= whole.valid_from + {{ one_settlement }} then part.amount end) over (
            partition by whole.version_id, part.subaccount_id
            order by
                part.valid_from > whole.valid_from + {{ one_settlement }},
                greatest(part.valid_from, whole.valid_from) - least(part.valid_from, whole.valid_from),
                part.valid_from
        ) as included_amount,
        sum(case when part.is_in_whole_file then part.amount end) over (partition by whole.version_id) as all_parts
    from versions as whole
    inner join versions as part
        on
            whole.report = part.report
            and whole.customer_id = part.customer_id
            and whole.settlement_date = part.settlement_date
    where whole.subaccount_id is null and part.subaccount_id is not null
),

superseding as (
    select * from by_unusable_file
    union all
    select * from by_clash
    union all
    select
        version_id,
        file_id,
        file_name,
        subaccount_id,
        issued_at,
        'one_subaccount' as reason
    from beside_whole_file
    where
        is_in_whole_file
        and all_parts <> whole_amount
        and ((is_newer and amount <> coalesce(included_amount, 0)) or (whole_is_empty and amount <> 0))
)

select
    versions.report,
    versions.customer_id,
    coalesce(superseding.subaccount_id, versions.subaccount_id) as subaccount_id,
    versions.settlement_date,
    versions.last_date,
    superseding.file_name,
    superseding.reason,
    versions.file_name as counted_file_name,
    cast(versions.amount as decimal(28, 2)) as counted_amount,
    superseding.issued_at as valid_from,
    least(versions.valid_to, lead(superseding.issued_at) over (
        partition by versions.version_id, superseding.subaccount_id order by superseding.issued_at, superseding.file_id
    )) as valid_to
from superseding
inner join versions on superseding.version_id = versions.version_id
where coalesce(versions.valid_to > superseding.issued_at, true)
