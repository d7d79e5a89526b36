{{ table_on_spark(otherwise='view') }}

with amounts as (
    select
        version_id,
        sum(amount) as amount
    from {{ ref('int_version_totals') }}
    where not by_subaccount
    group by version_id
),

audited as (
    select
        version_id,
        sum(recomputed) as recomputed
    from {{ ref('int_audit') }}
    group by version_id
)

select
    {{ month_of('versions.settlement_date') }} as month,
    versions.customer_id,
    versions.report,
    {{ total('coalesce(amounts.amount, 0)') }} as amount,
    {{ total('coalesce(audited.recomputed, 0)') }} as recomputed,
    {{ total('coalesce(amounts.amount, 0) - coalesce(audited.recomputed, 0)') }} as only_loaded,
    count(*) filter (where not versions.is_checked) as unchecked_files,
    count(*) filter (where versions.is_checked and versions.unchecked_row_count > 0) as partly_unchecked_files,
    count(*) filter (where versions.is_checked and not reports.has_line_items) as files_without_line_items
from {{ ref('dim_versions') }} as versions
left join {{ source('raw', 'raw_reports') }} as reports on versions.report = reports.report
left join amounts on versions.version_id = amounts.version_id
left join audited on versions.version_id = audited.version_id
where versions.is_latest
group by all
