-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Day-Ahead Economic NCPC Charge = -Pool Asset Day-Ahead Economic NCPC Credits × Day-Ahead Load Obligation for
-- Charge Allocation / Pool Day-Ahead Load Obligation for Charge Allocation. This rule is inferred from a
-- sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_dancpc_subaccount_economic') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Day-Ahead Economic NCPC Charge = -Pool Asset Day-Ahead Economic NCPC Credits × Day-Ahead Load Obligation for Charge Allocation / Pool Day-Ahead Load Obligation for Charge Allocation. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dancpc_subaccount_economic'}},
    'report': 'SR_DANCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dancpc_subaccount_economic_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dancpc_subaccount_economic_charge', 'audit_sr_dancpcstlmntsum') }}
