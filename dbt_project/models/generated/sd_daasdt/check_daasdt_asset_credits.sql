-- Generated from the report file of SD_DAASDT. Do not edit it.
{%- set inputs = ['product_obligation', 'product_clearing_price', 'ownership_share', 'hub_rt_lmp', 'strike_price'] %}

with figures as (
    select
        version_id, source_line, operating_date, hour_ending, asset_id, subaccount_id, asset_type, product_type,
        asset_name, subaccount_name, customer_share_of_product_credit, customer_share_of_product_close_out_charge,
        cast(coalesce(loss_factor, 0) as double) as loss_factor,
        loss_factor as loss_factor__printed,
        {{ as_doubles(inputs) }},
        {{ as_doubles(['product_credit', 'product_close_out_charge']) }}
    from {{ ref('fct_daasdt_asset_credits') }}
),

stage_1 as (
    select
        *,
        case when (hub_rt_lmp - strike_price) is not null then greatest(hub_rt_lmp - strike_price, 0) end as part__1
    from figures
)

select
    version_id, source_line, operating_date, hour_ending, asset_id, subaccount_id, asset_type, product_type,
    asset_name, subaccount_name,
    loss_factor__printed as loss_factor,
    {{ as_printed(inputs) }},

    -- Product Credit = Product Obligation × Product Clearing Price × (1 + Pool Distribution Loss Factor).
    product_credit__printed as product_credit,
    product_obligation * product_clearing_price * (1 + loss_factor) as product_credit_expected,
    0.0005 * abs(product_clearing_price) * abs(1 + loss_factor) + 0.005 as product_credit_tolerance,
    (cast(product_credit__printed as double) - product_obligation * product_clearing_price * (cast(1 as double)
        + 0)) / nullif(product_obligation * product_clearing_price * (cast(1 as double) + 1) - product_obligation
        * product_clearing_price * (cast(1 as double) + 0), 0) as product_credit_implies,

    -- Customer Share of Product Credit = Product Credit × Ownership Share / 100.
    customer_share_of_product_credit,
    product_credit * ownership_share / 100 as customer_share_of_product_credit_expected,
    (abs(product_credit) * 5e-05 + 0.005 * (abs(ownership_share) + 5e-05)) * 0.01 + 0.005
        as customer_share_of_product_credit_tolerance,

    -- Product Close-Out Charge = -Product Obligation × MAX(Hub RT LMP - Strike Price, 0) × (1 + Pool Distribution
    -- Loss Factor).
    product_close_out_charge__printed as product_close_out_charge,
    -product_obligation * part__1 * (1 + loss_factor) as product_close_out_charge_expected,
    0.0005 * abs(part__1) * abs(1 + loss_factor) + 0.005 as product_close_out_charge_tolerance,
    (cast(product_close_out_charge__printed as double) - -product_obligation * part__1 * (cast(1 as double) + 0))
        / nullif(-product_obligation * part__1 * (cast(1 as double) + 1) - -product_obligation * part__1
        * (cast(1 as double) + 0), 0) as product_close_out_charge_implies,

    -- Customer Share of Product Close-Out Charge = Product Close-Out Charge × Ownership Share / 100.
    customer_share_of_product_close_out_charge,
    product_close_out_charge * ownership_share / 100 as customer_share_of_product_close_out_charge_expected,
    (abs(product_close_out_charge) * 5e-05 + 0.005 * (abs(ownership_share) + 5e-05)) * 0.01 + 0.005
        as customer_share_of_product_close_out_charge_tolerance
from stage_1
