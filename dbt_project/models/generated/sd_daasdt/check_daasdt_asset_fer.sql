-- Generated from the report file of SD_DAASDT. Do not edit it.
{%- set inputs = ['da_cleared_energy', 'fer_price', 'ownership_share'] %}

with figures as (
    select
        version_id, source_line, operating_date, hour_ending, asset_id, subaccount_id, asset_type, asset_name,
        subaccount_name, customer_share_of_asset_fer_credit,
        cast(coalesce(loss_factor, 0) as double) as loss_factor,
        loss_factor as loss_factor__printed,
        {{ as_doubles(inputs) }},
        {{ as_doubles(['asset_fer_credit']) }}
    from {{ ref('fct_daasdt_asset_fer') }}
)

select
    version_id, source_line, operating_date, hour_ending, asset_id, subaccount_id, asset_type, asset_name,
    subaccount_name,
    loss_factor__printed as loss_factor,
    {{ as_printed(inputs) }},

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
