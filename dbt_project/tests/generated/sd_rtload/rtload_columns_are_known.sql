-- Generated from the report file of SD_RTLOAD. Do not edit it.
-- Every column of SD_RTLOAD is one that its report file declares. This rule is inferred from a sample file.
-- The ISO does not document it.
-- depends_on: {{ ref('fct_rtload_readings') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'sample',
    'description': "Every column of SD_RTLOAD is one that its report file declares. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtload_readings'}},
    'report': 'SD_RTLOAD',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtload_columns_are_known') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtload_columns_are_known', 'audit_sd_rtload') }}
