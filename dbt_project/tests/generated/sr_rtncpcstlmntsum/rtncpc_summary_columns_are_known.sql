-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Every column of SR_RTNCPCSTLMNTSUM is one that its report file declares. This rule is inferred from a sample
-- file. The ISO does not document it.
-- depends_on: {{ ref('fct_rtncpc_summary') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'sample',
    'description': "Every column of SR_RTNCPCSTLMNTSUM is one that its report file declares. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_summary'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_summary_columns_are_known') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_summary_columns_are_known', 'audit_sr_rtncpcstlmntsum') }}
