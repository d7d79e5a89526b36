-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Real-Time Generation Obligation for Charge
-- Allocation; Participant Real-Time Exempt Generation Obligation; Participant Positive Real-Time Demand
-- Reduction Obligation; Participant Real-Time Exempt Demand Reduction Obligation; Participant Minimum
-- Generation Emergency Charge Allocation MW; Participant Real-Time Minimum Generation Emergency NCPC Charge.
-- This rule is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_rtncpc_hourly_minimum_generation') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'sample',
    'description': "The subaccounts sum to the customer's row in: Participant Real-Time Generation Obligation for Charge Allocation; Participant Real-Time Exempt Generation Obligation; Participant Positive Real-Time Demand Reduction Obligation; Participant Real-Time Exempt Demand Reduction Obligation; Participant Minimum Generation Emergency Charge Allocation MW; Participant Real-Time Minimum Generation Emergency NCPC Charge. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_hourly_minimum_generation'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_hourly_minimum_generation_rollup') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_hourly_minimum_generation_rollup', 'audit_sr_rtncpcstlmntsum') }}
