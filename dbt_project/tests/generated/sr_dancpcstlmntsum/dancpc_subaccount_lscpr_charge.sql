-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Day-Ahead LSCPR NCPC Charge = -Pool Asset Day-Ahead LSCPR NCPC Credits × Real-Time LSCPR NCPC Load
-- Obligation / Pool Real-Time LSCPR NCPC Load Obligation. This rule is inferred from a sample file. The ISO
-- does not document it.
-- depends_on: {{ ref('fct_dancpc_subaccount_lscpr') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Day-Ahead LSCPR NCPC Charge = -Pool Asset Day-Ahead LSCPR NCPC Credits × Real-Time LSCPR NCPC Load Obligation / Pool Real-Time LSCPR NCPC Load Obligation. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dancpc_subaccount_lscpr'}},
    'report': 'SR_DANCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dancpc_subaccount_lscpr_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dancpc_subaccount_lscpr_charge', 'audit_sr_dancpcstlmntsum') }}
