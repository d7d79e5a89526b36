-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Participant Real-Time Generator Performance Audit NCPC Charge = Sum of Participant Real-Time Generator
-- Performance Audit NCPC Charge in Audit. This rule is inferred from a sample file. The ISO does not document
-- it.
-- depends_on: {{ ref('fct_rtncpc_summary') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Participant Real-Time Generator Performance Audit NCPC Charge = Sum of Participant Real-Time Generator Performance Audit NCPC Charge in Audit. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_summary'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_summary_audit_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_summary_audit_charge', 'audit_sr_rtncpcstlmntsum') }}
