-- Generated from the report file of SR_RSVSTL2. Do not edit it.
-- depends_on: {{ ref('fct_rsvstl2_pool') }}
-- depends_on: {{ ref('fct_rsvstl2_hourly') }}
-- depends_on: {{ ref('fct_rsvstl2_subaccounts') }}
-- depends_on: {{ ref('fct_rsvstl2_assets') }}
{{ config(materialized='incremental') }}

{% if has_versions('SR_RSVSTL2') %}
with cells as (
    select * from {{ ref('rule_rsvstl2_columns_are_known') }}
    union all
    select * from {{ ref('rule_rsvstl2_net_settlement') }}
    union all
    select * from {{ ref('rule_rsvstl2_rollup') }}
    union all
    select * from {{ ref('rule_rsvstl2_subaccount_net_settlement') }}
    union all
    select * from {{ ref('rule_rsvstl2_asset_credit') }}
)

{{ audit_of('cells') }}
{% else %}
{{ empty_audit() }}
{% endif %}
