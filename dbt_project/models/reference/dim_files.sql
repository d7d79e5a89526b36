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
    files.file_id
from {{ ref('stg_files') }} as files
left join {{ ref('stg_reports') }} as reports on files.report = reports.report
left join {{ ref('stg_standing_rejections') }} as rejections on files.file_id = rejections.file_id
