-- Generated from the report file of SR_DALOCSUM. Do not edit it.
-- The customer's dollars on each row of SR_DALOCSUM that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_sr_dalocsum') }}
),

dalocsum_locations__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Day Ahead Cleared Generation' then 1
            when 'Day Ahead Cleared Increments' then 2
            when 'Day Ahead Cleared Imports' then 3
            when 'Day Ahead Generation Obligation' then 4
            when 'Day Ahead Cleared Demand Bids' then 5
            when 'Day Ahead Cleared Decrements' then 6
            when 'Day Ahead Cleared Exports' then 7
            when 'Day Ahead Cleared Asset Related Demand Bids' then 8
            when 'Day Ahead Load Obligation' then 9
            when 'Day Ahead Internal Bilateral For Purchases' then 10
            when 'Day Ahead Internal Bilateral For Sales' then 11
            when 'Day Ahead Adjusted Load Obligation' then 12
            when 'Day Ahead Demand Reduction Obligation' then 13
            when 'Day Ahead Adjusted Net Interchange' then 14
            when 'Day Ahead Energy Component' then 15
            when 'Day Ahead Congestion Component' then 16
            when 'Day Ahead Marginal Loss Component' then 17
            when 'Day Ahead Energy Charge / Credit' then 18
            when 'Day Ahead Congestion Charge / Credit' then 19
            when 'Day Ahead Loss Charge / Credit' then 20
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'dalocsum_locations' and cause_column in ('Day Ahead Cleared Generation',
        'Day Ahead Cleared Increments', 'Day Ahead Cleared Imports', 'Day Ahead Generation Obligation',
        'Day Ahead Cleared Demand Bids', 'Day Ahead Cleared Decrements', 'Day Ahead Cleared Exports',
        'Day Ahead Cleared Asset Related Demand Bids', 'Day Ahead Load Obligation',
        'Day Ahead Internal Bilateral For Purchases', 'Day Ahead Internal Bilateral For Sales',
        'Day Ahead Adjusted Load Obligation', 'Day Ahead Demand Reduction Obligation',
        'Day Ahead Adjusted Net Interchange', 'Day Ahead Energy Component', 'Day Ahead Congestion Component',
        'Day Ahead Marginal Loss Component', 'Day Ahead Energy Charge / Credit',
        'Day Ahead Congestion Charge / Credit', 'Day Ahead Loss Charge / Credit')
),

dalocsum_locations__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Day Ahead Cleared Generation' then held_figure
        end) as day_ahead_cleared_generation__held,
        max(case
            when held_column = 'Day Ahead Cleared Increments' then held_figure
        end) as day_ahead_cleared_increments__held,
        max(case
            when held_column = 'Day Ahead Cleared Imports' then held_figure
        end) as day_ahead_cleared_imports__held,
        max(case
            when held_column = 'Day Ahead Generation Obligation' then held_figure
        end) as day_ahead_generation_obligation__held,
        max(case
            when held_column = 'Day Ahead Cleared Demand Bids' then held_figure
        end) as day_ahead_cleared_demand_bids__held,
        max(case
            when held_column = 'Day Ahead Cleared Decrements' then held_figure
        end) as day_ahead_cleared_decrements__held,
        max(case
            when held_column = 'Day Ahead Cleared Exports' then held_figure
        end) as day_ahead_cleared_exports__held,
        max(case
            when held_column = 'Day Ahead Cleared Asset Related Demand Bids' then held_figure
        end) as day_ahead_cleared_asset_related_demand_bids__held,
        max(case
            when held_column = 'Day Ahead Load Obligation' then held_figure
        end) as day_ahead_load_obligation__held,
        max(case
            when held_column = 'Day Ahead Internal Bilateral For Purchases' then held_figure
        end) as day_ahead_internal_bilateral_for_purchases__held,
        max(case
            when held_column = 'Day Ahead Internal Bilateral For Sales' then held_figure
        end) as day_ahead_internal_bilateral_for_sales__held,
        max(case
            when held_column = 'Day Ahead Adjusted Load Obligation' then held_figure
        end) as day_ahead_adjusted_load_obligation__held,
        max(case
            when held_column = 'Day Ahead Demand Reduction Obligation' then held_figure
        end) as day_ahead_demand_reduction_obligation__held,
        max(case
            when held_column = 'Day Ahead Adjusted Net Interchange' then held_figure
        end) as day_ahead_adjusted_net_interchange__held,
        max(case
            when held_column = 'Day Ahead Energy Component' then held_figure
        end) as day_ahead_energy_component__held,
        max(case
            when held_column = 'Day Ahead Congestion Component' then held_figure
        end) as day_ahead_congestion_component__held,
        max(case
            when held_column = 'Day Ahead Marginal Loss Component' then held_figure
        end) as day_ahead_marginal_loss_component__held,
        max(case
            when held_column = 'Day Ahead Energy Charge / Credit' then held_figure
        end) as day_ahead_energy_charge_credit__held,
        max(case
            when held_column = 'Day Ahead Congestion Charge / Credit' then held_figure
        end) as day_ahead_congestion_charge_credit__held,
        max(case
            when held_column = 'Day Ahead Loss Charge / Credit' then held_figure
        end) as day_ahead_loss_charge_credit__held
    from ({{ shadow_moments('dalocsum_locations__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

dalocsum_locations__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Day Ahead Energy Charge / Credit' as day_ahead_energy_charge_credit__line_item,
        hour_ending as day_ahead_energy_charge_credit__hour_ending,
        location_id as day_ahead_energy_charge_credit__entity_id,
        'Day Ahead Congestion Charge / Credit' as day_ahead_congestion_charge_credit__line_item,
        hour_ending as day_ahead_congestion_charge_credit__hour_ending,
        location_id as day_ahead_congestion_charge_credit__entity_id,
        'Day Ahead Loss Charge / Credit' as day_ahead_loss_charge_credit__line_item,
        hour_ending as day_ahead_loss_charge_credit__hour_ending,
        location_id as day_ahead_loss_charge_credit__entity_id,
        cast(day_ahead_cleared_generation as double) as day_ahead_cleared_generation__printed,
        cast(day_ahead_cleared_increments as double) as day_ahead_cleared_increments__printed,
        cast(day_ahead_cleared_imports as double) as day_ahead_cleared_imports__printed,
        coalesce(coalesce(day_ahead_cleared_sodera_load, 0) <> 0 or coalesce(day_ahead_cleared_sodera_generation,
            0) <> 0, false)
            or {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_generation_obligation', 'dalocsum_locations.day_ahead_cleared_generation', 'dalocsum_locations.day_ahead_cleared_increments', 'dalocsum_locations.day_ahead_cleared_imports']) }} as day_ahead_generation_obligation__is_unchecked,
        cast(day_ahead_generation_obligation as double) as day_ahead_generation_obligation__printed,
        cast(day_ahead_cleared_demand_bids as double) as day_ahead_cleared_demand_bids__printed,
        cast(day_ahead_cleared_decrements as double) as day_ahead_cleared_decrements__printed,
        cast(day_ahead_cleared_exports as double) as day_ahead_cleared_exports__printed,
        cast(day_ahead_cleared_asset_related_demand_bids as double) as day_ahead_cleared_asset_related_demand_bids__printed,
        coalesce(coalesce(day_ahead_cleared_sodera_load, 0) <> 0 or coalesce(day_ahead_cleared_sodera_generation,
            0) <> 0, false)
            or {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_load_obligation', 'dalocsum_locations.day_ahead_cleared_demand_bids', 'dalocsum_locations.day_ahead_cleared_decrements', 'dalocsum_locations.day_ahead_cleared_exports', 'dalocsum_locations.day_ahead_cleared_asset_related_demand_bids']) }} as day_ahead_load_obligation__is_unchecked,
        cast(day_ahead_load_obligation as double) as day_ahead_load_obligation__printed,
        cast(day_ahead_internal_bilateral_for_purchases as double) as day_ahead_internal_bilateral_for_purchases__printed,
        cast(day_ahead_internal_bilateral_for_sales as double) as day_ahead_internal_bilateral_for_sales__printed,
        coalesce(coalesce(day_ahead_cleared_sodera_load, 0) <> 0 or coalesce(day_ahead_cleared_sodera_generation,
            0) <> 0, false)
            or {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_adjusted_load_obligation', 'dalocsum_locations.day_ahead_load_obligation', 'dalocsum_locations.day_ahead_internal_bilateral_for_purchases', 'dalocsum_locations.day_ahead_internal_bilateral_for_sales']) }} as day_ahead_adjusted_load_obligation__is_unchecked,
        cast(day_ahead_adjusted_load_obligation as double) as day_ahead_adjusted_load_obligation__printed,
        cast(day_ahead_demand_reduction_obligation as double) as day_ahead_demand_reduction_obligation__printed,
        coalesce(coalesce(day_ahead_cleared_sodera_load, 0) <> 0 or coalesce(day_ahead_cleared_sodera_generation,
            0) <> 0, false)
            or {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_adjusted_net_interchange', 'dalocsum_locations.day_ahead_generation_obligation', 'dalocsum_locations.day_ahead_adjusted_load_obligation', 'dalocsum_locations.day_ahead_demand_reduction_obligation']) }} as day_ahead_adjusted_net_interchange__is_unchecked,
        cast(day_ahead_adjusted_net_interchange as double) as day_ahead_adjusted_net_interchange__printed,
        cast(day_ahead_energy_component as double) as day_ahead_energy_component__printed,
        {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_energy_charge_credit', 'dalocsum_locations.day_ahead_adjusted_net_interchange', 'dalocsum_locations.day_ahead_energy_component']) }} as day_ahead_energy_charge_credit__is_unchecked,
        cast(day_ahead_energy_charge_credit as double) as day_ahead_energy_charge_credit__printed,
        cast(day_ahead_congestion_component as double) as day_ahead_congestion_component__printed,
        {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_congestion_charge_credit', 'dalocsum_locations.day_ahead_adjusted_net_interchange', 'dalocsum_locations.day_ahead_congestion_component']) }} as day_ahead_congestion_charge_credit__is_unchecked,
        cast(day_ahead_congestion_charge_credit as double) as day_ahead_congestion_charge_credit__printed,
        cast(day_ahead_marginal_loss_component as double) as day_ahead_marginal_loss_component__printed,
        {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_loss_charge_credit', 'dalocsum_locations.day_ahead_adjusted_net_interchange', 'dalocsum_locations.day_ahead_marginal_loss_component']) }} as day_ahead_loss_charge_credit__is_unchecked,
        cast(day_ahead_loss_charge_credit as double) as day_ahead_loss_charge_credit__printed
    from {{ ref('fct_dalocsum_locations') }}
    where {{ is_to_be_shadowed('version_id') }}
),

dalocsum_locations__rows as (
    select
        held.*,
        printed.*
    from dalocsum_locations__held as held
    inner join dalocsum_locations__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

dalocsum_locations__stage_1 as (
    select
        *,
        coalesce(day_ahead_cleared_generation__held,
            day_ahead_cleared_generation__printed) as day_ahead_cleared_generation__now,
        coalesce(day_ahead_cleared_increments__held,
            day_ahead_cleared_increments__printed) as day_ahead_cleared_increments__now,
        coalesce(day_ahead_cleared_imports__held,
            day_ahead_cleared_imports__printed) as day_ahead_cleared_imports__now,
        coalesce(day_ahead_cleared_demand_bids__held,
            day_ahead_cleared_demand_bids__printed) as day_ahead_cleared_demand_bids__now,
        coalesce(day_ahead_cleared_decrements__held,
            day_ahead_cleared_decrements__printed) as day_ahead_cleared_decrements__now,
        coalesce(day_ahead_cleared_exports__held,
            day_ahead_cleared_exports__printed) as day_ahead_cleared_exports__now,
        coalesce(day_ahead_cleared_asset_related_demand_bids__held,
            day_ahead_cleared_asset_related_demand_bids__printed) as day_ahead_cleared_asset_related_demand_bids__now,
        coalesce(day_ahead_internal_bilateral_for_purchases__held,
            day_ahead_internal_bilateral_for_purchases__printed) as day_ahead_internal_bilateral_for_purchases__now,
        coalesce(day_ahead_internal_bilateral_for_sales__held,
            day_ahead_internal_bilateral_for_sales__printed) as day_ahead_internal_bilateral_for_sales__now,
        coalesce(day_ahead_demand_reduction_obligation__held,
            day_ahead_demand_reduction_obligation__printed) as day_ahead_demand_reduction_obligation__now,
        coalesce(day_ahead_energy_component__held,
            day_ahead_energy_component__printed) as day_ahead_energy_component__now,
        coalesce(day_ahead_congestion_component__held,
            day_ahead_congestion_component__printed) as day_ahead_congestion_component__now,
        coalesce(day_ahead_marginal_loss_component__held,
            day_ahead_marginal_loss_component__printed) as day_ahead_marginal_loss_component__now
    from dalocsum_locations__rows
),

dalocsum_locations__stage_2 as (
    select
        *,
        coalesce(day_ahead_generation_obligation__held, case
            when not day_ahead_generation_obligation__is_unchecked
                then cast(day_ahead_cleared_generation__now as double)
                + cast(day_ahead_cleared_increments__now as double) + cast(day_ahead_cleared_imports__now as double)
        end, case
            when day_ahead_cleared_generation__held is null and day_ahead_cleared_increments__held is null
                and day_ahead_cleared_imports__held is null then day_ahead_generation_obligation__printed
        end) as day_ahead_generation_obligation__now,
        coalesce(day_ahead_load_obligation__held, case
            when not day_ahead_load_obligation__is_unchecked then cast(day_ahead_cleared_demand_bids__now as double)
                + cast(day_ahead_cleared_decrements__now as double) + cast(day_ahead_cleared_exports__now as double)
                + cast(day_ahead_cleared_asset_related_demand_bids__now as double)
        end, case
            when day_ahead_cleared_demand_bids__held is null and day_ahead_cleared_decrements__held is null
                and day_ahead_cleared_exports__held is null
                and day_ahead_cleared_asset_related_demand_bids__held is null
                then day_ahead_load_obligation__printed
        end) as day_ahead_load_obligation__now
    from dalocsum_locations__stage_1
),

dalocsum_locations__stage_3 as (
    select
        *,
        coalesce(day_ahead_adjusted_load_obligation__held, case
            when not day_ahead_adjusted_load_obligation__is_unchecked
                then cast(day_ahead_load_obligation__now as double)
                + cast(day_ahead_internal_bilateral_for_purchases__now as double)
                + cast(day_ahead_internal_bilateral_for_sales__now as double)
        end, case
            when day_ahead_cleared_demand_bids__held is null and day_ahead_cleared_decrements__held is null
                and day_ahead_cleared_exports__held is null
                and day_ahead_cleared_asset_related_demand_bids__held is null
                and day_ahead_load_obligation__held is null
                and day_ahead_internal_bilateral_for_purchases__held is null
                and day_ahead_internal_bilateral_for_sales__held is null
                then day_ahead_adjusted_load_obligation__printed
        end) as day_ahead_adjusted_load_obligation__now
    from dalocsum_locations__stage_2
),

dalocsum_locations__stage_4 as (
    select
        *,
        coalesce(day_ahead_adjusted_net_interchange__held, case
            when not day_ahead_adjusted_net_interchange__is_unchecked
                then cast(day_ahead_generation_obligation__now as double)
                + cast(day_ahead_adjusted_load_obligation__now as double)
                + cast(day_ahead_demand_reduction_obligation__now as double)
        end, case
            when day_ahead_cleared_generation__held is null and day_ahead_cleared_increments__held is null
                and day_ahead_cleared_imports__held is null and day_ahead_generation_obligation__held is null
                and day_ahead_cleared_demand_bids__held is null and day_ahead_cleared_decrements__held is null
                and day_ahead_cleared_exports__held is null
                and day_ahead_cleared_asset_related_demand_bids__held is null
                and day_ahead_load_obligation__held is null
                and day_ahead_internal_bilateral_for_purchases__held is null
                and day_ahead_internal_bilateral_for_sales__held is null
                and day_ahead_adjusted_load_obligation__held is null
                and day_ahead_demand_reduction_obligation__held is null
                then day_ahead_adjusted_net_interchange__printed
        end) as day_ahead_adjusted_net_interchange__now
    from dalocsum_locations__stage_3
),

dalocsum_locations__stage_5 as (
    select
        *,
        coalesce(day_ahead_energy_charge_credit__held, case
            when not day_ahead_energy_charge_credit__is_unchecked
                then cast(day_ahead_adjusted_net_interchange__now as double)
                * cast(day_ahead_energy_component__now as double)
        end, case
            when day_ahead_cleared_generation__held is null and day_ahead_cleared_increments__held is null
                and day_ahead_cleared_imports__held is null and day_ahead_generation_obligation__held is null
                and day_ahead_cleared_demand_bids__held is null and day_ahead_cleared_decrements__held is null
                and day_ahead_cleared_exports__held is null
                and day_ahead_cleared_asset_related_demand_bids__held is null
                and day_ahead_load_obligation__held is null
                and day_ahead_internal_bilateral_for_purchases__held is null
                and day_ahead_internal_bilateral_for_sales__held is null
                and day_ahead_adjusted_load_obligation__held is null
                and day_ahead_demand_reduction_obligation__held is null
                and day_ahead_adjusted_net_interchange__held is null and day_ahead_energy_component__held is null
                then day_ahead_energy_charge_credit__printed
        end) as day_ahead_energy_charge_credit__now,
        coalesce(day_ahead_congestion_charge_credit__held, case
            when not day_ahead_congestion_charge_credit__is_unchecked
                then cast(day_ahead_adjusted_net_interchange__now as double)
                * cast(day_ahead_congestion_component__now as double)
        end, case
            when day_ahead_cleared_generation__held is null and day_ahead_cleared_increments__held is null
                and day_ahead_cleared_imports__held is null and day_ahead_generation_obligation__held is null
                and day_ahead_cleared_demand_bids__held is null and day_ahead_cleared_decrements__held is null
                and day_ahead_cleared_exports__held is null
                and day_ahead_cleared_asset_related_demand_bids__held is null
                and day_ahead_load_obligation__held is null
                and day_ahead_internal_bilateral_for_purchases__held is null
                and day_ahead_internal_bilateral_for_sales__held is null
                and day_ahead_adjusted_load_obligation__held is null
                and day_ahead_demand_reduction_obligation__held is null
                and day_ahead_adjusted_net_interchange__held is null
                and day_ahead_congestion_component__held is null then day_ahead_congestion_charge_credit__printed
        end) as day_ahead_congestion_charge_credit__now,
        coalesce(day_ahead_loss_charge_credit__held, case
            when not day_ahead_loss_charge_credit__is_unchecked
                then cast(day_ahead_adjusted_net_interchange__now as double)
                * cast(day_ahead_marginal_loss_component__now as double)
        end, case
            when day_ahead_cleared_generation__held is null and day_ahead_cleared_increments__held is null
                and day_ahead_cleared_imports__held is null and day_ahead_generation_obligation__held is null
                and day_ahead_cleared_demand_bids__held is null and day_ahead_cleared_decrements__held is null
                and day_ahead_cleared_exports__held is null
                and day_ahead_cleared_asset_related_demand_bids__held is null
                and day_ahead_load_obligation__held is null
                and day_ahead_internal_bilateral_for_purchases__held is null
                and day_ahead_internal_bilateral_for_sales__held is null
                and day_ahead_adjusted_load_obligation__held is null
                and day_ahead_demand_reduction_obligation__held is null
                and day_ahead_adjusted_net_interchange__held is null
                and day_ahead_marginal_loss_component__held is null then day_ahead_loss_charge_credit__printed
        end) as day_ahead_loss_charge_credit__now
    from dalocsum_locations__stage_4
),

dalocsum_locations__amounts as (
    select
        wide.*,
        numbers.item__number
    from dalocsum_locations__stage_5 as wide
    cross join (
        values
        (1),  -- Day Ahead Energy Charge / Credit
        (2),  -- Day Ahead Congestion Charge / Credit
        (3)  -- Day Ahead Loss Charge / Credit
    ) as numbers (item__number)
)

select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    case item__number
        when 1 then day_ahead_energy_charge_credit__line_item
        when 2 then day_ahead_congestion_charge_credit__line_item
        when 3 then day_ahead_loss_charge_credit__line_item
    end as line_item,
    case item__number
        when 1 then day_ahead_energy_charge_credit__hour_ending
        when 2 then day_ahead_congestion_charge_credit__hour_ending
        when 3 then day_ahead_loss_charge_credit__hour_ending
    end as hour_ending,
    case item__number
        when 1 then day_ahead_energy_charge_credit__entity_id
        when 2 then day_ahead_congestion_charge_credit__entity_id
        when 3 then day_ahead_loss_charge_credit__entity_id
    end as entity_id,
    case item__number
        when 1 then 'Day Ahead Energy Charge / Credit'
        when 2 then 'Day Ahead Congestion Charge / Credit'
        when 3 then 'Day Ahead Loss Charge / Credit'
    end as amount_column,
    1 as printed_sign,
    false as sums_details,
    case item__number
        when 1 then {{ within_range("day_ahead_energy_charge_credit__now") }}
        when 2 then {{ within_range("day_ahead_congestion_charge_credit__now") }}
        when 3 then {{ within_range("day_ahead_loss_charge_credit__now") }}
    end as amount
from dalocsum_locations__amounts
where case item__number
    when 1 then wrong_column in ('Day Ahead Cleared Generation', 'Day Ahead Cleared Increments',
        'Day Ahead Cleared Imports', 'Day Ahead Generation Obligation', 'Day Ahead Cleared Demand Bids',
        'Day Ahead Cleared Decrements', 'Day Ahead Cleared Exports',
        'Day Ahead Cleared Asset Related Demand Bids', 'Day Ahead Load Obligation',
        'Day Ahead Internal Bilateral For Purchases', 'Day Ahead Internal Bilateral For Sales',
        'Day Ahead Adjusted Load Obligation', 'Day Ahead Demand Reduction Obligation',
        'Day Ahead Adjusted Net Interchange', 'Day Ahead Energy Component',
        'Day Ahead Energy Charge / Credit')
    when 2 then wrong_column in ('Day Ahead Cleared Generation', 'Day Ahead Cleared Increments',
        'Day Ahead Cleared Imports', 'Day Ahead Generation Obligation', 'Day Ahead Cleared Demand Bids',
        'Day Ahead Cleared Decrements', 'Day Ahead Cleared Exports',
        'Day Ahead Cleared Asset Related Demand Bids', 'Day Ahead Load Obligation',
        'Day Ahead Internal Bilateral For Purchases', 'Day Ahead Internal Bilateral For Sales',
        'Day Ahead Adjusted Load Obligation', 'Day Ahead Demand Reduction Obligation',
        'Day Ahead Adjusted Net Interchange', 'Day Ahead Congestion Component',
        'Day Ahead Congestion Charge / Credit')
    when 3 then wrong_column in ('Day Ahead Cleared Generation', 'Day Ahead Cleared Increments',
        'Day Ahead Cleared Imports', 'Day Ahead Generation Obligation', 'Day Ahead Cleared Demand Bids',
        'Day Ahead Cleared Decrements', 'Day Ahead Cleared Exports',
        'Day Ahead Cleared Asset Related Demand Bids', 'Day Ahead Load Obligation',
        'Day Ahead Internal Bilateral For Purchases', 'Day Ahead Internal Bilateral For Sales',
        'Day Ahead Adjusted Load Obligation', 'Day Ahead Demand Reduction Obligation',
        'Day Ahead Adjusted Net Interchange', 'Day Ahead Marginal Loss Component',
        'Day Ahead Loss Charge / Credit')
end
