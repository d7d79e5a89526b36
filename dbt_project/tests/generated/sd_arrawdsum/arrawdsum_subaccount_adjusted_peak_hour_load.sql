-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Subaccount Adjusted Peak Hour Load = Peak Hour Load + NEMA Contract MW - Asset Related Demand MWs.
-- depends_on: {{ ref('fct_arrawdsum_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Subaccount Adjusted Peak Hour Load = Peak Hour Load + NEMA Contract MW - Asset Related Demand MWs.",
    'dagster': {'ref': {'name': 'fct_arrawdsum_subaccounts'}},
    'report': 'SD_ARRAWDSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'arrawdsum_subaccount_adjusted_peak_hour_load' and is_latest
