-- Generated from the report file of SD_DAASDT. Do not edit it.
{%- set inputs = ['public_fer_clearing_price', 'da_cleared_energy', 'ownership_share'] %}

with figures as (
    select
        version_id, source_line, operating_date, hour_ending, asset_id, subaccount_id, asset_type, asset_name,
        subaccount_name, day_ahead_reserves__source, customer_share_of_asset_fer_credit,
        cast(coalesce(loss_factor, 0) as double) as loss_factor,
        loss_factor as loss_factor__printed,
        coalesce(fer_price is null, false) as fer_price__is_not_checkable,
        {{ as_doubles(inputs) }},
        {{ as_doubles(['fer_price', 'asset_fer_credit']) }}
    from {{ ref('int_daasdt_asset_fer_linked') }}
)

select
    version_id, source_line, operating_date, hour_ending, asset_id, subaccount_id, asset_type, asset_name,
    subaccount_name, day_ahead_reserves__source,
    loss_factor__printed as loss_factor,
    {{ as_printed(inputs) }},

    -- FER Price = Public FER Clearing Price.
    fer_price__printed as fer_price,
    case when not fer_price__is_not_checkable then public_fer_clearing_price end as fer_price_expected,
    0.005 as fer_price_tolerance,

    -- Asset FER Credit = DA Cleared Energy × FER Price × (1 + Pool Distribution Loss Factor).
    asset_fer_credit__printed as asset_fer_credit,
    da_cleared_energy * fer_price * (1 + loss_factor) as asset_fer_credit_expected,
    0.0005 * abs(fer_price) * abs(1 + loss_factor) + 0.005 as asset_fer_credit_tolerance,
    (cast(asset_fer_credit__printed as double) - da_cleared_energy * fer_price * (cast(1 as double) + 0))
        / nullif(da_cleared_energy * fer_price * (cast(1 as double) + 1) - da_cleared_energy * fer_price
        * (cast(1 as double) + 0), 0) as asset_fer_credit_implies,

    -- Customer Share of Asset FER Credit = Asset FER Credit × Ownership Share / 100.
    customer_share_of_asset_fer_credit,
    asset_fer_credit * ownership_share / 100 as customer_share_of_asset_fer_credit_expected,
    (abs(asset_fer_credit) * 5e-05 + 0.005 * (abs(ownership_share) + 5e-05)) * 0.01 + 0.005
        as customer_share_of_asset_fer_credit_tolerance
from figures
