-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Regulation Make Whole Cost Charge = -Pool Regulation Make Whole Cost Payment × Load for Allocation / Pool
-- Load for Allocation. This rule is inferred. The ISO's description does not state it in full.
-- depends_on: {{ ref('fct_regsum_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'inferred',
    'description': "Regulation Make Whole Cost Charge = -Pool Regulation Make Whole Cost Payment × Load for Allocation / Pool Load for Allocation. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_regsum_subaccounts'}},
    'report': 'SR_REGSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'regsum_subaccount_make_whole_cost_charge' and is_latest
