-- Generated from the report file of SR_DALOCSUM. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    fact.location_id as entity_id,
    fact.location_name as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'dalocsum_locations', coalesce(fact.hour_ending, ''),
        coalesce(cast(fact.location_id as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'Location ID' then 'text'
        when 'Location Name' then 'text'
        when 'Location Type' then 'text'
        when 'Day Ahead Cleared Generation' then 'mw'
        when 'Day Ahead Cleared Increments' then 'mw'
        when 'Day Ahead Cleared Imports' then 'mw'
        when 'Day Ahead Generation Obligation' then 'mw'
        when 'Day Ahead Cleared Demand Bids' then 'mw'
        when 'Day Ahead Cleared Decrements' then 'mw'
        when 'Day Ahead Cleared Exports' then 'mw'
        when 'Day Ahead Load Obligation' then 'mw'
        when 'Day Ahead Internal Bilateral For Purchases' then 'mw'
        when 'Day Ahead Internal Bilateral For Sales' then 'mw'
        when 'Day Ahead Adjusted Load Obligation' then 'mw'
        when 'Day Ahead Adjusted Net Interchange' then 'mw'
        when 'Day Ahead Energy Component' then 'price'
        when 'Day Ahead Congestion Component' then 'price'
        when 'Day Ahead Marginal Loss Component' then 'price'
        when 'Day Ahead Energy Charge / Credit' then 'dollars'
        when 'Day Ahead Congestion Charge / Credit' then 'dollars'
        when 'Day Ahead Loss Charge / Credit' then 'dollars'
        when 'Day Ahead Cleared Asset Related Demand Bids' then 'mw'
        when 'Day Ahead Load Obligation For Charge Allocation' then 'mw'
        when 'Day Ahead Demand Reduction' then 'mw'
        when 'Day Ahead Demand Reduction Obligation' then 'mw'
        when 'Day Ahead Cleared SODERA Load' then 'mw'
        when 'Day Ahead Cleared SODERA Generation' then 'mw'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'dalocsum_locations.hour_ending'
        when 'Location ID' then 'dalocsum_locations.location_id'
        when 'Location Name' then 'dalocsum_locations.location_name'
        when 'Location Type' then 'dalocsum_locations.location_type'
        when 'Day Ahead Cleared Generation' then 'dalocsum_locations.day_ahead_cleared_generation'
        when 'Day Ahead Cleared Increments' then 'dalocsum_locations.day_ahead_cleared_increments'
        when 'Day Ahead Cleared Imports' then 'dalocsum_locations.day_ahead_cleared_imports'
        when 'Day Ahead Generation Obligation' then 'dalocsum_locations.day_ahead_generation_obligation'
        when 'Day Ahead Cleared Demand Bids' then 'dalocsum_locations.day_ahead_cleared_demand_bids'
        when 'Day Ahead Cleared Decrements' then 'dalocsum_locations.day_ahead_cleared_decrements'
        when 'Day Ahead Cleared Exports' then 'dalocsum_locations.day_ahead_cleared_exports'
        when 'Day Ahead Load Obligation' then 'dalocsum_locations.day_ahead_load_obligation'
        when 'Day Ahead Internal Bilateral For Purchases'
            then 'dalocsum_locations.day_ahead_internal_bilateral_for_purchases'
        when 'Day Ahead Internal Bilateral For Sales'
            then 'dalocsum_locations.day_ahead_internal_bilateral_for_sales'
        when 'Day Ahead Adjusted Load Obligation' then 'dalocsum_locations.day_ahead_adjusted_load_obligation'
        when 'Day Ahead Adjusted Net Interchange' then 'dalocsum_locations.day_ahead_adjusted_net_interchange'
        when 'Day Ahead Energy Component' then 'dalocsum_locations.day_ahead_energy_component'
        when 'Day Ahead Congestion Component' then 'dalocsum_locations.day_ahead_congestion_component'
        when 'Day Ahead Marginal Loss Component' then 'dalocsum_locations.day_ahead_marginal_loss_component'
        when 'Day Ahead Energy Charge / Credit' then 'dalocsum_locations.day_ahead_energy_charge_credit'
        when 'Day Ahead Congestion Charge / Credit' then 'dalocsum_locations.day_ahead_congestion_charge_credit'
        when 'Day Ahead Loss Charge / Credit' then 'dalocsum_locations.day_ahead_loss_charge_credit'
        when 'Day Ahead Cleared Asset Related Demand Bids'
            then 'dalocsum_locations.day_ahead_cleared_asset_related_demand_bids'
        when 'Day Ahead Load Obligation For Charge Allocation'
            then 'dalocsum_locations.day_ahead_load_obligation_for_charge_allocation'
        when 'Day Ahead Demand Reduction' then 'dalocsum_locations.day_ahead_demand_reduction'
        when 'Day Ahead Demand Reduction Obligation'
            then 'dalocsum_locations.day_ahead_demand_reduction_obligation'
        when 'Day Ahead Cleared SODERA Load' then 'dalocsum_locations.day_ahead_cleared_sodera_load'
        when 'Day Ahead Cleared SODERA Generation' then 'dalocsum_locations.day_ahead_cleared_sodera_generation'
    end as full_name,
    case own.column_name
        when 'Day Ahead Cleared Generation' then cast(fact.day_ahead_cleared_generation as decimal(30, 9))
        when 'Day Ahead Cleared Increments' then cast(fact.day_ahead_cleared_increments as decimal(30, 9))
        when 'Day Ahead Cleared Imports' then cast(fact.day_ahead_cleared_imports as decimal(30, 9))
        when 'Day Ahead Generation Obligation' then cast(fact.day_ahead_generation_obligation as decimal(30, 9))
        when 'Day Ahead Cleared Demand Bids' then cast(fact.day_ahead_cleared_demand_bids as decimal(30, 9))
        when 'Day Ahead Cleared Decrements' then cast(fact.day_ahead_cleared_decrements as decimal(30, 9))
        when 'Day Ahead Cleared Exports' then cast(fact.day_ahead_cleared_exports as decimal(30, 9))
        when 'Day Ahead Load Obligation' then cast(fact.day_ahead_load_obligation as decimal(30, 9))
        when 'Day Ahead Internal Bilateral For Purchases'
            then cast(fact.day_ahead_internal_bilateral_for_purchases as decimal(30, 9))
        when 'Day Ahead Internal Bilateral For Sales'
            then cast(fact.day_ahead_internal_bilateral_for_sales as decimal(30, 9))
        when 'Day Ahead Adjusted Load Obligation'
            then cast(fact.day_ahead_adjusted_load_obligation as decimal(30, 9))
        when 'Day Ahead Adjusted Net Interchange'
            then cast(fact.day_ahead_adjusted_net_interchange as decimal(30, 9))
        when 'Day Ahead Energy Component' then cast(fact.day_ahead_energy_component as decimal(30, 9))
        when 'Day Ahead Congestion Component' then cast(fact.day_ahead_congestion_component as decimal(30, 9))
        when 'Day Ahead Marginal Loss Component'
            then cast(fact.day_ahead_marginal_loss_component as decimal(30, 9))
        when 'Day Ahead Energy Charge / Credit' then cast(fact.day_ahead_energy_charge_credit as decimal(30, 9))
        when 'Day Ahead Congestion Charge / Credit'
            then cast(fact.day_ahead_congestion_charge_credit as decimal(30, 9))
        when 'Day Ahead Loss Charge / Credit' then cast(fact.day_ahead_loss_charge_credit as decimal(30, 9))
        when 'Day Ahead Cleared Asset Related Demand Bids'
            then cast(fact.day_ahead_cleared_asset_related_demand_bids as decimal(30, 9))
        when 'Day Ahead Load Obligation For Charge Allocation'
            then cast(fact.day_ahead_load_obligation_for_charge_allocation as decimal(30, 9))
        when 'Day Ahead Demand Reduction' then cast(fact.day_ahead_demand_reduction as decimal(30, 9))
        when 'Day Ahead Demand Reduction Obligation'
            then cast(fact.day_ahead_demand_reduction_obligation as decimal(30, 9))
        when 'Day Ahead Cleared SODERA Load' then cast(fact.day_ahead_cleared_sodera_load as decimal(30, 9))
        when 'Day Ahead Cleared SODERA Generation'
            then cast(fact.day_ahead_cleared_sodera_generation as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Day Ahead Cleared Generation' then cast(fact.day_ahead_cleared_generation as double)
        when 'Day Ahead Cleared Increments' then cast(fact.day_ahead_cleared_increments as double)
        when 'Day Ahead Cleared Imports' then cast(fact.day_ahead_cleared_imports as double)
        when 'Day Ahead Generation Obligation' then cast(fact.day_ahead_generation_obligation as double)
        when 'Day Ahead Cleared Demand Bids' then cast(fact.day_ahead_cleared_demand_bids as double)
        when 'Day Ahead Cleared Decrements' then cast(fact.day_ahead_cleared_decrements as double)
        when 'Day Ahead Cleared Exports' then cast(fact.day_ahead_cleared_exports as double)
        when 'Day Ahead Load Obligation' then cast(fact.day_ahead_load_obligation as double)
        when 'Day Ahead Internal Bilateral For Purchases'
            then cast(fact.day_ahead_internal_bilateral_for_purchases as double)
        when 'Day Ahead Internal Bilateral For Sales'
            then cast(fact.day_ahead_internal_bilateral_for_sales as double)
        when 'Day Ahead Adjusted Load Obligation' then cast(fact.day_ahead_adjusted_load_obligation as double)
        when 'Day Ahead Adjusted Net Interchange' then cast(fact.day_ahead_adjusted_net_interchange as double)
        when 'Day Ahead Energy Component' then cast(fact.day_ahead_energy_component as double)
        when 'Day Ahead Congestion Component' then cast(fact.day_ahead_congestion_component as double)
        when 'Day Ahead Marginal Loss Component' then cast(fact.day_ahead_marginal_loss_component as double)
        when 'Day Ahead Energy Charge / Credit' then cast(fact.day_ahead_energy_charge_credit as double)
        when 'Day Ahead Congestion Charge / Credit' then cast(fact.day_ahead_congestion_charge_credit as double)
        when 'Day Ahead Loss Charge / Credit' then cast(fact.day_ahead_loss_charge_credit as double)
        when 'Day Ahead Cleared Asset Related Demand Bids'
            then cast(fact.day_ahead_cleared_asset_related_demand_bids as double)
        when 'Day Ahead Load Obligation For Charge Allocation'
            then cast(fact.day_ahead_load_obligation_for_charge_allocation as double)
        when 'Day Ahead Demand Reduction' then cast(fact.day_ahead_demand_reduction as double)
        when 'Day Ahead Demand Reduction Obligation'
            then cast(fact.day_ahead_demand_reduction_obligation as double)
        when 'Day Ahead Cleared SODERA Load' then cast(fact.day_ahead_cleared_sodera_load as double)
        when 'Day Ahead Cleared SODERA Generation' then cast(fact.day_ahead_cleared_sodera_generation as double)
    end as figure,
    case own.column_name
        when 'Day Ahead Cleared Generation' then cast(0.0005 as double)
        when 'Day Ahead Cleared Increments' then cast(0.0005 as double)
        when 'Day Ahead Cleared Imports' then cast(0.0005 as double)
        when 'Day Ahead Generation Obligation' then cast(0.0005 as double)
        when 'Day Ahead Cleared Demand Bids' then cast(0.0005 as double)
        when 'Day Ahead Cleared Decrements' then cast(0.0005 as double)
        when 'Day Ahead Cleared Exports' then cast(0.0005 as double)
        when 'Day Ahead Load Obligation' then cast(0.0005 as double)
        when 'Day Ahead Internal Bilateral For Purchases' then cast(0.0005 as double)
        when 'Day Ahead Internal Bilateral For Sales' then cast(0.0005 as double)
        when 'Day Ahead Adjusted Load Obligation' then cast(0.0005 as double)
        when 'Day Ahead Adjusted Net Interchange' then cast(0.0005 as double)
        when 'Day Ahead Energy Component' then cast(0 as double)
        when 'Day Ahead Congestion Component' then cast(0 as double)
        when 'Day Ahead Marginal Loss Component' then cast(0 as double)
        when 'Day Ahead Energy Charge / Credit' then cast(0.005 as double)
        when 'Day Ahead Congestion Charge / Credit' then cast(0.005 as double)
        when 'Day Ahead Loss Charge / Credit' then cast(0.005 as double)
        when 'Day Ahead Cleared Asset Related Demand Bids' then cast(0.0005 as double)
        when 'Day Ahead Load Obligation For Charge Allocation' then cast(0.0005 as double)
        when 'Day Ahead Demand Reduction' then cast(0.0005 as double)
        when 'Day Ahead Demand Reduction Obligation' then cast(0.0005 as double)
        when 'Day Ahead Cleared SODERA Load' then cast(0.0005 as double)
        when 'Day Ahead Cleared SODERA Generation' then cast(0.0005 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.hour_ending as string)
        when 'Location ID' then cast(fact.location_id as string)
        when 'Location Name' then cast(fact.location_name as string)
        when 'Location Type' then cast(fact.location_type as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_dalocsum_locations'), 'dalocsum_locations', "fact.location_id", "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Location ID', 'Location Name', 'Location Type',
        'Day Ahead Cleared Generation', 'Day Ahead Cleared Increments', 'Day Ahead Cleared Imports',
        'Day Ahead Generation Obligation', 'Day Ahead Cleared Demand Bids', 'Day Ahead Cleared Decrements',
        'Day Ahead Cleared Exports', 'Day Ahead Load Obligation', 'Day Ahead Internal Bilateral For Purchases',
        'Day Ahead Internal Bilateral For Sales', 'Day Ahead Adjusted Load Obligation',
        'Day Ahead Adjusted Net Interchange', 'Day Ahead Energy Component', 'Day Ahead Congestion Component',
        'Day Ahead Marginal Loss Component', 'Day Ahead Energy Charge / Credit',
        'Day Ahead Congestion Charge / Credit', 'Day Ahead Loss Charge / Credit',
        'Day Ahead Cleared Asset Related Demand Bids', 'Day Ahead Load Obligation For Charge Allocation',
        'Day Ahead Demand Reduction', 'Day Ahead Demand Reduction Obligation', 'Day Ahead Cleared SODERA Load',
        'Day Ahead Cleared SODERA Generation')
    and {{ is_within("fact.location_id", "Location ID") }}
