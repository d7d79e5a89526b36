with matched as (
    select distinct record_id from {{ ref('int_own_record_matches') }}
)

-- A line of a wide sheet has a record for each hour, and is listed only if none of them matches.
select
    own.file_name,
    own.source_line,
    own.report,
    own.column_name,
    own.from_date,
    own.to_date,
    false as is_loss_factor
from {{ ref('dim_own_records') }} as own
left join matched on own.record_id = matched.record_id
where own.filed_record is null
group by own.file_name, own.source_line, own.report, own.column_name, own.from_date, own.to_date
having count(matched.record_id) = 0
union all
select
    factors.file_name,
    factors.source_line,
    'every report' as report,
    'loss factor' as column_name,
    factors.from_date,
    factors.to_date,
    true as is_loss_factor
from {{ source('raw', 'raw_loss_factors') }} as factors
where not exists (
    select 1 from {{ ref('dim_versions') }} as versions
    where
        versions.last_date >= factors.from_date
        and versions.settlement_date <= coalesce(factors.to_date, date '9999-12-31')
)
