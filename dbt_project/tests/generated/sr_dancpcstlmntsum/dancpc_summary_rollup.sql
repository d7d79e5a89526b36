-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Day-Ahead Economic NCPC Charge; Participant
-- Day-Ahead LSCPR NCPC Charge; Participant Day-Ahead SCR NCPC Charge; Participant Day-Ahead Non-VAR NCPC
-- Charge; Participant Day-Ahead Economic NCPC Credit; Participant Day-Ahead LSCPR NCPC Credit; Participant
-- Day-Ahead SCR NCPC Credit; Participant Day-Ahead Non-VAR NCPC Credit; Participant Day-Ahead LV VAR NCPC
-- Credit; Participant Day-Ahead HV VAR NCPC Credit. This rule is inferred from a sample file. The ISO does not
-- document it.
-- depends_on: {{ ref('fct_dancpc_summary') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'sample',
    'description': "The subaccounts sum to the customer's row in: Participant Day-Ahead Economic NCPC Charge; Participant Day-Ahead LSCPR NCPC Charge; Participant Day-Ahead SCR NCPC Charge; Participant Day-Ahead Non-VAR NCPC Charge; Participant Day-Ahead Economic NCPC Credit; Participant Day-Ahead LSCPR NCPC Credit; Participant Day-Ahead SCR NCPC Credit; Participant Day-Ahead Non-VAR NCPC Credit; Participant Day-Ahead LV VAR NCPC Credit; Participant Day-Ahead HV VAR NCPC Credit. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dancpc_summary'}},
    'report': 'SR_DANCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dancpc_summary_rollup') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dancpc_summary_rollup', 'audit_sr_dancpcstlmntsum') }}
