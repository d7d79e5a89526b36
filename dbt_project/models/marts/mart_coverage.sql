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
        results.version_id,
        sum(results.recomputed) filter (where rules.kind not in ('public_price', 'own_records')) as recomputed,
        sum(results.recomputed) filter (where rules.kind = 'public_price') as price_checked,
        sum(results.recomputed) filter (where rules.kind = 'own_records') as record_checked
    from {{ ref('int_audit') }} as results
    inner join {{ ref('dim_rules') }} as rules on results.rule = rules.rule
    group by results.version_id
)

select
    {{ month_of('versions.settlement_date') }} as month,
    versions.customer_id,
    versions.report,
    {{ total('coalesce(amounts.amount, 0)') }} as amount,
    {{ total('coalesce(audited.recomputed, 0)') }} as recomputed,
    {{ total('coalesce(amounts.amount, 0) - coalesce(audited.recomputed, 0)') }} as only_loaded,
    count(distinct versions.file_id) filter (where not versions.is_checked) as unchecked_files,
    count(*) filter (where versions.is_checked and versions.unchecked_row_count > 0) as partly_unchecked_files,
    count(distinct versions.file_id) filter (where versions.is_checked and not reports.has_line_items)
        as files_without_line_items,
    {{ total('coalesce(audited.price_checked, 0)') }} as price_checked,
    {{ total('coalesce(audited.record_checked, 0)') }} as record_checked,
    bool_or(reports.family is not null) as is_linked
from {{ ref('dim_versions') }} as versions
left join {{ source('raw', 'raw_reports') }} as reports on versions.report = reports.report
left join amounts on versions.version_id = amounts.version_id
left join audited on versions.version_id = audited.version_id
where versions.is_latest
group by all
