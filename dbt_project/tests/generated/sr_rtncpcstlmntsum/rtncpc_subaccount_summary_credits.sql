-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Real-Time Non-VAR NCPC Credit = Real-Time Economic NCPC Credit + Real-Time LSCPR NCPC Credit + Real-Time SCR
-- NCPC Credit + Real-Time Generator Performance Audit NCPC Credit + Real-Time Minimum Generation Emergency
-- NCPC Credit + Real-Time Posturing NCPC Credit + Rapid Response Pricing Opportunity Cost NCPC Credit +
-- Dispatch Lost Opportunity Cost NCPC Credit. This rule is inferred from a sample file. The ISO does not
-- document it.
-- depends_on: {{ ref('fct_rtncpc_subaccount_summary') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Real-Time Non-VAR NCPC Credit = Real-Time Economic NCPC Credit + Real-Time LSCPR NCPC Credit + Real-Time SCR NCPC Credit + Real-Time Generator Performance Audit NCPC Credit + Real-Time Minimum Generation Emergency NCPC Credit + Real-Time Posturing NCPC Credit + Rapid Response Pricing Opportunity Cost NCPC Credit + Dispatch Lost Opportunity Cost NCPC Credit. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_subaccount_summary'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_subaccount_summary_credits') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_subaccount_summary_credits', 'audit_sr_rtncpcstlmntsum') }}
