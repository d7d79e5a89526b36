-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    versions.iso, versions.report, versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc, staged.hour_ending, staged.external_transaction_id, staged.subaccount_id,
    staged.subaccount_name, staged.location_id, staged.location_name,
    cast(staged.da_cleared_import as decimal(19, 9)) as da_cleared_import,
    cast(staged.rt_import_offer as decimal(19, 9)) as rt_import_offer,
    staged.corresponding_transaction,
    cast(staged.fer_price as decimal(19, 9)) as fer_price,
    cast(staged.import_fer_credit as decimal(19, 2)) as import_fer_credit,
    staged.layout, staged.extra_columns, staged.version_id, versions.settlement_number, versions.valid_from,
    versions.valid_to, versions.is_latest, staged.file_name, staged.source_line,
    versions.subaccount_id as file_subaccount_id,
    60 as interval_minutes
from {{ ref('stg_daasdt_imports') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
