-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Customer Share of Product Close-Out Charge = Product Close-Out Charge × Ownership Share / 100.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        asset_id,
        subaccount_id,
        asset_type,
        product_type,
        asset_name,
        subaccount_name,
        customer_share_of_product_close_out_charge as customer_share_of_product_close_out_charge_printed,
        product_close_out_charge as product_close_out_charge_printed,
        cast(product_close_out_charge as double) as product_close_out_charge,
        ownership_share as ownership_share_printed,
        cast(ownership_share as double) as ownership_share
    from {{ ref('fct_daasdt_asset_credits') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(customer_share_of_product_close_out_charge_printed as double) as reported,
        product_close_out_charge * ownership_share / 100 as expected,
        (abs(product_close_out_charge) * 5e-05 + 0.005 * (abs(ownership_share) + 5e-05)) * 0.01 + 0.005 as tolerance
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
    'daasdt_customer_share_of_product_close_out_charge' as rule,
    fails,
    'Customer Share of Product Close-Out Charge' as column_name,
    source_line,
    operating_date,
    hour_ending,
    asset_id as entity_id,
    asset_name as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'daasdt_asset_credits', coalesce(hour_ending, ''),
            coalesce(cast(asset_id as string), ''), coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce(asset_type, ''), coalesce(product_type, ''))
    end as row_key,
    true as is_dollars,
    cast(customer_share_of_product_close_out_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("customer_share_of_product_close_out_charge_printed") }} as billed,
    case when fails then '[Product Close-Out Charge] * [Ownership Share] / 100' end as formula,
    case
        when fails then '{' || '"Product Close-Out Charge": '
            || coalesce(cast(product_close_out_charge_printed as string), 'null') || ', "Ownership Share": '
            || coalesce(cast(ownership_share_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
