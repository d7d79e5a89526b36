-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- Customer Charge = -Pool Total Payment × Customer Demand Response Charge Allocation MW / Pool Demand Response
-- Charge Allocation MW.
-- depends_on: {{ ref('fct_drchgdetail_hourly') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Customer Charge = -Pool Total Payment × Customer Demand Response Charge Allocation MW / Pool Demand Response Charge Allocation MW.",
    'dagster': {'ref': {'name': 'fct_drchgdetail_hourly'}},
    'report': 'SD_DRCHGDETAIL',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'drchgdetail_customer_charge' and is_latest
