-- Generated from the report file of SD_DAASDT. Do not edit it.
{%- set inputs = ['public_fer_clearing_price', 'da_cleared_export'] %}

with figures as (
    select
        version_id, source_line, operating_date, hour_ending, external_transaction_id, subaccount_id, location_id,
        location_name, subaccount_name, day_ahead_reserves__source,
        {{ quoted("export_fer_charge") }},
        coalesce(fer_price is null, false) as fer_price__is_not_checkable,
        {{ as_doubles(inputs) }},
        {{ as_doubles(['fer_price']) }}
    from {{ ref('int_daasdt_exports_linked') }}
)

select
    version_id, source_line, operating_date, hour_ending, external_transaction_id, subaccount_id, location_id,
    location_name, subaccount_name, day_ahead_reserves__source,
    {{ as_printed(inputs) }},

    -- FER Price = Public FER Clearing Price.
    fer_price__printed as fer_price,
    case when not fer_price__is_not_checkable then public_fer_clearing_price end as fer_price_expected,
    0.005 as fer_price_tolerance,

    -- Export FER Charge = DA Cleared Export × FER Price.
    {{ quoted("export_fer_charge") }},
    da_cleared_export * fer_price as {{ quoted("export_fer_charge_expected") }},
    0.0005 * abs(fer_price) + 0.005 as {{ quoted("export_fer_charge_tolerance") }}
from figures
