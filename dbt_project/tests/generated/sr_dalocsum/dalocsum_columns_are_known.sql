-- Generated from the report file of SR_DALOCSUM. Do not edit it.
-- Every column of SR_DALOCSUM is one that its report file declares. This rule is inferred from a sample file.
-- The ISO does not document it.
-- depends_on: {{ ref('fct_dalocsum_locations') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'sample',
    'description': "Every column of SR_DALOCSUM is one that its report file declares. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dalocsum_locations'}},
    'report': 'SR_DALOCSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dalocsum_columns_are_known') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dalocsum_columns_are_known', 'audit_sr_dalocsum') }}
