with of_versions as (
    {{ stored_rows(ref('audit_own_records')) }}
    {%- for report in reports_in_use() %}
        union all
        {{ stored_rows(ref('audit_' ~ report | lower)) }}
    {%- endfor %}
),

results as (
    select
        *,
        cast(null as bigint) as download_id,
        cast(null as timestamp) as downloaded_at,
        true as is_current
    from of_versions
    union all
    {{ stored_rows(ref('audit_across_files')) }}
)

select
    results.*,
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date,
    versions.last_date,
    versions.settlement_number,
    coalesce(results.downloaded_at, versions.valid_from) as version,
    versions.version_key || coalesce(cast(results.downloaded_at as string), '') as version_key,
    coalesce(results.download_id, versions.file_id) as file_id,
    versions.is_latest and results.is_current as is_latest,
    versions.subaccount_id as file_subaccount_id
from results
inner join {{ ref('dim_versions') }} as versions on results.version_id = versions.version_id
where results.rule in (select rules.rule from {{ ref('dim_rules') }} as rules)
