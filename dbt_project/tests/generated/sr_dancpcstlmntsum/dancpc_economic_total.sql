-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Participant Total Day-Ahead Economic NCPC Charge = Participant Day-Ahead Economic NCPC Charge + Participant
-- DARD Day-Ahead Economic NCPC Charge. This rule is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_dancpc_economic') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Participant Total Day-Ahead Economic NCPC Charge = Participant Day-Ahead Economic NCPC Charge + Participant DARD Day-Ahead Economic NCPC Charge. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dancpc_economic'}},
    'report': 'SR_DANCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dancpc_economic_total') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dancpc_economic_total', 'audit_sr_dancpcstlmntsum') }}
