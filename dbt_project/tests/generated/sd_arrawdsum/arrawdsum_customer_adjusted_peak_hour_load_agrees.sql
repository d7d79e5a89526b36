-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Customer Adjusted Peak Hour Load = Adjusted Peak Hour Load in Details. This rule is inferred. The ISO's
-- description does not state it in full.
-- depends_on: {{ ref('fct_arrawdsum_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'inferred',
    'description': "Customer Adjusted Peak Hour Load = Adjusted Peak Hour Load in Details. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_arrawdsum_subaccounts'}},
    'report': 'SD_ARRAWDSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'arrawdsum_customer_adjusted_peak_hour_load_agrees' and is_latest
