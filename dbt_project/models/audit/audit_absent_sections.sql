{{ config(materialized='ephemeral') }}

select {{ audit_columns({
    'version_id': 'versions.version_id',
    'rule': "'report_has_every_section'",
    'outcome': "case when files.absent_sections is null then 'passed' else 'failed' end",
    'row_count': '1',
    'column_name': "'Sections'",
    'operating_date': 'versions.settlement_date',
    'row_key': "''",
    'detail': "'The file lacks even the header of: ' || files.absent_sections || '. Any dollars there are in no total.'",
}) }}
from {{ ref('dim_versions') }} as versions
inner join {{ source('raw', 'raw_files') }} as files on versions.file_id = files.file_id
inner join {{ source('raw', 'raw_reports') }} as reports on versions.report = reports.report
where not reports.versions_by_day and versions.is_checked
union all
select {{ audit_columns({
    'version_id': 'versions.version_id',
    'rule': "'subaccount_file_stands_alone'",
    'outcome': "case when whole.version_id is null then 'passed' else 'failed' end",
    'row_count': '1',
    'column_name': "'Subaccount'",
    'operating_date': 'versions.settlement_date',
    'row_key': "''",
    'detail': "whole.file_name || ' is for the whole customer, so it is counted in place of this file.'",
}) }}
from {{ ref('dim_versions') }} as versions
inner join {{ source('raw', 'raw_reports') }} as reports on versions.report = reports.report
left join {{ ref('dim_versions') }} as whole
    on
        versions.report = whole.report
        and versions.customer_id = whole.customer_id
        and versions.settlement_date = whole.settlement_date
        and whole.subaccount_id is null
        and whole.is_checked
        and whole.is_latest
where versions.subaccount_id is not null and versions.is_checked and reports.has_line_items
