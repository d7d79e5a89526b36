-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    versions.iso, versions.report, versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc, staged.hour_ending, staged.asset_id, staged.asset_name, staged.subaccount_id,
    staged.subaccount_name, staged.asset_type,
    cast(staged.ownership_share as decimal(19, 9)) as ownership_share,
    staged.product_type,
    cast(staged.product_obligation as decimal(19, 9)) as product_obligation,
    cast(staged.product_clearing_price as decimal(19, 9)) as product_clearing_price,
    cast(staged.product_credit as decimal(19, 2)) as product_credit,
    cast(staged.customer_share_of_product_credit as decimal(19, 2)) as customer_share_of_product_credit,
    cast(staged.strike_price as decimal(19, 9)) as strike_price,
    cast(staged.hub_rt_lmp as decimal(19, 9)) as hub_rt_lmp,
    cast(staged.product_close_out_charge as decimal(19, 2)) as product_close_out_charge,
    cast(staged.customer_share_of_product_close_out_charge as decimal(19, 2))
        as customer_share_of_product_close_out_charge,
    staged.layout, staged.extra_columns, staged.version_id, versions.settlement_number, versions.valid_from,
    versions.valid_to, versions.is_latest, staged.file_name, staged.source_line,
    case
        when staged.asset_type = 'DEMAND RESPONSE RESOURCE' then cast(factors.loss_factor as decimal(19, 9))
    end as loss_factor,
    versions.subaccount_id as file_subaccount_id,
    60 as interval_minutes
from {{ ref('stg_daasdt_asset_credits') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
inner join {{ ref('dim_loss_factors') }} as factors
    on versions.settlement_date = factors.operating_date
