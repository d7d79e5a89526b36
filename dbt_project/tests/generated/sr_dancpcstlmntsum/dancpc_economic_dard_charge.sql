-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Participant DARD Day-Ahead Economic NCPC Charge = -Pool DARD Day-Ahead Economic NCPC Credits × Participant
-- Day-Ahead NCPC Load Obligation / Pool Day-Ahead NCPC Load Obligation. This rule is inferred from a sample
-- file. The ISO does not document it.
-- depends_on: {{ ref('fct_dancpc_economic') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Participant DARD Day-Ahead Economic NCPC Charge = -Pool DARD Day-Ahead Economic NCPC Credits × Participant Day-Ahead NCPC Load Obligation / Pool Day-Ahead NCPC Load Obligation. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dancpc_economic'}},
    'report': 'SR_DANCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dancpc_economic_dard_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dancpc_economic_dard_charge', 'audit_sr_dancpcstlmntsum') }}
