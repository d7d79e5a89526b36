-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Net Real-Time Non-VAR NCPC Settlement = Real-Time Non-VAR NCPC Charge + Real-Time Non-VAR NCPC Credit. This
-- rule is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_rtncpc_subaccount_summary') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Net Real-Time Non-VAR NCPC Settlement = Real-Time Non-VAR NCPC Charge + Real-Time Non-VAR NCPC Credit. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_subaccount_summary'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_subaccount_summary_net') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_subaccount_summary_net', 'audit_sr_rtncpcstlmntsum') }}
