-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Customer Share of Asset FER Credit = Asset FER Credit × Ownership Share / 100.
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
        asset_name,
        subaccount_name,
        customer_share_of_asset_fer_credit as customer_share_of_asset_fer_credit_printed,
        asset_fer_credit as asset_fer_credit_printed,
        cast(asset_fer_credit as double) as asset_fer_credit,
        ownership_share as ownership_share_printed,
        cast(ownership_share as double) as ownership_share
    from {{ ref('fct_daasdt_asset_fer') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(customer_share_of_asset_fer_credit_printed as double) as reported,
        asset_fer_credit * ownership_share / 100 as expected,
        (abs(asset_fer_credit) * 5e-05 + 0.005 * (abs(ownership_share) + 5e-05)) * 0.01 + 0.005 as tolerance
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
    'daasdt_customer_share_of_asset_fer_credit' as rule,
    fails,
    'Customer Share of Asset FER Credit' as column_name,
    source_line,
    operating_date,
    hour_ending,
    asset_id as entity_id,
    asset_name as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'daasdt_asset_fer', coalesce(hour_ending, ''),
            coalesce(cast(asset_id as string), ''), coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce(asset_type, ''))
    end as row_key,
    true as is_dollars,
    cast(customer_share_of_asset_fer_credit_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("customer_share_of_asset_fer_credit_printed") }} as billed,
    case when fails then '[Asset FER Credit] * [Ownership Share] / 100' end as formula,
    case
        when fails then '{' || '"Asset FER Credit": ' || coalesce(cast(asset_fer_credit_printed as string),
            'null') || ', "Ownership Share": ' || coalesce(cast(ownership_share_printed as string), 'null')
            || '}'
    end as inputs,
    cast(null as string) as detail
from judged
