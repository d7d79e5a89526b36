-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Real-Time NCPC Load Obligation Deviation;
-- Participant Real-Time NCPC Import Deviation. This rule is inferred from a sample file. The ISO does not
-- document it.
-- depends_on: {{ ref('fct_rtncpc_deviations') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'sample',
    'description': "The subaccounts sum to the customer's row in: Participant Real-Time NCPC Load Obligation Deviation; Participant Real-Time NCPC Import Deviation. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_deviations'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_deviations_rollup') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_deviations_rollup', 'audit_sr_rtncpcstlmntsum') }}
