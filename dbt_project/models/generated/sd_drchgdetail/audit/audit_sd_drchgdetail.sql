-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- depends_on: {{ ref('fct_drchgdetail_hourly') }}
-- depends_on: {{ ref('fct_drchgdetail_subaccounts') }}
{{ replaces_stale_days() }}

with cells as (
    select * from {{ ref('rule_drchgdetail_customer_charge') }}
    union all
    select * from {{ ref('rule_drchgdetail_has_every_hour') }}
    union all
    select * from {{ ref('rule_drchgdetail_rollup') }}
    union all
    select * from {{ ref('rule_drchgdetail_columns_are_known') }}
    union all
    select * from {{ ref('rule_drchgdetail_subaccount_charge') }}
),

results as (
    {{ audit_of('cells') }}
)

{{ rows_to_store('results') }}
