-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Export FER Charge = DA Cleared Export × FER Price.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        external_transaction_id,
        subaccount_id,
        location_id,
        location_name,
        subaccount_name,
        {{ quoted("export_fer_charge") }} as export_fer_charge_printed,
        da_cleared_export as da_cleared_export_printed,
        cast(da_cleared_export as double) as da_cleared_export,
        fer_price as fer_price_printed,
        cast(fer_price as double) as fer_price
    from {{ ref('fct_daasdt_exports') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(export_fer_charge_printed as double) as reported,
        da_cleared_export * fer_price as expected,
        0.0005 * abs(fer_price) + 0.005 as tolerance
    from figures
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'daasdt_export_fer_charge' as rule,
    fails,
    'Export FER Charge' as column_name,
    source_line,
    operating_date,
    hour_ending,
    external_transaction_id as entity_id,
    location_name as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'daasdt_exports', coalesce(hour_ending, ''),
            coalesce(cast(external_transaction_id as string), ''), coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce(cast(location_id as string), ''))
    end as row_key,
    true as is_dollars,
    cast(export_fer_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("export_fer_charge_printed") }} as billed,
    case when fails then '[DA Cleared Export] * [FER Price]' end as formula,
    case
        when fails then '{' || '"DA Cleared Export": ' || coalesce(cast(da_cleared_export_printed as string),
            'null') || ', "FER Price": ' || coalesce(cast(fer_price_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
