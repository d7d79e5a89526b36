-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Real-Time Minimum Generation Emergency NCPC Charge = -Pool Minimum Generation Emergency NCPC Credits ×
-- Minimum Generation Emergency Charge Allocation MW / Pool Minimum Generation Emergency Charge Allocation MW.
-- This rule is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_rtncpc_subaccount_hourly_minimum_generation') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Real-Time Minimum Generation Emergency NCPC Charge = -Pool Minimum Generation Emergency NCPC Credits × Minimum Generation Emergency Charge Allocation MW / Pool Minimum Generation Emergency Charge Allocation MW. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_subaccount_hourly_minimum_generation'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_subaccount_hourly_minimum_generation_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_subaccount_hourly_minimum_generation_charge', 'audit_sr_rtncpcstlmntsum') }}
