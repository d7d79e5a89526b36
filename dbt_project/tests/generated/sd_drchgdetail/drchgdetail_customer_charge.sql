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
from {{ ref('rule_drchgdetail_customer_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('drchgdetail_customer_charge', 'audit_sd_drchgdetail') }}
