-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Day-Ahead Non-VAR NCPC Charge = Day-Ahead Economic NCPC Charge + Day-Ahead LSCPR NCPC Charge + Day-Ahead SCR
-- NCPC Charge. This rule is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_dancpc_subaccount_summary') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Day-Ahead Non-VAR NCPC Charge = Day-Ahead Economic NCPC Charge + Day-Ahead LSCPR NCPC Charge + Day-Ahead SCR NCPC Charge. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dancpc_subaccount_summary'}},
    'report': 'SR_DANCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dancpc_subaccount_summary_charges') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dancpc_subaccount_summary_charges', 'audit_sr_dancpcstlmntsum') }}
