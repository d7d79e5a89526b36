-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- Subaccount Charge = -Pool Total Payment × Subaccount Demand Response Charge Allocation MW / Pool Demand
-- Response Charge Allocation MW.
-- depends_on: {{ ref('fct_drchgdetail_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Subaccount Charge = -Pool Total Payment × Subaccount Demand Response Charge Allocation MW / Pool Demand Response Charge Allocation MW.",
    'dagster': {'ref': {'name': 'fct_drchgdetail_subaccounts'}},
    'report': 'SD_DRCHGDETAIL',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'drchgdetail_subaccount_charge' and is_latest
