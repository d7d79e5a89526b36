-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- Every column of SD_DRCHGDETAIL is one that the ISO documents.
-- depends_on: {{ ref('fct_drchgdetail_hourly') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'documented',
    'description': "Every column of SD_DRCHGDETAIL is one that the ISO documents.",
    'dagster': {'ref': {'name': 'fct_drchgdetail_hourly'}},
    'report': 'SD_DRCHGDETAIL',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'drchgdetail_columns_are_known' and is_latest
