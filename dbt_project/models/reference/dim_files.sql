with files as (
    select
        *,
        max(arrival) over (partition by file_name) as last_arrival
    from {{ ref('stg_files') }}
),

whole_copies as (
    select
        report,
        customer_id,
        settlement_date,
        version,
        max(file_id) as file_id
    from files
    where status in ('loaded', 'duplicate')
    group by report, customer_id, settlement_date, version
)

select
    files.file_name,
    files.sha256,
    case when files.report like 'PJM%' then 'PJM' when files.report is not null then 'ISONE' end as iso,
    files.report,
    files.customer_id,
    files.settlement_date,
    files.version,
    files.status,
    files.reason,
    files.row_count,
    files.customer_name,
    files.status = 'rejected'
    and files.arrival = files.last_arrival
    and (files.is_clash or coalesce(whole_copies.file_id < files.file_id, true)) as needs_attention,
    files.faulty_section,
    files.member,
    files.file_id
from files
left join whole_copies
    on
        files.report = whole_copies.report
        and files.customer_id = whole_copies.customer_id
        and files.settlement_date = whole_copies.settlement_date
        and files.version = whole_copies.version
