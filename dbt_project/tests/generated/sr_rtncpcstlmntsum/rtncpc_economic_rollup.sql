-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Real-Time NCPC Load Obligation Deviation;
-- Participant Real-Time Generation Deviation; Participant Real-Time Increment Deviation; Participant Real-Time
-- NCPC Import Deviation; Participant Demand Reduction Deviation; Participant Real-Time Deviation; Participant
-- Real-Time Economic NCPC Charge. This rule is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_rtncpc_economic') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'sample',
    'description': "The subaccounts sum to the customer's row in: Participant Real-Time NCPC Load Obligation Deviation; Participant Real-Time Generation Deviation; Participant Real-Time Increment Deviation; Participant Real-Time NCPC Import Deviation; Participant Demand Reduction Deviation; Participant Real-Time Deviation; Participant Real-Time Economic NCPC Charge. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_economic'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_economic_rollup') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_economic_rollup', 'audit_sr_rtncpcstlmntsum') }}
