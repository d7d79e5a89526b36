-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Participant Real-Time Non-VAR NCPC Charge = Participant Real-Time Economic NCPC Charge + Participant
-- Real-Time LSCPR NCPC Charge + Participant Real-Time SCR NCPC Charge + Participant Real-Time Generator
-- Performance Audit NCPC Charge + Participant Real-Time Minimum Generation Emergency NCPC Charge + Participant
-- Real-Time Posturing NCPC Charge + Participant Rapid Response Pricing Opportunity Cost NCPC Charge +
-- Participant Dispatch Lost Opportunity Cost NCPC Charge. This rule is inferred from a sample file. The ISO
-- does not document it.
-- depends_on: {{ ref('fct_rtncpc_summary') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Participant Real-Time Non-VAR NCPC Charge = Participant Real-Time Economic NCPC Charge + Participant Real-Time LSCPR NCPC Charge + Participant Real-Time SCR NCPC Charge + Participant Real-Time Generator Performance Audit NCPC Charge + Participant Real-Time Minimum Generation Emergency NCPC Charge + Participant Real-Time Posturing NCPC Charge + Participant Rapid Response Pricing Opportunity Cost NCPC Charge + Participant Dispatch Lost Opportunity Cost NCPC Charge. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_summary'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_summary_charges') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_summary_charges', 'audit_sr_rtncpcstlmntsum') }}
