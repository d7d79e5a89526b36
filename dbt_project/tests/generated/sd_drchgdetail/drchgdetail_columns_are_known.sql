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
from {{ ref('rule_drchgdetail_columns_are_known') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('drchgdetail_columns_are_known', 'audit_sd_drchgdetail') }}
