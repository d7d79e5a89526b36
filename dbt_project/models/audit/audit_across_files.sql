{{ replaces_stale_days(for_findings=true) }}

with of_versions as (
    select * from {{ ref('audit_absent_entities') }}
    union all
    select * from {{ ref('audit_absent_sections') }}
    where {{ is_stale('version_id', for_findings=true) }}
),

results as (
    select
        *,
        cast(null as bigint) as download_id,
        cast(null as timestamp) as downloaded_at,
        true as is_current
    from of_versions
    union all
    select * from {{ ref('audit_emptied_days') }}
    union all
    select * from {{ ref('audit_rival_downloads') }}
)

{{ rows_to_store('results') }}
