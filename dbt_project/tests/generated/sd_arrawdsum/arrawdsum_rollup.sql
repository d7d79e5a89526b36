-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Peak Hour Load; NEMA Contract MW; Adjusted Peak Hour Load;
-- NEMA Contract Dollars; Load Share Dollars; Asset Related Demand MWs; Asset Related Demand Dollars. This rule
-- is inferred. The ISO's description does not state it in full.
-- depends_on: {{ ref('fct_arrawdsum_details') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'inferred',
    'description': "The subaccounts sum to the customer's row in: Peak Hour Load; NEMA Contract MW; Adjusted Peak Hour Load; NEMA Contract Dollars; Load Share Dollars; Asset Related Demand MWs; Asset Related Demand Dollars. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_arrawdsum_details'}},
    'report': 'SD_ARRAWDSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'arrawdsum_rollup' and is_latest
