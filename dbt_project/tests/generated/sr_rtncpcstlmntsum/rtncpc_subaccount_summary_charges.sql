-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Real-Time Non-VAR NCPC Charge = Real-Time Economic NCPC Charge + Real-Time LSCPR NCPC Charge + Real-Time SCR
-- NCPC Charge + Real-Time Generator Performance Audit NCPC Charge + Real-Time Minimum Generation Emergency
-- NCPC Charge + Real-Time Posturing NCPC Charge + Rapid Response Pricing Opportunity Cost NCPC Charge +
-- Dispatch Lost Opportunity Cost NCPC Charge. This rule is inferred from a sample file. The ISO does not
-- document it.
-- depends_on: {{ ref('fct_rtncpc_subaccount_summary') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Real-Time Non-VAR NCPC Charge = Real-Time Economic NCPC Charge + Real-Time LSCPR NCPC Charge + Real-Time SCR NCPC Charge + Real-Time Generator Performance Audit NCPC Charge + Real-Time Minimum Generation Emergency NCPC Charge + Real-Time Posturing NCPC Charge + Rapid Response Pricing Opportunity Cost NCPC Charge + Dispatch Lost Opportunity Cost NCPC Charge. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_subaccount_summary'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_subaccount_summary_charges') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_subaccount_summary_charges', 'audit_sr_rtncpcstlmntsum') }}
