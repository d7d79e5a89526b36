-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- depends_on: {{ ref('fct_arrawdsum_details') }}
-- depends_on: {{ ref('fct_arrawdsum_subaccounts') }}
{{ replaces_stale_days() }}

with cells as (
    select * from {{ ref('rule_arrawdsum_adjusted_peak_hour_load') }}
    union all
    select * from {{ ref('rule_arrawdsum_load_share') }}
    union all
    select * from {{ ref('rule_arrawdsum_load_share_dollars') }}
    union all
    select * from {{ ref('rule_arrawdsum_zonal_adjusted_peak_hour_load') }}
    union all
    select * from {{ ref('rule_arrawdsum_locational_arr_scaled_dollars') }}
    union all
    select * from {{ ref('rule_arrawdsum_rollup') }}
    union all
    select * from {{ ref('rule_arrawdsum_retired_columns_blank') }}
    union all
    select * from {{ ref('rule_arrawdsum_columns_are_known') }}
    union all
    select * from {{ ref('rule_arrawdsum_subaccount_adjusted_peak_hour_load') }}
    union all
    select * from {{ ref('rule_arrawdsum_customer_adjusted_peak_hour_load_agrees') }}
    union all
    select * from {{ ref('rule_arrawdsum_subaccount_load_share_dollars') }}
),

results as (
    {{ audit_of('cells') }}
)

{{ rows_to_store('results') }}
