{{ config(materialized='ephemeral') }}

-- Each later download that spans a known day. Copies of one download count once.
with later_downloads as (
    select
        versions.version_id,
        versions.settlement_date,
        downloads.file_id,
        downloads.issued_at,
        downloads.dates_line,
        holdings.file_id is not null as has_rows
    from {{ ref('int_download_days') }} as downloads
    inner join {{ ref('dim_versions') }} as versions
        on
            downloads.report = versions.report
            and downloads.customer_id = versions.customer_id
            and downloads.settlement_date = versions.settlement_date
            and downloads.issued_at > versions.valid_from
            and coalesce(downloads.issued_at < versions.valid_to, true)
    left join {{ source('raw', 'raw_holdings') }} as holdings
        on
            downloads.file_id = holdings.file_id
            and downloads.customer_id = holdings.customer_id
            and downloads.settlement_date = holdings.settlement_date
    where versions.is_checked and {{ is_stale('versions.version_id', for_findings=true) }}
    qualify
        row_number() over (
            partition by versions.version_id, downloads.issued_at
            order by holdings.file_id is null asc, downloads.file_id asc
        ) = 1
)

select
    {{ audit_columns({
        'version_id': 'version_id',
        'rule': "'download_keeps_known_days'",
        'outcome': "case when has_rows then 'passed' else 'failed' end",
        'row_count': '1',
        'column_name': "'Date'",
        'source_line': 'dates_line',
        'operating_date': 'settlement_date',
        'row_key': "''",
        'detail': "'This download spans the day but has no rows for it. That may only mean not billed yet,"
            ~ " so the dollars of the earlier download are kept.'",
    }) }},
    file_id,
    issued_at,
    issued_at = max(issued_at) over (partition by version_id) as is_newest_download
from later_downloads
