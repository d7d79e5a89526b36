-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Participant Day-Ahead Economic NCPC Charge = -Pool Day-Ahead Economic NCPC Credits × IF(NCPC Credit Type =
-- "IMPORT", Participant Day-Ahead Load Obligation / Pool Day-Ahead Load Obligation, Participant Day-Ahead
-- Generation Obligation / Pool Day-Ahead Generation Obligation). This rule is inferred from a sample file. The
-- ISO does not document it.
-- depends_on: {{ ref('fct_dancpc_external_nodes') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Participant Day-Ahead Economic NCPC Charge = -Pool Day-Ahead Economic NCPC Credits × IF(NCPC Credit Type = \"IMPORT\", Participant Day-Ahead Load Obligation / Pool Day-Ahead Load Obligation, Participant Day-Ahead Generation Obligation / Pool Day-Ahead Generation Obligation). This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dancpc_external_nodes'}},
    'report': 'SR_DANCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dancpc_external_nodes_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dancpc_external_nodes_charge', 'audit_sr_dancpcstlmntsum') }}
