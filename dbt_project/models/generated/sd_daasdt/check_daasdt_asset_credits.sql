-- Generated from the report file of SD_DAASDT. Do not edit it.
{%- set inputs = [
    'public_tmsr_clearing_price', 'public_tmnsr_clearing_price', 'public_tmor_clearing_price',
    'public_fer_clearing_price', 'product_obligation', 'ownership_share', 'public_strike_price',
    'public_real_time_hub_lmp',
] %}

with figures as (
    select
        version_id, source_line, operating_date, hour_ending, asset_id, subaccount_id, asset_type, product_type,
        asset_name, subaccount_name, day_ahead_reserves__source, customer_share_of_product_credit,
        day_ahead_strike__source, customer_share_of_product_close_out_charge, real_time__source,
        cast(coalesce(loss_factor, 0) as double) as loss_factor,
        loss_factor as loss_factor__printed,
        coalesce(product_clearing_price is null, false) as product_clearing_price__is_not_checkable,
        coalesce(strike_price is null, false) as strike_price__is_not_checkable,
        coalesce(hub_rt_lmp is null, false) as hub_rt_lmp__is_not_checkable,
        {{ as_doubles(inputs) }},
        {{ as_doubles(
            ['product_clearing_price', 'product_credit', 'hub_rt_lmp', 'strike_price', 'product_close_out_charge'],
        ) }}
    from {{ ref('int_daasdt_asset_credits_linked') }}
),

stage_1 as (
    select
        *,
        case
            when product_type = 'DA TMOR' then public_tmor_clearing_price
            when not (product_type = 'DA TMOR') then public_fer_clearing_price
        end as part__1,
        case when (hub_rt_lmp - strike_price) is not null then greatest(hub_rt_lmp - strike_price, 0) end as part__3
    from figures
),

stage_2 as (
    select
        *,
        case
            when product_type = 'DA TMNSR' then public_tmnsr_clearing_price
            when not (product_type = 'DA TMNSR') then part__1
        end as part__2
    from stage_1
)

select
    version_id, source_line, operating_date, hour_ending, asset_id, subaccount_id, asset_type, product_type,
    asset_name, subaccount_name, day_ahead_reserves__source,
    loss_factor__printed as loss_factor,
    day_ahead_strike__source, real_time__source,
    {{ as_printed(inputs) }},

    -- Product Clearing Price = IF(Product Type = "DA TMSR", Public TMSR Clearing Price, IF(Product Type = "DA TMNSR",
    -- Public TMNSR Clearing Price, IF(Product Type = "DA TMOR", Public TMOR Clearing Price, Public FER Clearing
    -- Price))).
    product_clearing_price__printed as product_clearing_price,
    case
        when not product_clearing_price__is_not_checkable then case
            when product_type = 'DA TMSR' then public_tmsr_clearing_price
            when not (product_type = 'DA TMSR') then part__2
        end
    end as product_clearing_price_expected,
    0.005 as product_clearing_price_tolerance,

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

    -- Strike Price = Public Strike Price.
    strike_price__printed as strike_price,
    case when not strike_price__is_not_checkable then public_strike_price end as strike_price_expected,
    0.005 as strike_price_tolerance,

    -- Hub RT LMP = Public Real-Time Hub LMP.
    hub_rt_lmp__printed as hub_rt_lmp,
    case when not hub_rt_lmp__is_not_checkable then public_real_time_hub_lmp end as hub_rt_lmp_expected,
    0.005 as hub_rt_lmp_tolerance,

    -- Product Close-Out Charge = -Product Obligation × MAX(Hub RT LMP - Strike Price, 0) × (1 + Pool Distribution
    -- Loss Factor).
    product_close_out_charge__printed as product_close_out_charge,
    -product_obligation * part__3 * (1 + loss_factor) as product_close_out_charge_expected,
    0.0005 * abs(part__3) * abs(1 + loss_factor) + 0.005 as product_close_out_charge_tolerance,
    (cast(product_close_out_charge__printed as double) - -product_obligation * part__3 * (cast(1 as double) + 0))
        / nullif(-product_obligation * part__3 * (cast(1 as double) + 1) - -product_obligation * part__3
        * (cast(1 as double) + 0), 0) as product_close_out_charge_implies,

    -- Customer Share of Product Close-Out Charge = Product Close-Out Charge × Ownership Share / 100.
    customer_share_of_product_close_out_charge,
    product_close_out_charge * ownership_share / 100 as customer_share_of_product_close_out_charge_expected,
    (abs(product_close_out_charge) * 5e-05 + 0.005 * (abs(ownership_share) + 5e-05)) * 0.01 + 0.005
        as customer_share_of_product_close_out_charge_tolerance
from stage_2
