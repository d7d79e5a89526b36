-- Generated from the report file of SR_RSVSTL2. Do not edit it.
-- Every column of SR_RSVSTL2 is one that its report file declares. This rule is inferred from a sample file.
-- The ISO does not document it.
-- depends_on: {{ ref('fct_rsvstl2_pool') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'sample',
    'description': "Every column of SR_RSVSTL2 is one that its report file declares. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rsvstl2_pool'}},
    'report': 'SR_RSVSTL2',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rsvstl2_columns_are_known') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rsvstl2_columns_are_known', 'audit_sr_rsvstl2') }}
