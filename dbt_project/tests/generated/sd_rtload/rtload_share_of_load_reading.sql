-- Generated from the report file of SD_RTLOAD. Do not edit it.
-- Share of Load Reading = Load Reading × Ownership Share / 100. This rule is inferred from a sample file. The
-- ISO does not document it.
-- depends_on: {{ ref('fct_rtload_readings') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Share of Load Reading = Load Reading × Ownership Share / 100. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtload_readings'}},
    'report': 'SD_RTLOAD',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtload_share_of_load_reading') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtload_share_of_load_reading', 'audit_sd_rtload') }}
