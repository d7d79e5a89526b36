-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Asset FER Credit = DA Cleared Energy × FER Price × (1 + Pool Distribution Loss Factor).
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
        asset_fer_credit as asset_fer_credit_printed,
        da_cleared_energy as da_cleared_energy_printed,
        cast(da_cleared_energy as double) as da_cleared_energy,
        fer_price as fer_price_printed,
        cast(fer_price as double) as fer_price,
        coalesce(loss_factor, 0) as loss_factor_printed,
        cast(coalesce(loss_factor, 0) as double) as loss_factor,
        loss_factor as loss_factor_given
    from {{ ref('fct_daasdt_asset_fer') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(asset_fer_credit_printed as double) as reported,
        da_cleared_energy * fer_price * (1 + loss_factor) as expected,
        0.0005 * abs(fer_price) * abs(1 + loss_factor) + 0.005 as tolerance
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
    'daasdt_asset_fer_credit' as rule,
    fails,
    'Asset FER Credit' as column_name,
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
    cast(asset_fer_credit_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then '[DA Cleared Energy] * [FER Price] * (1 + [Pool Distribution Loss Factor])'
    end as formula,
    case
        when fails then '{' || '"DA Cleared Energy": ' || coalesce(cast(da_cleared_energy_printed as string),
            'null') || ', "FER Price": ' || coalesce(cast(fer_price_printed as string), 'null')
            || ', "Pool Distribution Loss Factor": '
            || coalesce(cast(cast(loss_factor_printed as decimal(38, 15)) as string), 'null') || '}'
    end as inputs,
    case
        when fails then 'The row implies a Pool Distribution Loss Factor of '
            || cast(try_cast((cast(asset_fer_credit_printed as double) - da_cleared_energy * fer_price
            * (cast(1 as double) + 0)) / nullif(da_cleared_energy * fer_price * (cast(1 as double) + 1)
            - da_cleared_energy * fer_price * (cast(1 as double) + 0), 0) as decimal(18, 4)) as string)
            || ', where the reference value is ' || cast(cast(loss_factor_given as decimal(18, 4)) as string)
            || '.'
    end as detail
from judged
