-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Day-Ahead Load Obligation; Participant Day-Ahead
-- Generation Obligation; Participant Day-Ahead Economic NCPC Charge. This rule is inferred from a sample file.
-- The ISO does not document it.
-- depends_on: {{ ref('fct_dancpc_external_nodes') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'sample',
    'description': "The subaccounts sum to the customer's row in: Participant Day-Ahead Load Obligation; Participant Day-Ahead Generation Obligation; Participant Day-Ahead Economic NCPC Charge. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dancpc_external_nodes'}},
    'report': 'SR_DANCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dancpc_external_nodes_rollup') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dancpc_external_nodes_rollup', 'audit_sr_dancpcstlmntsum') }}
