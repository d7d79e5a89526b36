-- Generated from the report file of SD_DAASDT. Do not edit it.
-- depends_on: {{ ref('fct_daasdt_asset_credits') }}
-- depends_on: {{ ref('fct_daasdt_asset_fer') }}
-- depends_on: {{ ref('fct_daasdt_imports') }}
-- depends_on: {{ ref('fct_daasdt_exports') }}
-- depends_on: {{ ref('fct_daasdt_frs') }}
-- depends_on: {{ ref('fct_daasdt_eir') }}
-- depends_on: {{ ref('fct_daasdt_subaccount_frs') }}
-- depends_on: {{ ref('fct_daasdt_subaccount_eir') }}
{{ replaces_stale_days() }}

with cells as (
    select * from {{ ref('rule_daasdt_product_credit') }}
    union all
    select * from {{ ref('rule_daasdt_customer_share_of_product_credit') }}
    union all
    select * from {{ ref('rule_daasdt_product_close_out_charge') }}
    union all
    select * from {{ ref('rule_daasdt_customer_share_of_product_close_out_charge') }}
    union all
    select * from {{ ref('rule_daasdt_asset_prices_agree') }}
    union all
    select * from {{ ref('rule_daasdt_columns_are_known') }}
    union all
    select * from {{ ref('rule_daasdt_asset_fer_credit') }}
    union all
    select * from {{ ref('rule_daasdt_customer_share_of_asset_fer_credit') }}
    union all
    select * from {{ ref('rule_daasdt_fer_price_agrees') }}
    union all
    select * from {{ ref('rule_daasdt_import_fer_credit') }}
    union all
    select * from {{ ref('rule_daasdt_export_fer_charge') }}
    union all
    select * from {{ ref('rule_daasdt_frs_load') }}
    union all
    select * from {{ ref('rule_daasdt_da_tmsr_charge') }}
    union all
    select * from {{ ref('rule_daasdt_da_tmnsr_charge') }}
    union all
    select * from {{ ref('rule_daasdt_da_tmor_charge') }}
    union all
    select * from {{ ref('rule_daasdt_da_tmsr_close_out_credit') }}
    union all
    select * from {{ ref('rule_daasdt_da_tmnsr_close_out_credit') }}
    union all
    select * from {{ ref('rule_daasdt_da_tmor_close_out_credit') }}
    union all
    select * from {{ ref('rule_daasdt_frs_has_every_hour') }}
    union all
    select * from {{ ref('rule_daasdt_frs_rollup') }}
    union all
    select * from {{ ref('rule_daasdt_frs_pool_figures_agree') }}
    union all
    select * from {{ ref('rule_daasdt_eir_load') }}
    union all
    select * from {{ ref('rule_daasdt_pool_fer_and_da_eir_net_credits') }}
    union all
    select * from {{ ref('rule_daasdt_fer_and_da_eir_charge') }}
    union all
    select * from {{ ref('rule_daasdt_da_eir_close_out_credit') }}
    union all
    select * from {{ ref('rule_daasdt_eir_has_every_hour') }}
    union all
    select * from {{ ref('rule_daasdt_eir_rollup') }}
    union all
    select * from {{ ref('rule_daasdt_eir_pool_figures_agree') }}
    union all
    select * from {{ ref('rule_daasdt_subaccount_frs_load') }}
    union all
    select * from {{ ref('rule_daasdt_subaccount_da_tmsr_charge') }}
    union all
    select * from {{ ref('rule_daasdt_subaccount_da_tmnsr_charge') }}
    union all
    select * from {{ ref('rule_daasdt_subaccount_da_tmor_charge') }}
    union all
    select * from {{ ref('rule_daasdt_subaccount_da_tmsr_close_out_credit') }}
    union all
    select * from {{ ref('rule_daasdt_subaccount_da_tmnsr_close_out_credit') }}
    union all
    select * from {{ ref('rule_daasdt_subaccount_da_tmor_close_out_credit') }}
    union all
    select * from {{ ref('rule_daasdt_subaccount_eir_load') }}
    union all
    select * from {{ ref('rule_daasdt_subaccount_pool_fer_and_da_eir_net_credits') }}
    union all
    select * from {{ ref('rule_daasdt_subaccount_fer_and_da_eir_charge') }}
    union all
    select * from {{ ref('rule_daasdt_subaccount_da_eir_close_out_credit') }}
),

results as (
    {{ audit_of('cells') }}
)

{{ rows_to_store('results') }}
