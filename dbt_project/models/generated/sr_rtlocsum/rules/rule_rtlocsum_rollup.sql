-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Revenue Metered Generation; Scheduled Imports; Real Time
-- Generation Obligation; Revenue Metered Load; Scheduled Exports; Internal Bilateral For Load; Real Time Load
-- Obligation; Real Time Internal Bilateral For Market Purchases; Real Time Internal Bilateral For Market
-- Sales; Real Time Adjusted Load Obligation; Real Time Adjusted Net Interchange; Adjusted Net Interchange
-- Deviation; Real Time Energy Charge/Credit; Real Time Congestion Charge/Credit; Real Time Loss Charge/Credit;
-- Real Time Internal Bilateral For Market Purchases Impacting MLRLO; Real Time Internal Bilateral For Market
-- Sales Impacting MLRLO; Marginal Loss Revenue Load Obligation (MLRLO); Real Time Generation Obligation For
-- Charge Allocation; Real Time Load Obligation For Charge Allocation; Real Time Adjusted Net Interchange For
-- Charge Allocation; Real Time Demand Reduction Obligation; Real Time Load Obligation for Demand Reduction
-- Allocation; Demand Reduction Obligation Deviation; Real Time Demand Reduction Credit; Real Time Demand
-- Reduction Charge; Real Time SATOA Obligation.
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
            when count(revenue_metered_generation) = count(*) then sum(revenue_metered_generation)
        end as split_revenue_metered_generation,
        case when count(scheduled_imports) = count(*) then sum(scheduled_imports) end as split_scheduled_imports,
        case
            when count(real_time_generation_obligation) = count(*) then sum(real_time_generation_obligation)
        end as split_real_time_generation_obligation,
        case
            when count(revenue_metered_load) = count(*) then sum(revenue_metered_load)
        end as split_revenue_metered_load,
        case when count(scheduled_exports) = count(*) then sum(scheduled_exports) end as split_scheduled_exports,
        case
            when count(internal_bilateral_for_load) = count(*) then sum(internal_bilateral_for_load)
        end as split_internal_bilateral_for_load,
        case
            when count(real_time_load_obligation) = count(*) then sum(real_time_load_obligation)
        end as split_real_time_load_obligation,
        case
            when count(real_time_internal_bilateral_for_market_purchases) = count(*)
                then sum(real_time_internal_bilateral_for_market_purchases)
        end as split_real_time_internal_bilateral_for_market_purchases,
        case
            when count(real_time_internal_bilateral_for_market_sales) = count(*)
                then sum(real_time_internal_bilateral_for_market_sales)
        end as split_real_time_internal_bilateral_for_market_sales,
        case
            when count(real_time_adjusted_load_obligation) = count(*) then sum(real_time_adjusted_load_obligation)
        end as split_real_time_adjusted_load_obligation,
        case
            when count(real_time_adjusted_net_interchange) = count(*) then sum(real_time_adjusted_net_interchange)
        end as split_real_time_adjusted_net_interchange,
        case
            when count(adjusted_net_interchange_deviation) = count(*) then sum(adjusted_net_interchange_deviation)
        end as split_adjusted_net_interchange_deviation,
        case
            when count(real_time_energy_charge_credit) = count(*) then sum(real_time_energy_charge_credit)
        end as split_real_time_energy_charge_credit,
        case
            when count(real_time_congestion_charge_credit) = count(*) then sum(real_time_congestion_charge_credit)
        end as split_real_time_congestion_charge_credit,
        case
            when count(real_time_loss_charge_credit) = count(*) then sum(real_time_loss_charge_credit)
        end as split_real_time_loss_charge_credit,
        case
            when count(real_time_internal_bilateral_for_market_purchases_impacting_mlrlo) = count(*)
                then sum(real_time_internal_bilateral_for_market_purchases_impacting_mlrlo)
        end as split_real_time_internal_bilateral_for_market_purchases_impacting_mlrlo,
        case
            when count(real_time_internal_bilateral_for_market_sales_impacting_mlrlo) = count(*)
                then sum(real_time_internal_bilateral_for_market_sales_impacting_mlrlo)
        end as split_real_time_internal_bilateral_for_market_sales_impacting_mlrlo,
        case when count({{ quoted("mlrlo") }}) = count(*) then sum({{ quoted("mlrlo") }}) end as split_mlrlo,
        case
            when count(real_time_generation_obligation_for_charge_allocation) = count(*)
                then sum(real_time_generation_obligation_for_charge_allocation)
        end as split_real_time_generation_obligation_for_charge_allocation,
        case
            when count(real_time_load_obligation_for_charge_allocation) = count(*)
                then sum(real_time_load_obligation_for_charge_allocation)
        end as split_real_time_load_obligation_for_charge_allocation,
        case
            when count(real_time_adjusted_net_interchange_for_charge_allocation) = count(*)
                then sum(real_time_adjusted_net_interchange_for_charge_allocation)
        end as split_real_time_adjusted_net_interchange_for_charge_allocation,
        case
            when count(real_time_demand_reduction_obligation) = count(*)
                then sum(real_time_demand_reduction_obligation)
        end as split_real_time_demand_reduction_obligation,
        case
            when count(real_time_load_obligation_for_demand_reduction_allocation) = count(*)
                then sum(real_time_load_obligation_for_demand_reduction_allocation)
        end as split_real_time_load_obligation_for_demand_reduction_allocation,
        case
            when count(demand_reduction_obligation_deviation) = count(*)
                then sum(demand_reduction_obligation_deviation)
        end as split_demand_reduction_obligation_deviation,
        case
            when count(real_time_demand_reduction_credit) = count(*) then sum(real_time_demand_reduction_credit)
        end as split_real_time_demand_reduction_credit,
        case
            when count(real_time_demand_reduction_charge) = count(*) then sum(real_time_demand_reduction_charge)
        end as split_real_time_demand_reduction_charge,
        case
            when count(coalesce(real_time_satoa_obligation, 0)) = count(*)
                then sum(coalesce(real_time_satoa_obligation, 0))
        end as split_real_time_satoa_obligation
    from {{ ref('fct_rtlocsum_subaccounts') }}
    where version_id > {{ judged_through('audit_sr_rtlocsum') }}
    group by version_id, hour_ending, location_id
),

customer as (
    select *
    from {{ ref('fct_rtlocsum_locations') }}
    where version_id > {{ judged_through('audit_sr_rtlocsum') }} and version_id in (select split.version_id
        from split)
),

with_hours as (
    select distinct version_id from {{ ref('stg_rtlocsum_locations') }}
    where version_id > {{ judged_through('audit_sr_rtlocsum') }}
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        coalesce(customer.location_name, split.location_name) as location_name,
        customer.revenue_metered_generation,
        customer.scheduled_imports,
        customer.real_time_generation_obligation,
        customer.revenue_metered_load,
        customer.scheduled_exports,
        customer.internal_bilateral_for_load,
        customer.real_time_load_obligation,
        customer.real_time_internal_bilateral_for_market_purchases,
        customer.real_time_internal_bilateral_for_market_sales,
        customer.real_time_adjusted_load_obligation,
        customer.real_time_adjusted_net_interchange,
        customer.adjusted_net_interchange_deviation,
        customer.real_time_energy_charge_credit,
        customer.real_time_congestion_charge_credit,
        customer.real_time_loss_charge_credit,
        customer.real_time_internal_bilateral_for_market_purchases_impacting_mlrlo,
        customer.real_time_internal_bilateral_for_market_sales_impacting_mlrlo,
        customer.{{ quoted("mlrlo") }},
        customer.real_time_generation_obligation_for_charge_allocation,
        customer.real_time_load_obligation_for_charge_allocation,
        customer.real_time_adjusted_net_interchange_for_charge_allocation,
        customer.real_time_demand_reduction_obligation,
        customer.real_time_load_obligation_for_demand_reduction_allocation,
        customer.demand_reduction_obligation_deviation,
        customer.real_time_demand_reduction_credit,
        customer.real_time_demand_reduction_charge,
        customer.real_time_satoa_obligation,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.hour_ending, split.hour_ending) as hour_ending,
        coalesce(customer.location_id, split.location_id) as location_id,
        split.split_rows,
        split.split_revenue_metered_generation,
        split.split_scheduled_imports,
        split.split_real_time_generation_obligation,
        split.split_revenue_metered_load,
        split.split_scheduled_exports,
        split.split_internal_bilateral_for_load,
        split.split_real_time_load_obligation,
        split.split_real_time_internal_bilateral_for_market_purchases,
        split.split_real_time_internal_bilateral_for_market_sales,
        split.split_real_time_adjusted_load_obligation,
        split.split_real_time_adjusted_net_interchange,
        split.split_adjusted_net_interchange_deviation,
        split.split_real_time_energy_charge_credit,
        split.split_real_time_congestion_charge_credit,
        split.split_real_time_loss_charge_credit,
        split.split_real_time_internal_bilateral_for_market_purchases_impacting_mlrlo,
        split.split_real_time_internal_bilateral_for_market_sales_impacting_mlrlo,
        split.split_mlrlo,
        split.split_real_time_generation_obligation_for_charge_allocation,
        split.split_real_time_load_obligation_for_charge_allocation,
        split.split_real_time_adjusted_net_interchange_for_charge_allocation,
        split.split_real_time_demand_reduction_obligation,
        split.split_real_time_load_obligation_for_demand_reduction_allocation,
        split.split_demand_reduction_obligation_deviation,
        split.split_real_time_demand_reduction_credit,
        split.split_real_time_demand_reduction_charge,
        split.split_real_time_satoa_obligation,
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
        (1),  -- Revenue Metered Generation
        (2),  -- Scheduled Imports
        (3),  -- Real Time Generation Obligation
        (4),  -- Revenue Metered Load
        (5),  -- Scheduled Exports
        (6),  -- Internal Bilateral For Load
        (7),  -- Real Time Load Obligation
        (8),  -- Real Time Internal Bilateral For Market Purchases
        (9),  -- Real Time Internal Bilateral For Market Sales
        (10),  -- Real Time Adjusted Load Obligation
        (11),  -- Real Time Adjusted Net Interchange
        (12),  -- Adjusted Net Interchange Deviation
        (13),  -- Real Time Energy Charge/Credit
        (14),  -- Real Time Congestion Charge/Credit
        (15),  -- Real Time Loss Charge/Credit
        (16),  -- Real Time Internal Bilateral For Market Purchases Impacting MLRLO
        (17),  -- Real Time Internal Bilateral For Market Sales Impacting MLRLO
        (18),  -- Marginal Loss Revenue Load Obligation (MLRLO)
        (19),  -- Real Time Generation Obligation For Charge Allocation
        (20),  -- Real Time Load Obligation For Charge Allocation
        (21),  -- Real Time Adjusted Net Interchange For Charge Allocation
        (22),  -- Real Time Demand Reduction Obligation
        (23),  -- Real Time Load Obligation for Demand Reduction Allocation
        (24),  -- Demand Reduction Obligation Deviation
        (25),  -- Real Time Demand Reduction Credit
        (26),  -- Real Time Demand Reduction Charge
        (27)  -- Real Time SATOA Obligation
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(revenue_metered_generation as double)
            when 2 then cast(scheduled_imports as double)
            when 3 then cast(real_time_generation_obligation as double)
            when 4 then cast(revenue_metered_load as double)
            when 5 then cast(scheduled_exports as double)
            when 6 then cast(internal_bilateral_for_load as double)
            when 7 then cast(real_time_load_obligation as double)
            when 8 then cast(real_time_internal_bilateral_for_market_purchases as double)
            when 9 then cast(real_time_internal_bilateral_for_market_sales as double)
            when 10 then cast(real_time_adjusted_load_obligation as double)
            when 11 then cast(real_time_adjusted_net_interchange as double)
            when 12 then cast(adjusted_net_interchange_deviation as double)
            when 13 then cast(real_time_energy_charge_credit as double)
            when 14 then cast(real_time_congestion_charge_credit as double)
            when 15 then cast(real_time_loss_charge_credit as double)
            when 16 then cast(real_time_internal_bilateral_for_market_purchases_impacting_mlrlo as double)
            when 17 then cast(real_time_internal_bilateral_for_market_sales_impacting_mlrlo as double)
            when 18 then cast({{ quoted("mlrlo") }} as double)
            when 19 then cast(real_time_generation_obligation_for_charge_allocation as double)
            when 20 then cast(real_time_load_obligation_for_charge_allocation as double)
            when 21 then cast(real_time_adjusted_net_interchange_for_charge_allocation as double)
            when 22 then cast(real_time_demand_reduction_obligation as double)
            when 23 then cast(real_time_load_obligation_for_demand_reduction_allocation as double)
            when 24 then cast(demand_reduction_obligation_deviation as double)
            when 25 then cast(real_time_demand_reduction_credit as double)
            when 26 then cast(real_time_demand_reduction_charge as double)
            when 27 then cast(real_time_satoa_obligation as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_revenue_metered_generation is not null or (split_rows is null
                    and revenue_metered_generation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.revenue_metered_generation', 'rtlocsum_subaccounts.revenue_metered_generation']) }}
                    then coalesce(cast(split_revenue_metered_generation as double), 0)
            end
            when 2 then case
                when (split_scheduled_imports is not null or (split_rows is null and scheduled_imports is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.scheduled_imports', 'rtlocsum_subaccounts.scheduled_imports']) }}
                    then coalesce(cast(split_scheduled_imports as double), 0)
            end
            when 3 then case
                when (split_real_time_generation_obligation is not null or (split_rows is null
                    and real_time_generation_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_generation_obligation', 'rtlocsum_subaccounts.real_time_generation_obligation']) }}
                    then coalesce(cast(split_real_time_generation_obligation as double), 0)
            end
            when 4 then case
                when (split_revenue_metered_load is not null or (split_rows is null
                    and revenue_metered_load is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.revenue_metered_load', 'rtlocsum_subaccounts.revenue_metered_load']) }}
                    then coalesce(cast(split_revenue_metered_load as double), 0)
            end
            when 5 then case
                when (split_scheduled_exports is not null or (split_rows is null and scheduled_exports is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.scheduled_exports', 'rtlocsum_subaccounts.scheduled_exports']) }}
                    then coalesce(cast(split_scheduled_exports as double), 0)
            end
            when 6 then case
                when (split_internal_bilateral_for_load is not null or (split_rows is null
                    and internal_bilateral_for_load is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.internal_bilateral_for_load', 'rtlocsum_subaccounts.internal_bilateral_for_load']) }}
                    then coalesce(cast(split_internal_bilateral_for_load as double), 0)
            end
            when 7 then case
                when (split_real_time_load_obligation is not null or (split_rows is null
                    and real_time_load_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_load_obligation', 'rtlocsum_subaccounts.real_time_load_obligation']) }}
                    then coalesce(cast(split_real_time_load_obligation as double), 0)
            end
            when 8 then case
                when (split_real_time_internal_bilateral_for_market_purchases is not null or (split_rows is null
                    and real_time_internal_bilateral_for_market_purchases is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_internal_bilateral_for_market_purchases', 'rtlocsum_subaccounts.real_time_internal_bilateral_for_market_purchases']) }}
                    then coalesce(cast(split_real_time_internal_bilateral_for_market_purchases as double), 0)
            end
            when 9 then case
                when (split_real_time_internal_bilateral_for_market_sales is not null or (split_rows is null
                    and real_time_internal_bilateral_for_market_sales is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_internal_bilateral_for_market_sales', 'rtlocsum_subaccounts.real_time_internal_bilateral_for_market_sales']) }}
                    then coalesce(cast(split_real_time_internal_bilateral_for_market_sales as double), 0)
            end
            when 10 then case
                when (split_real_time_adjusted_load_obligation is not null or (split_rows is null
                    and real_time_adjusted_load_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_adjusted_load_obligation', 'rtlocsum_subaccounts.real_time_adjusted_load_obligation']) }}
                    then coalesce(cast(split_real_time_adjusted_load_obligation as double), 0)
            end
            when 11 then case
                when (split_real_time_adjusted_net_interchange is not null or (split_rows is null
                    and real_time_adjusted_net_interchange is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_adjusted_net_interchange', 'rtlocsum_subaccounts.real_time_adjusted_net_interchange']) }}
                    then coalesce(cast(split_real_time_adjusted_net_interchange as double), 0)
            end
            when 12 then case
                when (split_adjusted_net_interchange_deviation is not null or (split_rows is null
                    and adjusted_net_interchange_deviation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.adjusted_net_interchange_deviation', 'rtlocsum_subaccounts.adjusted_net_interchange_deviation']) }}
                    then coalesce(cast(split_adjusted_net_interchange_deviation as double), 0)
            end
            when 13 then case
                when (split_real_time_energy_charge_credit is not null or (split_rows is null
                    and real_time_energy_charge_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_energy_charge_credit', 'rtlocsum_subaccounts.real_time_energy_charge_credit']) }}
                    then coalesce(cast(split_real_time_energy_charge_credit as double), 0)
            end
            when 14 then case
                when (split_real_time_congestion_charge_credit is not null or (split_rows is null
                    and real_time_congestion_charge_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_congestion_charge_credit', 'rtlocsum_subaccounts.real_time_congestion_charge_credit']) }}
                    then coalesce(cast(split_real_time_congestion_charge_credit as double), 0)
            end
            when 15 then case
                when (split_real_time_loss_charge_credit is not null or (split_rows is null
                    and real_time_loss_charge_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_loss_charge_credit', 'rtlocsum_subaccounts.real_time_loss_charge_credit']) }}
                    then coalesce(cast(split_real_time_loss_charge_credit as double), 0)
            end
            when 16 then case
                when (split_real_time_internal_bilateral_for_market_purchases_impacting_mlrlo is not null
                    or (split_rows is null
                    and real_time_internal_bilateral_for_market_purchases_impacting_mlrlo is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_internal_bilateral_for_market_purchases_impacting_mlrlo', 'rtlocsum_subaccounts.real_time_internal_bilateral_for_market_purchases_impacting_mlrlo']) }}
                    then coalesce(cast(split_real_time_internal_bilateral_for_market_purchases_impacting_mlrlo as double),
                    0)
            end
            when 17 then case
                when (split_real_time_internal_bilateral_for_market_sales_impacting_mlrlo is not null
                    or (split_rows is null
                    and real_time_internal_bilateral_for_market_sales_impacting_mlrlo is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_internal_bilateral_for_market_sales_impacting_mlrlo', 'rtlocsum_subaccounts.real_time_internal_bilateral_for_market_sales_impacting_mlrlo']) }}
                    then coalesce(cast(split_real_time_internal_bilateral_for_market_sales_impacting_mlrlo as double),
                    0)
            end
            when 18 then case
                when (split_mlrlo is not null or (split_rows is null and {{ quoted("mlrlo") }} is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.mlrlo', 'rtlocsum_subaccounts.mlrlo']) }}
                    then coalesce(cast(split_mlrlo as double), 0)
            end
            when 19 then case
                when (split_real_time_generation_obligation_for_charge_allocation is not null or (split_rows is null
                    and real_time_generation_obligation_for_charge_allocation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_generation_obligation_for_charge_allocation', 'rtlocsum_subaccounts.real_time_generation_obligation_for_charge_allocation']) }}
                    then coalesce(cast(split_real_time_generation_obligation_for_charge_allocation as double), 0)
            end
            when 20 then case
                when (split_real_time_load_obligation_for_charge_allocation is not null or (split_rows is null
                    and real_time_load_obligation_for_charge_allocation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_load_obligation_for_charge_allocation', 'rtlocsum_subaccounts.real_time_load_obligation_for_charge_allocation']) }}
                    then coalesce(cast(split_real_time_load_obligation_for_charge_allocation as double), 0)
            end
            when 21 then case
                when (split_real_time_adjusted_net_interchange_for_charge_allocation is not null
                    or (split_rows is null
                    and real_time_adjusted_net_interchange_for_charge_allocation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_adjusted_net_interchange_for_charge_allocation', 'rtlocsum_subaccounts.real_time_adjusted_net_interchange_for_charge_allocation']) }}
                    then coalesce(cast(split_real_time_adjusted_net_interchange_for_charge_allocation as double), 0)
            end
            when 22 then case
                when (split_real_time_demand_reduction_obligation is not null or (split_rows is null
                    and real_time_demand_reduction_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_demand_reduction_obligation', 'rtlocsum_subaccounts.real_time_demand_reduction_obligation']) }}
                    then coalesce(cast(split_real_time_demand_reduction_obligation as double), 0)
            end
            when 23 then case
                when (split_real_time_load_obligation_for_demand_reduction_allocation is not null
                    or (split_rows is null
                    and real_time_load_obligation_for_demand_reduction_allocation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_load_obligation_for_demand_reduction_allocation', 'rtlocsum_subaccounts.real_time_load_obligation_for_demand_reduction_allocation']) }}
                    then coalesce(cast(split_real_time_load_obligation_for_demand_reduction_allocation as double),
                    0)
            end
            when 24 then case
                when (split_demand_reduction_obligation_deviation is not null or (split_rows is null
                    and demand_reduction_obligation_deviation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.demand_reduction_obligation_deviation', 'rtlocsum_subaccounts.demand_reduction_obligation_deviation']) }}
                    then coalesce(cast(split_demand_reduction_obligation_deviation as double), 0)
            end
            when 25 then case
                when (split_real_time_demand_reduction_credit is not null or (split_rows is null
                    and real_time_demand_reduction_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_demand_reduction_credit', 'rtlocsum_subaccounts.real_time_demand_reduction_credit']) }}
                    then coalesce(cast(split_real_time_demand_reduction_credit as double), 0)
            end
            when 26 then case
                when (split_real_time_demand_reduction_charge is not null or (split_rows is null
                    and real_time_demand_reduction_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_demand_reduction_charge', 'rtlocsum_subaccounts.real_time_demand_reduction_charge']) }}
                    then coalesce(cast(split_real_time_demand_reduction_charge as double), 0)
            end
            when 27 then case
                when (split_real_time_satoa_obligation is not null or (split_rows is null
                    and real_time_satoa_obligation is not null))
                    and not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_satoa_obligation', 'rtlocsum_subaccounts.real_time_satoa_obligation']) }}
                    then coalesce(cast(split_real_time_satoa_obligation as double), 0)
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
            when 22 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 23 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 24 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 25 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 26 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 27 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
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
        when 20 then true
        when 21 then true
        when 22
            then not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_demand_reduction_obligation']) }}
        when 23
            then not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_load_obligation_for_demand_reduction_allocation']) }}
        when 24
            then not {{ lacks_any('absent_columns', ['rtlocsum_locations.demand_reduction_obligation_deviation']) }}
        when 25
            then not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_demand_reduction_credit']) }}
        when 26
            then not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_demand_reduction_charge']) }}
        when 27 then not {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_satoa_obligation']) }}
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
    'rtlocsum_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Revenue Metered Generation'
        when 2 then 'Scheduled Imports'
        when 3 then 'Real Time Generation Obligation'
        when 4 then 'Revenue Metered Load'
        when 5 then 'Scheduled Exports'
        when 6 then 'Internal Bilateral For Load'
        when 7 then 'Real Time Load Obligation'
        when 8 then 'Real Time Internal Bilateral For Market Purchases'
        when 9 then 'Real Time Internal Bilateral For Market Sales'
        when 10 then 'Real Time Adjusted Load Obligation'
        when 11 then 'Real Time Adjusted Net Interchange'
        when 12 then 'Adjusted Net Interchange Deviation'
        when 13 then 'Real Time Energy Charge/Credit'
        when 14 then 'Real Time Congestion Charge/Credit'
        when 15 then 'Real Time Loss Charge/Credit'
        when 16 then 'Real Time Internal Bilateral For Market Purchases Impacting MLRLO'
        when 17 then 'Real Time Internal Bilateral For Market Sales Impacting MLRLO'
        when 18 then 'Marginal Loss Revenue Load Obligation (MLRLO)'
        when 19 then 'Real Time Generation Obligation For Charge Allocation'
        when 20 then 'Real Time Load Obligation For Charge Allocation'
        when 21 then 'Real Time Adjusted Net Interchange For Charge Allocation'
        when 22 then 'Real Time Demand Reduction Obligation'
        when 23 then 'Real Time Load Obligation for Demand Reduction Allocation'
        when 24 then 'Demand Reduction Obligation Deviation'
        when 25 then 'Real Time Demand Reduction Credit'
        when 26 then 'Real Time Demand Reduction Charge'
        when 27 then 'Real Time SATOA Obligation'
    end as column_name,
    source_line,
    operating_date,
    hour_ending,
    location_id as entity_id,
    location_name as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtlocsum_locations', coalesce(hour_ending, ''),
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
        when 22 then false
        when 23 then false
        when 24 then false
        when 25 then true
        when 26 then true
        when 27 then false
    end as is_dollars,
    case column_number
        when 1 then cast(revenue_metered_generation as decimal(30, 9))
        when 2 then cast(scheduled_imports as decimal(30, 9))
        when 3 then cast(real_time_generation_obligation as decimal(30, 9))
        when 4 then cast(revenue_metered_load as decimal(30, 9))
        when 5 then cast(scheduled_exports as decimal(30, 9))
        when 6 then cast(internal_bilateral_for_load as decimal(30, 9))
        when 7 then cast(real_time_load_obligation as decimal(30, 9))
        when 8 then cast(real_time_internal_bilateral_for_market_purchases as decimal(30, 9))
        when 9 then cast(real_time_internal_bilateral_for_market_sales as decimal(30, 9))
        when 10 then cast(real_time_adjusted_load_obligation as decimal(30, 9))
        when 11 then cast(real_time_adjusted_net_interchange as decimal(30, 9))
        when 12 then cast(adjusted_net_interchange_deviation as decimal(30, 9))
        when 13 then cast(real_time_energy_charge_credit as decimal(30, 9))
        when 14 then cast(real_time_congestion_charge_credit as decimal(30, 9))
        when 15 then cast(real_time_loss_charge_credit as decimal(30, 9))
        when 16 then cast(real_time_internal_bilateral_for_market_purchases_impacting_mlrlo as decimal(30, 9))
        when 17 then cast(real_time_internal_bilateral_for_market_sales_impacting_mlrlo as decimal(30, 9))
        when 18 then cast({{ quoted("mlrlo") }} as decimal(30, 9))
        when 19 then cast(real_time_generation_obligation_for_charge_allocation as decimal(30, 9))
        when 20 then cast(real_time_load_obligation_for_charge_allocation as decimal(30, 9))
        when 21 then cast(real_time_adjusted_net_interchange_for_charge_allocation as decimal(30, 9))
        when 22 then cast(real_time_demand_reduction_obligation as decimal(30, 9))
        when 23 then cast(real_time_load_obligation_for_demand_reduction_allocation as decimal(30, 9))
        when 24 then cast(demand_reduction_obligation_deviation as decimal(30, 9))
        when 25 then cast(real_time_demand_reduction_credit as decimal(30, 9))
        when 26 then cast(real_time_demand_reduction_charge as decimal(30, 9))
        when 27 then cast(real_time_satoa_obligation as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_revenue_metered_generation, 0) as string), 'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_scheduled_imports,
                0) as string), 'null') || '}'
            when 3 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_generation_obligation, 0) as string), 'null') || '}'
            when 4 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_revenue_metered_load, 0) as string), 'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_scheduled_exports,
                0) as string), 'null') || '}'
            when 6 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_internal_bilateral_for_load, 0) as string), 'null') || '}'
            when 7 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_load_obligation, 0) as string), 'null') || '}'
            when 8 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_internal_bilateral_for_market_purchases,
                0) as string), 'null') || '}'
            when 9 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_internal_bilateral_for_market_sales, 0) as string),
                'null') || '}'
            when 10 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_adjusted_load_obligation, 0) as string), 'null')
                || '}'
            when 11 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_adjusted_net_interchange, 0) as string), 'null')
                || '}'
            when 12 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_adjusted_net_interchange_deviation, 0) as string), 'null')
                || '}'
            when 13 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_energy_charge_credit, 0) as string), 'null') || '}'
            when 14 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_congestion_charge_credit, 0) as string), 'null')
                || '}'
            when 15 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_loss_charge_credit, 0) as string), 'null') || '}'
            when 16 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_internal_bilateral_for_market_purchases_impacting_mlrlo,
                0) as string), 'null') || '}'
            when 17 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_internal_bilateral_for_market_sales_impacting_mlrlo,
                0) as string), 'null') || '}'
            when 18 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_mlrlo,
                0) as string), 'null') || '}'
            when 19 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_generation_obligation_for_charge_allocation,
                0) as string), 'null') || '}'
            when 20 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_load_obligation_for_charge_allocation, 0) as string),
                'null') || '}'
            when 21 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_adjusted_net_interchange_for_charge_allocation,
                0) as string), 'null') || '}'
            when 22 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_demand_reduction_obligation, 0) as string), 'null')
                || '}'
            when 23 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_load_obligation_for_demand_reduction_allocation,
                0) as string), 'null') || '}'
            when 24 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_demand_reduction_obligation_deviation, 0) as string), 'null')
                || '}'
            when 25 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_demand_reduction_credit, 0) as string), 'null') || '}'
            when 26 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_demand_reduction_charge, 0) as string), 'null') || '}'
            when 27 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_satoa_obligation, 0) as string), 'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
