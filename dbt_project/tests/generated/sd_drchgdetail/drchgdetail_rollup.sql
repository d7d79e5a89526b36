-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- The subaccounts sum to the customer's row in: Customer Demand Response Charge Allocation MW; Customer
-- Charge. This rule is inferred. The ISO's description does not state it in full.
-- depends_on: {{ ref('fct_drchgdetail_hourly') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'inferred',
    'description': "The subaccounts sum to the customer's row in: Customer Demand Response Charge Allocation MW; Customer Charge. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_drchgdetail_hourly'}},
    'report': 'SD_DRCHGDETAIL',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'drchgdetail_rollup' and is_latest
