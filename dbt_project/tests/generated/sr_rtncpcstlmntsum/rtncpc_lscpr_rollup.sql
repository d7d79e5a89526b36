-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Real-Time Load Obligation; Participant Real-Time
-- External Sale Load Obligation MW; Participant Real-Time Dispatchable ARD Load Obligation Reduction MW;
-- Participant Real-Time LSCPR NCPC Load Obligation; Participant Real-Time LSCPR NCPC Charge; Participant
-- Real-Time Load Obligation for Charge Allocation. This rule is inferred from a sample file. The ISO does not
-- document it.
-- depends_on: {{ ref('fct_rtncpc_lscpr') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'sample',
    'description': "The subaccounts sum to the customer's row in: Participant Real-Time Load Obligation; Participant Real-Time External Sale Load Obligation MW; Participant Real-Time Dispatchable ARD Load Obligation Reduction MW; Participant Real-Time LSCPR NCPC Load Obligation; Participant Real-Time LSCPR NCPC Charge; Participant Real-Time Load Obligation for Charge Allocation. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_lscpr'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_lscpr_rollup') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_lscpr_rollup', 'audit_sr_rtncpcstlmntsum') }}
