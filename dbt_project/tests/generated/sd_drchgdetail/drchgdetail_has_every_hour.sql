-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- The Hourly section has every hour of its month, or no rows. This rule is inferred. The ISO's description
-- does not state it in full.
-- depends_on: {{ ref('fct_drchgdetail_hourly') }}
{{ config(severity='warn', meta={
    'kind': 'completeness',
    'basis': 'inferred',
    'description': "The Hourly section has every hour of its month, or no rows. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_drchgdetail_hourly'}},
    'report': 'SD_DRCHGDETAIL',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'drchgdetail_has_every_hour' and is_latest
