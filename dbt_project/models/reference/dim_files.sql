select
    files.file_name,
    files.sha256,
    coalesce(reports.iso, case when files.report is not null then 'ISONE' end) as iso,
    files.report,
    files.customer_id,
    files.settlement_date,
    files.version,
    files.status,
    files.reason,
    files.row_count,
    files.customer_name,
    rejections.file_id is not null as needs_attention,
    files.faulty_section,
    files.member,
    files.file_id,
    files.subaccount_id,
    files.title,
    files.arrival,
    files.content_sha256,
    files.part_sha256
from {{ source('raw', 'raw_files') }} as files
left join {{ source('raw', 'raw_reports') }} as reports on files.report = reports.report
left join {{ source('raw', 'raw_standing_rejections') }} as rejections on files.file_id = rejections.file_id
union all
select
    file_name,
    null as sha256,
    null as iso,
    null as report,
    null as customer_id,
    null as settlement_date,
    null as version,
    'rejected' as status,
    reason,
    0 as row_count,
    null as customer_name,
    true as needs_attention,
    null as faulty_section,
    '' as member,
    null as file_id,
    null as subaccount_id,
    null as title,
    null as arrival,
    null as content_sha256,
    null as part_sha256
from {{ source('raw', 'raw_unreadable_files') }}
