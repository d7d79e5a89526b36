-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Real-Time Economic NCPC Charge; Participant
-- Real-Time LSCPR NCPC Charge; Participant Real-Time SCR NCPC Charge; Participant Real-Time Generator
-- Performance Audit NCPC Charge; Participant Real-Time Minimum Generation Emergency NCPC Charge; Participant
-- Real-Time Posturing NCPC Charge; Participant Rapid Response Pricing Opportunity Cost NCPC Charge;
-- Participant Dispatch Lost Opportunity Cost NCPC Charge; Participant Real-Time Non-VAR NCPC Charge;
-- Participant Real-Time Economic NCPC Credit; Participant Real-Time LSCPR NCPC Credit; Participant Real-Time
-- SCR NCPC Credit; Participant Real-Time Generator Performance Audit NCPC Credit; Participant Real-Time
-- Minimum Generation Emergency NCPC Credit; Participant Real-Time Posturing NCPC Credit; Participant Rapid
-- Response Pricing Opportunity Cost NCPC Credit; Participant Dispatch Lost Opportunity Cost NCPC Credit;
-- Participant Real-Time Non-VAR NCPC Credit; Participant Real-Time LV VAR NCPC Credit; Participant Real-Time
-- HV VAR NCPC Credit. This rule is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_rtncpc_summary') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'sample',
    'description': "The subaccounts sum to the customer's row in: Participant Real-Time Economic NCPC Charge; Participant Real-Time LSCPR NCPC Charge; Participant Real-Time SCR NCPC Charge; Participant Real-Time Generator Performance Audit NCPC Charge; Participant Real-Time Minimum Generation Emergency NCPC Charge; Participant Real-Time Posturing NCPC Charge; Participant Rapid Response Pricing Opportunity Cost NCPC Charge; Participant Dispatch Lost Opportunity Cost NCPC Charge; Participant Real-Time Non-VAR NCPC Charge; Participant Real-Time Economic NCPC Credit; Participant Real-Time LSCPR NCPC Credit; Participant Real-Time SCR NCPC Credit; Participant Real-Time Generator Performance Audit NCPC Credit; Participant Real-Time Minimum Generation Emergency NCPC Credit; Participant Real-Time Posturing NCPC Credit; Participant Rapid Response Pricing Opportunity Cost NCPC Credit; Participant Dispatch Lost Opportunity Cost NCPC Credit; Participant Real-Time Non-VAR NCPC Credit; Participant Real-Time LV VAR NCPC Credit; Participant Real-Time HV VAR NCPC Credit. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_summary'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_summary_rollup') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_summary_rollup', 'audit_sr_rtncpcstlmntsum') }}
