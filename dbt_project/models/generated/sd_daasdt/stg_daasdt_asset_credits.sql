-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, hour_ending, asset_id, asset_name, subaccount_id,
    subaccount_name, asset_type, ownership_share, product_type, product_obligation, product_clearing_price,
    product_credit, customer_share_of_product_credit, strike_price, hub_rt_lmp, product_close_out_charge,
    customer_share_of_product_close_out_charge
from {{ source('raw', 'raw_daasdt_asset_credits') }}
