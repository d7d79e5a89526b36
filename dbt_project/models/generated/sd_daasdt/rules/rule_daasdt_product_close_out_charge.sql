-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Product Close-Out Charge = -Product Obligation × MAX(Hub RT LMP - Strike Price, 0) × (1 + Pool Distribution
-- Loss Factor).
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
        product_close_out_charge as product_close_out_charge_printed,
        product_obligation as product_obligation_printed,
        cast(product_obligation as double) as product_obligation,
        hub_rt_lmp as hub_rt_lmp_printed,
        cast(hub_rt_lmp as double) as hub_rt_lmp,
        strike_price as strike_price_printed,
        cast(strike_price as double) as strike_price,
        coalesce(loss_factor, 0) as loss_factor_printed,
        cast(coalesce(loss_factor, 0) as double) as loss_factor,
        loss_factor as loss_factor_given
    from {{ ref('fct_daasdt_asset_credits') }}
    where {{ is_stale('version_id') }}
),

stage_1 as (
    select
        *,
        case when (hub_rt_lmp - strike_price) is not null then greatest(hub_rt_lmp - strike_price, 0) end as part_1
    from figures
),

compared as (
    select
        *,
        cast(product_close_out_charge_printed as double) as reported,
        -product_obligation * part_1 * (1 + loss_factor) as expected,
        0.0005 * abs(part_1) * abs(1 + loss_factor) + 0.005 as tolerance
    from stage_1
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'daasdt_product_close_out_charge' as rule,
    fails,
    'Product Close-Out Charge' as column_name,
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
    cast(product_close_out_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '-[Product Obligation] * MAX([Hub RT LMP] - [Strike Price], 0) * (1 + [Pool Distribution Loss Factor])'
    end as formula,
    case
        when fails then '{' || '"Product Obligation": ' || coalesce(cast(product_obligation_printed as string),
            'null') || ', "Hub RT LMP": ' || coalesce(cast(hub_rt_lmp_printed as string), 'null')
            || ', "Strike Price": ' || coalesce(cast(strike_price_printed as string), 'null')
            || ', "Pool Distribution Loss Factor": '
            || coalesce(cast(cast(loss_factor_printed as decimal(38, 15)) as string), 'null') || '}'
    end as inputs,
    case
        when fails then 'The row implies a Pool Distribution Loss Factor of '
            || cast(try_cast((cast(product_close_out_charge_printed as double) - -product_obligation * part_1
            * (cast(1 as double) + 0)) / nullif(-product_obligation * part_1 * (cast(1 as double) + 1)
            - -product_obligation * part_1 * (cast(1 as double) + 0), 0) as decimal(18, 4)) as string)
            || ', where the reference value is ' || cast(cast(loss_factor_given as decimal(18, 4)) as string)
            || '.'
    end as detail
from judged
