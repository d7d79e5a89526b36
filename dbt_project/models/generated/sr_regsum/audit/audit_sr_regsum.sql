-- Generated from the report file of SR_REGSUM. Do not edit it.
-- depends_on: {{ ref('fct_regsum_participant') }}
-- depends_on: {{ ref('fct_regsum_subaccounts') }}
{{ replaces_stale_days() }}

with cells as (
    select * from {{ ref('rule_regsum_regulation_obligation') }}
    union all
    select * from {{ ref('rule_regsum_regulation_charge') }}
    union all
    select * from {{ ref('rule_regsum_make_whole_cost_charge') }}
    union all
    select * from {{ ref('rule_regsum_net_regulation_settlement') }}
    union all
    select * from {{ ref('rule_regsum_up_reserve_charge_credit') }}
    union all
    select * from {{ ref('rule_regsum_has_every_hour') }}
    union all
    select * from {{ ref('rule_regsum_retired_columns_blank') }}
    union all
    select * from {{ ref('rule_regsum_rollup') }}
    union all
    select * from {{ ref('rule_regsum_columns_are_known') }}
    union all
    select * from {{ ref('rule_regsum_subaccount_regulation_obligation') }}
    union all
    select * from {{ ref('rule_regsum_subaccount_regulation_charge') }}
    union all
    select * from {{ ref('rule_regsum_subaccount_make_whole_cost_charge') }}
    union all
    select * from {{ ref('rule_regsum_subaccount_net_regulation_settlement') }}
    union all
    select * from {{ ref('rule_regsum_subaccount_up_reserve_charge_credit') }}
    union all
    select * from {{ ref('rule_regsum_subaccount_retired_columns_blank') }}
),

results as (
    {{ audit_of('cells') }}
)

{{ rows_to_store('results') }}
