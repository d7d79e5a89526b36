-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Load Share Dollars = Customer Load Share Dollars × Subaccount Adjusted Peak Hour Load / Customer Adjusted
-- Peak Hour Load.
-- depends_on: {{ ref('fct_arrawdsum_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Load Share Dollars = Customer Load Share Dollars × Subaccount Adjusted Peak Hour Load / Customer Adjusted Peak Hour Load.",
    'dagster': {'ref': {'name': 'fct_arrawdsum_subaccounts'}},
    'report': 'SD_ARRAWDSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'arrawdsum_subaccount_load_share_dollars' and is_latest
