-- Generated from the report file of SR_DALOCSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Day Ahead Cleared Generation; Day Ahead Cleared Increments;
-- Day Ahead Cleared Imports; Day Ahead Generation Obligation; Day Ahead Cleared Demand Bids; Day Ahead Cleared
-- Decrements; Day Ahead Cleared Exports; Day Ahead Load Obligation; Day Ahead Internal Bilateral For
-- Purchases; Day Ahead Internal Bilateral For Sales; Day Ahead Adjusted Load Obligation; Day Ahead Adjusted
-- Net Interchange; Day Ahead Energy Charge / Credit; Day Ahead Congestion Charge / Credit; Day Ahead Loss
-- Charge / Credit; Day Ahead Cleared Asset Related Demand Bids; Day Ahead Load Obligation For Charge
-- Allocation; Day Ahead Demand Reduction; Day Ahead Demand Reduction Obligation; Day Ahead Cleared SODERA
-- Load; Day Ahead Cleared SODERA Generation.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        hour_ending,
        location_id,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        min(absent_columns) as absent_columns,
        min(location_name) as location_name,
        count(*) as split_rows,
        case
            when count(day_ahead_cleared_generation) = count(*) then sum(day_ahead_cleared_generation)
        end as split_day_ahead_cleared_generation,
        case
            when count(day_ahead_cleared_increments) = count(*) then sum(day_ahead_cleared_increments)
        end as split_day_ahead_cleared_increments,
        case
            when count(day_ahead_cleared_imports) = count(*) then sum(day_ahead_cleared_imports)
        end as split_day_ahead_cleared_imports,
        case
            when count(day_ahead_generation_obligation) = count(*) then sum(day_ahead_generation_obligation)
        end as split_day_ahead_generation_obligation,
        case
            when count(day_ahead_cleared_demand_bids) = count(*) then sum(day_ahead_cleared_demand_bids)
        end as split_day_ahead_cleared_demand_bids,
        case
            when count(day_ahead_cleared_decrements) = count(*) then sum(day_ahead_cleared_decrements)
        end as split_day_ahead_cleared_decrements,
        case
            when count(day_ahead_cleared_exports) = count(*) then sum(day_ahead_cleared_exports)
        end as split_day_ahead_cleared_exports,
        case
            when count(day_ahead_load_obligation) = count(*) then sum(day_ahead_load_obligation)
        end as split_day_ahead_load_obligation,
        case
            when count(day_ahead_internal_bilateral_for_purchases) = count(*)
                then sum(day_ahead_internal_bilateral_for_purchases)
        end as split_day_ahead_internal_bilateral_for_purchases,
        case
            when count(day_ahead_internal_bilateral_for_sales) = count(*)
                then sum(day_ahead_internal_bilateral_for_sales)
        end as split_day_ahead_internal_bilateral_for_sales,
        case
            when count(day_ahead_adjusted_load_obligation) = count(*) then sum(day_ahead_adjusted_load_obligation)
        end as split_day_ahead_adjusted_load_obligation,
        case
            when count(day_ahead_adjusted_net_interchange) = count(*) then sum(day_ahead_adjusted_net_interchange)
        end as split_day_ahead_adjusted_net_interchange,
        case
            when count(day_ahead_energy_charge_credit) = count(*) then sum(day_ahead_energy_charge_credit)
        end as split_day_ahead_energy_charge_credit,
        case
            when count(day_ahead_congestion_charge_credit) = count(*) then sum(day_ahead_congestion_charge_credit)
        end as split_day_ahead_congestion_charge_credit,
        case
            when count(day_ahead_loss_charge_credit) = count(*) then sum(day_ahead_loss_charge_credit)
        end as split_day_ahead_loss_charge_credit,
        case
            when count(day_ahead_cleared_asset_related_demand_bids) = count(*)
                then sum(day_ahead_cleared_asset_related_demand_bids)
        end as split_day_ahead_cleared_asset_related_demand_bids,
        case
            when count(day_ahead_load_obligation_for_charge_allocation) = count(*)
                then sum(day_ahead_load_obligation_for_charge_allocation)
        end as split_day_ahead_load_obligation_for_charge_allocation,
        case
            when count(day_ahead_demand_reduction) = count(*) then sum(day_ahead_demand_reduction)
        end as split_day_ahead_demand_reduction,
        case
            when count(day_ahead_demand_reduction_obligation) = count(*)
                then sum(day_ahead_demand_reduction_obligation)
        end as split_day_ahead_demand_reduction_obligation,
        case
            when count(coalesce(day_ahead_cleared_sodera_load, 0)) = count(*)
                then sum(coalesce(day_ahead_cleared_sodera_load, 0))
        end as split_day_ahead_cleared_sodera_load,
        case
            when count(coalesce(day_ahead_cleared_sodera_generation, 0)) = count(*)
                then sum(coalesce(day_ahead_cleared_sodera_generation, 0))
        end as split_day_ahead_cleared_sodera_generation
    from {{ ref('fct_dalocsum_subaccounts') }}
    where version_id > {{ judged_through('audit_sr_dalocsum') }}
    group by version_id, hour_ending, location_id
),

customer as (
    select *
    from {{ ref('fct_dalocsum_locations') }}
    where version_id > {{ judged_through('audit_sr_dalocsum') }} and version_id in (select split.version_id
        from split)
),

with_hours as (
    select distinct version_id from {{ ref('stg_dalocsum_locations') }}
    where version_id > {{ judged_through('audit_sr_dalocsum') }}
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        coalesce(customer.location_name, split.location_name) as location_name,
        customer.day_ahead_cleared_generation,
        customer.day_ahead_cleared_increments,
        customer.day_ahead_cleared_imports,
        customer.day_ahead_generation_obligation,
        customer.day_ahead_cleared_demand_bids,
        customer.day_ahead_cleared_decrements,
        customer.day_ahead_cleared_exports,
        customer.day_ahead_load_obligation,
        customer.day_ahead_internal_bilateral_for_purchases,
        customer.day_ahead_internal_bilateral_for_sales,
        customer.day_ahead_adjusted_load_obligation,
        customer.day_ahead_adjusted_net_interchange,
        customer.day_ahead_energy_charge_credit,
        customer.day_ahead_congestion_charge_credit,
        customer.day_ahead_loss_charge_credit,
        customer.day_ahead_cleared_asset_related_demand_bids,
        customer.day_ahead_load_obligation_for_charge_allocation,
        customer.day_ahead_demand_reduction,
        customer.day_ahead_demand_reduction_obligation,
        customer.day_ahead_cleared_sodera_load,
        customer.day_ahead_cleared_sodera_generation,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.hour_ending, split.hour_ending) as hour_ending,
        coalesce(customer.location_id, split.location_id) as location_id,
        split.split_rows,
        split.split_day_ahead_cleared_generation,
        split.split_day_ahead_cleared_increments,
        split.split_day_ahead_cleared_imports,
        split.split_day_ahead_generation_obligation,
        split.split_day_ahead_cleared_demand_bids,
        split.split_day_ahead_cleared_decrements,
        split.split_day_ahead_cleared_exports,
        split.split_day_ahead_load_obligation,
        split.split_day_ahead_internal_bilateral_for_purchases,
        split.split_day_ahead_internal_bilateral_for_sales,
        split.split_day_ahead_adjusted_load_obligation,
        split.split_day_ahead_adjusted_net_interchange,
        split.split_day_ahead_energy_charge_credit,
        split.split_day_ahead_congestion_charge_credit,
        split.split_day_ahead_loss_charge_credit,
        split.split_day_ahead_cleared_asset_related_demand_bids,
        split.split_day_ahead_load_obligation_for_charge_allocation,
        split.split_day_ahead_demand_reduction,
        split.split_day_ahead_demand_reduction_obligation,
        split.split_day_ahead_cleared_sodera_load,
        split.split_day_ahead_cleared_sodera_generation,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id and customer.hour_ending = split.hour_ending
            and customer.location_id = split.location_id
    left join with_hours on split.version_id = with_hours.version_id
    where customer.version_id is not null or with_hours.version_id is null
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from paired as wide
    cross join (
        values
        (1),  -- Day Ahead Cleared Generation
        (2),  -- Day Ahead Cleared Increments
        (3),  -- Day Ahead Cleared Imports
        (4),  -- Day Ahead Generation Obligation
        (5),  -- Day Ahead Cleared Demand Bids
        (6),  -- Day Ahead Cleared Decrements
        (7),  -- Day Ahead Cleared Exports
        (8),  -- Day Ahead Load Obligation
        (9),  -- Day Ahead Internal Bilateral For Purchases
        (10),  -- Day Ahead Internal Bilateral For Sales
        (11),  -- Day Ahead Adjusted Load Obligation
        (12),  -- Day Ahead Adjusted Net Interchange
        (13),  -- Day Ahead Energy Charge / Credit
        (14),  -- Day Ahead Congestion Charge / Credit
        (15),  -- Day Ahead Loss Charge / Credit
        (16),  -- Day Ahead Cleared Asset Related Demand Bids
        (17),  -- Day Ahead Load Obligation For Charge Allocation
        (18),  -- Day Ahead Demand Reduction
        (19),  -- Day Ahead Demand Reduction Obligation
        (20),  -- Day Ahead Cleared SODERA Load
        (21)  -- Day Ahead Cleared SODERA Generation
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(day_ahead_cleared_generation as double)
            when 2 then cast(day_ahead_cleared_increments as double)
            when 3 then cast(day_ahead_cleared_imports as double)
            when 4 then cast(day_ahead_generation_obligation as double)
            when 5 then cast(day_ahead_cleared_demand_bids as double)
            when 6 then cast(day_ahead_cleared_decrements as double)
            when 7 then cast(day_ahead_cleared_exports as double)
            when 8 then cast(day_ahead_load_obligation as double)
            when 9 then cast(day_ahead_internal_bilateral_for_purchases as double)
            when 10 then cast(day_ahead_internal_bilateral_for_sales as double)
            when 11 then cast(day_ahead_adjusted_load_obligation as double)
            when 12 then cast(day_ahead_adjusted_net_interchange as double)
            when 13 then cast(day_ahead_energy_charge_credit as double)
            when 14 then cast(day_ahead_congestion_charge_credit as double)
            when 15 then cast(day_ahead_loss_charge_credit as double)
            when 16 then cast(day_ahead_cleared_asset_related_demand_bids as double)
            when 17 then cast(day_ahead_load_obligation_for_charge_allocation as double)
            when 18 then cast(day_ahead_demand_reduction as double)
            when 19 then cast(day_ahead_demand_reduction_obligation as double)
            when 20 then cast(day_ahead_cleared_sodera_load as double)
            when 21 then cast(day_ahead_cleared_sodera_generation as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_day_ahead_cleared_generation is not null or (split_rows is null
                    and day_ahead_cleared_generation is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_cleared_generation', 'dalocsum_subaccounts.day_ahead_cleared_generation']) }}
                    then coalesce(cast(split_day_ahead_cleared_generation as double), 0)
            end
            when 2 then case
                when (split_day_ahead_cleared_increments is not null or (split_rows is null
                    and day_ahead_cleared_increments is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_cleared_increments', 'dalocsum_subaccounts.day_ahead_cleared_increments']) }}
                    then coalesce(cast(split_day_ahead_cleared_increments as double), 0)
            end
            when 3 then case
                when (split_day_ahead_cleared_imports is not null or (split_rows is null
                    and day_ahead_cleared_imports is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_cleared_imports', 'dalocsum_subaccounts.day_ahead_cleared_imports']) }}
                    then coalesce(cast(split_day_ahead_cleared_imports as double), 0)
            end
            when 4 then case
                when (split_day_ahead_generation_obligation is not null or (split_rows is null
                    and day_ahead_generation_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_generation_obligation', 'dalocsum_subaccounts.day_ahead_generation_obligation']) }}
                    then coalesce(cast(split_day_ahead_generation_obligation as double), 0)
            end
            when 5 then case
                when (split_day_ahead_cleared_demand_bids is not null or (split_rows is null
                    and day_ahead_cleared_demand_bids is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_cleared_demand_bids', 'dalocsum_subaccounts.day_ahead_cleared_demand_bids']) }}
                    then coalesce(cast(split_day_ahead_cleared_demand_bids as double), 0)
            end
            when 6 then case
                when (split_day_ahead_cleared_decrements is not null or (split_rows is null
                    and day_ahead_cleared_decrements is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_cleared_decrements', 'dalocsum_subaccounts.day_ahead_cleared_decrements']) }}
                    then coalesce(cast(split_day_ahead_cleared_decrements as double), 0)
            end
            when 7 then case
                when (split_day_ahead_cleared_exports is not null or (split_rows is null
                    and day_ahead_cleared_exports is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_cleared_exports', 'dalocsum_subaccounts.day_ahead_cleared_exports']) }}
                    then coalesce(cast(split_day_ahead_cleared_exports as double), 0)
            end
            when 8 then case
                when (split_day_ahead_load_obligation is not null or (split_rows is null
                    and day_ahead_load_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_load_obligation', 'dalocsum_subaccounts.day_ahead_load_obligation']) }}
                    then coalesce(cast(split_day_ahead_load_obligation as double), 0)
            end
            when 9 then case
                when (split_day_ahead_internal_bilateral_for_purchases is not null or (split_rows is null
                    and day_ahead_internal_bilateral_for_purchases is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_internal_bilateral_for_purchases', 'dalocsum_subaccounts.day_ahead_internal_bilateral_for_purchases']) }}
                    then coalesce(cast(split_day_ahead_internal_bilateral_for_purchases as double), 0)
            end
            when 10 then case
                when (split_day_ahead_internal_bilateral_for_sales is not null or (split_rows is null
                    and day_ahead_internal_bilateral_for_sales is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_internal_bilateral_for_sales', 'dalocsum_subaccounts.day_ahead_internal_bilateral_for_sales']) }}
                    then coalesce(cast(split_day_ahead_internal_bilateral_for_sales as double), 0)
            end
            when 11 then case
                when (split_day_ahead_adjusted_load_obligation is not null or (split_rows is null
                    and day_ahead_adjusted_load_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_adjusted_load_obligation', 'dalocsum_subaccounts.day_ahead_adjusted_load_obligation']) }}
                    then coalesce(cast(split_day_ahead_adjusted_load_obligation as double), 0)
            end
            when 12 then case
                when (split_day_ahead_adjusted_net_interchange is not null or (split_rows is null
                    and day_ahead_adjusted_net_interchange is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_adjusted_net_interchange', 'dalocsum_subaccounts.day_ahead_adjusted_net_interchange']) }}
                    then coalesce(cast(split_day_ahead_adjusted_net_interchange as double), 0)
            end
            when 13 then case
                when (split_day_ahead_energy_charge_credit is not null or (split_rows is null
                    and day_ahead_energy_charge_credit is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_energy_charge_credit', 'dalocsum_subaccounts.day_ahead_energy_charge_credit']) }}
                    then coalesce(cast(split_day_ahead_energy_charge_credit as double), 0)
            end
            when 14 then case
                when (split_day_ahead_congestion_charge_credit is not null or (split_rows is null
                    and day_ahead_congestion_charge_credit is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_congestion_charge_credit', 'dalocsum_subaccounts.day_ahead_congestion_charge_credit']) }}
                    then coalesce(cast(split_day_ahead_congestion_charge_credit as double), 0)
            end
            when 15 then case
                when (split_day_ahead_loss_charge_credit is not null or (split_rows is null
                    and day_ahead_loss_charge_credit is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_loss_charge_credit', 'dalocsum_subaccounts.day_ahead_loss_charge_credit']) }}
                    then coalesce(cast(split_day_ahead_loss_charge_credit as double), 0)
            end
            when 16 then case
                when (split_day_ahead_cleared_asset_related_demand_bids is not null or (split_rows is null
                    and day_ahead_cleared_asset_related_demand_bids is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_cleared_asset_related_demand_bids', 'dalocsum_subaccounts.day_ahead_cleared_asset_related_demand_bids']) }}
                    then coalesce(cast(split_day_ahead_cleared_asset_related_demand_bids as double), 0)
            end
            when 17 then case
                when (split_day_ahead_load_obligation_for_charge_allocation is not null or (split_rows is null
                    and day_ahead_load_obligation_for_charge_allocation is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_load_obligation_for_charge_allocation', 'dalocsum_subaccounts.day_ahead_load_obligation_for_charge_allocation']) }}
                    then coalesce(cast(split_day_ahead_load_obligation_for_charge_allocation as double), 0)
            end
            when 18 then case
                when (split_day_ahead_demand_reduction is not null or (split_rows is null
                    and day_ahead_demand_reduction is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_demand_reduction', 'dalocsum_subaccounts.day_ahead_demand_reduction']) }}
                    then coalesce(cast(split_day_ahead_demand_reduction as double), 0)
            end
            when 19 then case
                when (split_day_ahead_demand_reduction_obligation is not null or (split_rows is null
                    and day_ahead_demand_reduction_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_demand_reduction_obligation', 'dalocsum_subaccounts.day_ahead_demand_reduction_obligation']) }}
                    then coalesce(cast(split_day_ahead_demand_reduction_obligation as double), 0)
            end
            when 20 then case
                when (split_day_ahead_cleared_sodera_load is not null or (split_rows is null
                    and day_ahead_cleared_sodera_load is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_cleared_sodera_load', 'dalocsum_subaccounts.day_ahead_cleared_sodera_load']) }}
                    then coalesce(cast(split_day_ahead_cleared_sodera_load as double), 0)
            end
            when 21 then case
                when (split_day_ahead_cleared_sodera_generation is not null or (split_rows is null
                    and day_ahead_cleared_sodera_generation is not null))
                    and not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_cleared_sodera_generation', 'dalocsum_subaccounts.day_ahead_cleared_sodera_generation']) }}
                    then coalesce(cast(split_day_ahead_cleared_sodera_generation as double), 0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 3 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 4 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 5 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 6 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 7 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 8 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 9 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 10 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 11 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 12 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 13 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 14 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 15 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 16 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 17 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 18 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 19 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 20 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 21 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
        end as tolerance
    from each_cell
    where case column_number
        when 1 then true
        when 2 then true
        when 3 then true
        when 4 then true
        when 5 then true
        when 6 then true
        when 7 then true
        when 8 then true
        when 9 then true
        when 10 then true
        when 11 then true
        when 12 then true
        when 13 then true
        when 14 then true
        when 15 then true
        when 16 then true
        when 17 then true
        when 18 then true
        when 19 then true
        when 20 then not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_cleared_sodera_load']) }}
        when 21
            then not {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_cleared_sodera_generation']) }}
    end
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'dalocsum_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Day Ahead Cleared Generation'
        when 2 then 'Day Ahead Cleared Increments'
        when 3 then 'Day Ahead Cleared Imports'
        when 4 then 'Day Ahead Generation Obligation'
        when 5 then 'Day Ahead Cleared Demand Bids'
        when 6 then 'Day Ahead Cleared Decrements'
        when 7 then 'Day Ahead Cleared Exports'
        when 8 then 'Day Ahead Load Obligation'
        when 9 then 'Day Ahead Internal Bilateral For Purchases'
        when 10 then 'Day Ahead Internal Bilateral For Sales'
        when 11 then 'Day Ahead Adjusted Load Obligation'
        when 12 then 'Day Ahead Adjusted Net Interchange'
        when 13 then 'Day Ahead Energy Charge / Credit'
        when 14 then 'Day Ahead Congestion Charge / Credit'
        when 15 then 'Day Ahead Loss Charge / Credit'
        when 16 then 'Day Ahead Cleared Asset Related Demand Bids'
        when 17 then 'Day Ahead Load Obligation For Charge Allocation'
        when 18 then 'Day Ahead Demand Reduction'
        when 19 then 'Day Ahead Demand Reduction Obligation'
        when 20 then 'Day Ahead Cleared SODERA Load'
        when 21 then 'Day Ahead Cleared SODERA Generation'
    end as column_name,
    source_line,
    operating_date,
    hour_ending,
    location_id as entity_id,
    location_name as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dalocsum_locations', coalesce(hour_ending, ''),
            coalesce(cast(location_id as string), ''))
    end as row_key,
    case column_number
        when 1 then false
        when 2 then false
        when 3 then false
        when 4 then false
        when 5 then false
        when 6 then false
        when 7 then false
        when 8 then false
        when 9 then false
        when 10 then false
        when 11 then false
        when 12 then false
        when 13 then true
        when 14 then true
        when 15 then true
        when 16 then false
        when 17 then false
        when 18 then false
        when 19 then false
        when 20 then false
        when 21 then false
    end as is_dollars,
    case column_number
        when 1 then cast(day_ahead_cleared_generation as decimal(30, 9))
        when 2 then cast(day_ahead_cleared_increments as decimal(30, 9))
        when 3 then cast(day_ahead_cleared_imports as decimal(30, 9))
        when 4 then cast(day_ahead_generation_obligation as decimal(30, 9))
        when 5 then cast(day_ahead_cleared_demand_bids as decimal(30, 9))
        when 6 then cast(day_ahead_cleared_decrements as decimal(30, 9))
        when 7 then cast(day_ahead_cleared_exports as decimal(30, 9))
        when 8 then cast(day_ahead_load_obligation as decimal(30, 9))
        when 9 then cast(day_ahead_internal_bilateral_for_purchases as decimal(30, 9))
        when 10 then cast(day_ahead_internal_bilateral_for_sales as decimal(30, 9))
        when 11 then cast(day_ahead_adjusted_load_obligation as decimal(30, 9))
        when 12 then cast(day_ahead_adjusted_net_interchange as decimal(30, 9))
        when 13 then cast(day_ahead_energy_charge_credit as decimal(30, 9))
        when 14 then cast(day_ahead_congestion_charge_credit as decimal(30, 9))
        when 15 then cast(day_ahead_loss_charge_credit as decimal(30, 9))
        when 16 then cast(day_ahead_cleared_asset_related_demand_bids as decimal(30, 9))
        when 17 then cast(day_ahead_load_obligation_for_charge_allocation as decimal(30, 9))
        when 18 then cast(day_ahead_demand_reduction as decimal(30, 9))
        when 19 then cast(day_ahead_demand_reduction_obligation as decimal(30, 9))
        when 20 then cast(day_ahead_cleared_sodera_load as decimal(30, 9))
        when 21 then cast(day_ahead_cleared_sodera_generation as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_cleared_generation, 0) as string), 'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_cleared_increments, 0) as string), 'null') || '}'
            when 3 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_cleared_imports, 0) as string), 'null') || '}'
            when 4 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_generation_obligation, 0) as string), 'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_cleared_demand_bids, 0) as string), 'null') || '}'
            when 6 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_cleared_decrements, 0) as string), 'null') || '}'
            when 7 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_cleared_exports, 0) as string), 'null') || '}'
            when 8 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_load_obligation, 0) as string), 'null') || '}'
            when 9 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_internal_bilateral_for_purchases, 0) as string),
                'null') || '}'
            when 10 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_internal_bilateral_for_sales, 0) as string), 'null')
                || '}'
            when 11 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_adjusted_load_obligation, 0) as string), 'null')
                || '}'
            when 12 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_adjusted_net_interchange, 0) as string), 'null')
                || '}'
            when 13 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_energy_charge_credit, 0) as string), 'null') || '}'
            when 14 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_congestion_charge_credit, 0) as string), 'null')
                || '}'
            when 15 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_loss_charge_credit, 0) as string), 'null') || '}'
            when 16 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_cleared_asset_related_demand_bids, 0) as string),
                'null') || '}'
            when 17 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_load_obligation_for_charge_allocation, 0) as string),
                'null') || '}'
            when 18 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_demand_reduction, 0) as string), 'null') || '}'
            when 19 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_demand_reduction_obligation, 0) as string), 'null')
                || '}'
            when 20 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_cleared_sodera_load, 0) as string), 'null') || '}'
            when 21 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_day_ahead_cleared_sodera_generation, 0) as string), 'null')
                || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
