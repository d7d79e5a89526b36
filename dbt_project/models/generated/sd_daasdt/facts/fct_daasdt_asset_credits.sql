-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc,
    staged.hour_ending,
    staged.asset_id,
    staged.asset_name,
    staged.subaccount_id,
    staged.subaccount_name,
    staged.asset_type,
    staged.ownership_share,
    staged.product_type,
    staged.product_obligation,
    staged.product_clearing_price,
    staged.product_credit,
    staged.customer_share_of_product_credit,
    staged.strike_price,
    staged.hub_rt_lmp,
    staged.product_close_out_charge,
    staged.customer_share_of_product_close_out_charge,
    staged.layout,
    staged.extra_columns,
    staged.version_id,
    versions.settlement_number,
    versions.valid_from,
    versions.valid_to,
    versions.is_latest,
    staged.file_name,
    staged.source_line,
    case when staged.asset_type = 'DEMAND RESPONSE RESOURCE' then factors.loss_factor end as loss_factor,
    versions.subaccount_id as file_subaccount_id
from {{ ref('stg_daasdt_asset_credits') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
inner join {{ ref('dim_loss_factors') }} as factors
    on versions.settlement_date = factors.operating_date
