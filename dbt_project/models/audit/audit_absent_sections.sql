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
inner join {{ ref('stg_files') }} as files on versions.file_id = files.file_id
where versions.iso = 'ISONE'
