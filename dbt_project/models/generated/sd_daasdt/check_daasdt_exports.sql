-- Generated from the report file of SD_DAASDT. Do not edit it.
{%- set inputs = ['da_cleared_export', 'fer_price'] %}

with figures as (
    select
        version_id, source_line, operating_date, hour_ending, external_transaction_id, subaccount_id, location_id,
        location_name, subaccount_name,
        {{ quoted("export_fer_charge") }},
        {{ as_doubles(inputs) }}
    from {{ ref('fct_daasdt_exports') }}
)

select
    version_id, source_line, operating_date, hour_ending, external_transaction_id, subaccount_id, location_id,
    location_name, subaccount_name,
    {{ as_printed(inputs) }},

    -- Export FER Charge = DA Cleared Export × FER Price.
    {{ quoted("export_fer_charge") }},
    da_cleared_export * fer_price as {{ quoted("export_fer_charge_expected") }},
    0.0005 * abs(fer_price) + 0.005 as {{ quoted("export_fer_charge_tolerance") }}
from figures
