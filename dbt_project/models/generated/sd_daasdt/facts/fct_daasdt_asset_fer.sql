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
    staged.da_cleared_energy,
    staged.fer_price,
    staged.asset_fer_credit,
    staged.customer_share_of_asset_fer_credit,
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
from {{ ref('stg_daasdt_asset_fer') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
inner join {{ ref('dim_loss_factors') }} as factors
    on versions.settlement_date = factors.operating_date
