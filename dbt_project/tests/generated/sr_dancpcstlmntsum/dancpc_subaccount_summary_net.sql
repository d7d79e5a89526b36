-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Net Day-Ahead Non-VAR NCPC Settlement = Day-Ahead Non-VAR NCPC Charge + Day-Ahead Non-VAR NCPC Credit. This
-- rule is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_dancpc_subaccount_summary') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Net Day-Ahead Non-VAR NCPC Settlement = Day-Ahead Non-VAR NCPC Charge + Day-Ahead Non-VAR NCPC Credit. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dancpc_subaccount_summary'}},
    'report': 'SR_DANCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dancpc_subaccount_summary_net') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dancpc_subaccount_summary_net', 'audit_sr_dancpcstlmntsum') }}
