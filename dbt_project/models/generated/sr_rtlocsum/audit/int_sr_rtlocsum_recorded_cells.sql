-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    fact.location_id as entity_id,
    fact.location_name as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'rtlocsum_locations', coalesce(fact.hour_ending, ''),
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
        when 'Revenue Metered Generation' then 'mw'
        when 'Scheduled Imports' then 'mw'
        when 'Revenue Metered Load' then 'mw'
        when 'Scheduled Exports' then 'mw'
        when 'Internal Bilateral For Load' then 'mw'
        when 'Real Time Internal Bilateral For Market Purchases' then 'mw'
        when 'Real Time Internal Bilateral For Market Sales' then 'mw'
        when 'Real Time Internal Bilateral For Market Purchases Impacting MLRLO' then 'mw'
        when 'Real Time Internal Bilateral For Market Sales Impacting MLRLO' then 'mw'
        when 'Real Time Generation Obligation For Charge Allocation' then 'mw'
        when 'Real Time Load Obligation For Charge Allocation' then 'mw'
        when 'Real Time Adjusted Net Interchange For Charge Allocation' then 'mw'
        when 'Adjusted Net Interchange Deviation' then 'mw'
        when 'Real Time Energy Component' then 'price'
        when 'Real Time Congestion Component' then 'price'
        when 'Real Time Marginal Loss Component' then 'price'
        when 'Real Time Generation Obligation' then 'mw'
        when 'Real Time Load Obligation' then 'mw'
        when 'Real Time Adjusted Load Obligation' then 'mw'
        when 'Real Time Adjusted Net Interchange' then 'mw'
        when 'Marginal Loss Revenue Load Obligation (MLRLO)' then 'mw'
        when 'Real Time Energy Charge/Credit' then 'dollars'
        when 'Real Time Congestion Charge/Credit' then 'dollars'
        when 'Real Time Loss Charge/Credit' then 'dollars'
        when 'Real Time Demand Reduction Obligation' then 'mw'
        when 'Real Time Load Obligation for Demand Reduction Allocation' then 'mw'
        when 'Demand Reduction Obligation Deviation' then 'mw'
        when 'Real Time Demand Reduction Credit' then 'dollars'
        when 'Real Time Demand Reduction Charge' then 'dollars'
        when 'Real Time SATOA Obligation' then 'mw'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'rtlocsum_locations.hour_ending'
        when 'Location ID' then 'rtlocsum_locations.location_id'
        when 'Location Name' then 'rtlocsum_locations.location_name'
        when 'Location Type' then 'rtlocsum_locations.location_type'
        when 'Revenue Metered Generation' then 'rtlocsum_locations.revenue_metered_generation'
        when 'Scheduled Imports' then 'rtlocsum_locations.scheduled_imports'
        when 'Revenue Metered Load' then 'rtlocsum_locations.revenue_metered_load'
        when 'Scheduled Exports' then 'rtlocsum_locations.scheduled_exports'
        when 'Internal Bilateral For Load' then 'rtlocsum_locations.internal_bilateral_for_load'
        when 'Real Time Internal Bilateral For Market Purchases'
            then 'rtlocsum_locations.real_time_internal_bilateral_for_market_purchases'
        when 'Real Time Internal Bilateral For Market Sales'
            then 'rtlocsum_locations.real_time_internal_bilateral_for_market_sales'
        when 'Real Time Internal Bilateral For Market Purchases Impacting MLRLO'
            then 'rtlocsum_locations.real_time_internal_bilateral_for_market_purchases_impacting_mlrlo'
        when 'Real Time Internal Bilateral For Market Sales Impacting MLRLO'
            then 'rtlocsum_locations.real_time_internal_bilateral_for_market_sales_impacting_mlrlo'
        when 'Real Time Generation Obligation For Charge Allocation'
            then 'rtlocsum_locations.real_time_generation_obligation_for_charge_allocation'
        when 'Real Time Load Obligation For Charge Allocation'
            then 'rtlocsum_locations.real_time_load_obligation_for_charge_allocation'
        when 'Real Time Adjusted Net Interchange For Charge Allocation'
            then 'rtlocsum_locations.real_time_adjusted_net_interchange_for_charge_allocation'
        when 'Adjusted Net Interchange Deviation' then 'rtlocsum_locations.adjusted_net_interchange_deviation'
        when 'Real Time Energy Component' then 'rtlocsum_locations.real_time_energy_component'
        when 'Real Time Congestion Component' then 'rtlocsum_locations.real_time_congestion_component'
        when 'Real Time Marginal Loss Component' then 'rtlocsum_locations.real_time_marginal_loss_component'
        when 'Real Time Generation Obligation' then 'rtlocsum_locations.real_time_generation_obligation'
        when 'Real Time Load Obligation' then 'rtlocsum_locations.real_time_load_obligation'
        when 'Real Time Adjusted Load Obligation' then 'rtlocsum_locations.real_time_adjusted_load_obligation'
        when 'Real Time Adjusted Net Interchange' then 'rtlocsum_locations.real_time_adjusted_net_interchange'
        when 'Marginal Loss Revenue Load Obligation (MLRLO)' then 'rtlocsum_locations.mlrlo'
        when 'Real Time Energy Charge/Credit' then 'rtlocsum_locations.real_time_energy_charge_credit'
        when 'Real Time Congestion Charge/Credit' then 'rtlocsum_locations.real_time_congestion_charge_credit'
        when 'Real Time Loss Charge/Credit' then 'rtlocsum_locations.real_time_loss_charge_credit'
        when 'Real Time Demand Reduction Obligation'
            then 'rtlocsum_locations.real_time_demand_reduction_obligation'
        when 'Real Time Load Obligation for Demand Reduction Allocation'
            then 'rtlocsum_locations.real_time_load_obligation_for_demand_reduction_allocation'
        when 'Demand Reduction Obligation Deviation'
            then 'rtlocsum_locations.demand_reduction_obligation_deviation'
        when 'Real Time Demand Reduction Credit' then 'rtlocsum_locations.real_time_demand_reduction_credit'
        when 'Real Time Demand Reduction Charge' then 'rtlocsum_locations.real_time_demand_reduction_charge'
        when 'Real Time SATOA Obligation' then 'rtlocsum_locations.real_time_satoa_obligation'
    end as full_name,
    case own.column_name
        when 'Revenue Metered Generation' then cast(fact.revenue_metered_generation as decimal(30, 9))
        when 'Scheduled Imports' then cast(fact.scheduled_imports as decimal(30, 9))
        when 'Revenue Metered Load' then cast(fact.revenue_metered_load as decimal(30, 9))
        when 'Scheduled Exports' then cast(fact.scheduled_exports as decimal(30, 9))
        when 'Internal Bilateral For Load' then cast(fact.internal_bilateral_for_load as decimal(30, 9))
        when 'Real Time Internal Bilateral For Market Purchases'
            then cast(fact.real_time_internal_bilateral_for_market_purchases as decimal(30, 9))
        when 'Real Time Internal Bilateral For Market Sales'
            then cast(fact.real_time_internal_bilateral_for_market_sales as decimal(30, 9))
        when 'Real Time Internal Bilateral For Market Purchases Impacting MLRLO'
            then cast(fact.real_time_internal_bilateral_for_market_purchases_impacting_mlrlo as decimal(30, 9))
        when 'Real Time Internal Bilateral For Market Sales Impacting MLRLO'
            then cast(fact.real_time_internal_bilateral_for_market_sales_impacting_mlrlo as decimal(30, 9))
        when 'Real Time Generation Obligation For Charge Allocation'
            then cast(fact.real_time_generation_obligation_for_charge_allocation as decimal(30, 9))
        when 'Real Time Load Obligation For Charge Allocation'
            then cast(fact.real_time_load_obligation_for_charge_allocation as decimal(30, 9))
        when 'Real Time Adjusted Net Interchange For Charge Allocation'
            then cast(fact.real_time_adjusted_net_interchange_for_charge_allocation as decimal(30, 9))
        when 'Adjusted Net Interchange Deviation'
            then cast(fact.adjusted_net_interchange_deviation as decimal(30, 9))
        when 'Real Time Energy Component' then cast(fact.real_time_energy_component as decimal(30, 9))
        when 'Real Time Congestion Component' then cast(fact.real_time_congestion_component as decimal(30, 9))
        when 'Real Time Marginal Loss Component'
            then cast(fact.real_time_marginal_loss_component as decimal(30, 9))
        when 'Real Time Generation Obligation' then cast(fact.real_time_generation_obligation as decimal(30, 9))
        when 'Real Time Load Obligation' then cast(fact.real_time_load_obligation as decimal(30, 9))
        when 'Real Time Adjusted Load Obligation'
            then cast(fact.real_time_adjusted_load_obligation as decimal(30, 9))
        when 'Real Time Adjusted Net Interchange'
            then cast(fact.real_time_adjusted_net_interchange as decimal(30, 9))
        when 'Marginal Loss Revenue Load Obligation (MLRLO)'
            then cast(fact.{{ quoted("mlrlo") }} as decimal(30, 9))
        when 'Real Time Energy Charge/Credit' then cast(fact.real_time_energy_charge_credit as decimal(30, 9))
        when 'Real Time Congestion Charge/Credit'
            then cast(fact.real_time_congestion_charge_credit as decimal(30, 9))
        when 'Real Time Loss Charge/Credit' then cast(fact.real_time_loss_charge_credit as decimal(30, 9))
        when 'Real Time Demand Reduction Obligation'
            then cast(fact.real_time_demand_reduction_obligation as decimal(30, 9))
        when 'Real Time Load Obligation for Demand Reduction Allocation'
            then cast(fact.real_time_load_obligation_for_demand_reduction_allocation as decimal(30, 9))
        when 'Demand Reduction Obligation Deviation'
            then cast(fact.demand_reduction_obligation_deviation as decimal(30, 9))
        when 'Real Time Demand Reduction Credit'
            then cast(fact.real_time_demand_reduction_credit as decimal(30, 9))
        when 'Real Time Demand Reduction Charge'
            then cast(fact.real_time_demand_reduction_charge as decimal(30, 9))
        when 'Real Time SATOA Obligation' then cast(fact.real_time_satoa_obligation as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Revenue Metered Generation' then cast(fact.revenue_metered_generation as double)
        when 'Scheduled Imports' then cast(fact.scheduled_imports as double)
        when 'Revenue Metered Load' then cast(fact.revenue_metered_load as double)
        when 'Scheduled Exports' then cast(fact.scheduled_exports as double)
        when 'Internal Bilateral For Load' then cast(fact.internal_bilateral_for_load as double)
        when 'Real Time Internal Bilateral For Market Purchases'
            then cast(fact.real_time_internal_bilateral_for_market_purchases as double)
        when 'Real Time Internal Bilateral For Market Sales'
            then cast(fact.real_time_internal_bilateral_for_market_sales as double)
        when 'Real Time Internal Bilateral For Market Purchases Impacting MLRLO'
            then cast(fact.real_time_internal_bilateral_for_market_purchases_impacting_mlrlo as double)
        when 'Real Time Internal Bilateral For Market Sales Impacting MLRLO'
            then cast(fact.real_time_internal_bilateral_for_market_sales_impacting_mlrlo as double)
        when 'Real Time Generation Obligation For Charge Allocation'
            then cast(fact.real_time_generation_obligation_for_charge_allocation as double)
        when 'Real Time Load Obligation For Charge Allocation'
            then cast(fact.real_time_load_obligation_for_charge_allocation as double)
        when 'Real Time Adjusted Net Interchange For Charge Allocation'
            then cast(fact.real_time_adjusted_net_interchange_for_charge_allocation as double)
        when 'Adjusted Net Interchange Deviation' then cast(fact.adjusted_net_interchange_deviation as double)
        when 'Real Time Energy Component' then cast(fact.real_time_energy_component as double)
        when 'Real Time Congestion Component' then cast(fact.real_time_congestion_component as double)
        when 'Real Time Marginal Loss Component' then cast(fact.real_time_marginal_loss_component as double)
        when 'Real Time Generation Obligation' then cast(fact.real_time_generation_obligation as double)
        when 'Real Time Load Obligation' then cast(fact.real_time_load_obligation as double)
        when 'Real Time Adjusted Load Obligation' then cast(fact.real_time_adjusted_load_obligation as double)
        when 'Real Time Adjusted Net Interchange' then cast(fact.real_time_adjusted_net_interchange as double)
        when 'Marginal Loss Revenue Load Obligation (MLRLO)' then cast(fact.{{ quoted("mlrlo") }} as double)
        when 'Real Time Energy Charge/Credit' then cast(fact.real_time_energy_charge_credit as double)
        when 'Real Time Congestion Charge/Credit' then cast(fact.real_time_congestion_charge_credit as double)
        when 'Real Time Loss Charge/Credit' then cast(fact.real_time_loss_charge_credit as double)
        when 'Real Time Demand Reduction Obligation'
            then cast(fact.real_time_demand_reduction_obligation as double)
        when 'Real Time Load Obligation for Demand Reduction Allocation'
            then cast(fact.real_time_load_obligation_for_demand_reduction_allocation as double)
        when 'Demand Reduction Obligation Deviation'
            then cast(fact.demand_reduction_obligation_deviation as double)
        when 'Real Time Demand Reduction Credit' then cast(fact.real_time_demand_reduction_credit as double)
        when 'Real Time Demand Reduction Charge' then cast(fact.real_time_demand_reduction_charge as double)
        when 'Real Time SATOA Obligation' then cast(fact.real_time_satoa_obligation as double)
    end as figure,
    case own.column_name
        when 'Revenue Metered Generation' then cast(0.0005 as double)
        when 'Scheduled Imports' then cast(0.0005 as double)
        when 'Revenue Metered Load' then cast(0.0005 as double)
        when 'Scheduled Exports' then cast(0.0005 as double)
        when 'Internal Bilateral For Load' then cast(0.0005 as double)
        when 'Real Time Internal Bilateral For Market Purchases' then cast(0.0005 as double)
        when 'Real Time Internal Bilateral For Market Sales' then cast(0.0005 as double)
        when 'Real Time Internal Bilateral For Market Purchases Impacting MLRLO' then cast(0.0005 as double)
        when 'Real Time Internal Bilateral For Market Sales Impacting MLRLO' then cast(0.0005 as double)
        when 'Real Time Generation Obligation For Charge Allocation' then cast(0.0005 as double)
        when 'Real Time Load Obligation For Charge Allocation' then cast(0.0005 as double)
        when 'Real Time Adjusted Net Interchange For Charge Allocation' then cast(0.0005 as double)
        when 'Adjusted Net Interchange Deviation' then cast(0.0005 as double)
        when 'Real Time Energy Component' then cast(0 as double)
        when 'Real Time Congestion Component' then cast(0 as double)
        when 'Real Time Marginal Loss Component' then cast(0 as double)
        when 'Real Time Generation Obligation' then cast(0.0005 as double)
        when 'Real Time Load Obligation' then cast(0.0005 as double)
        when 'Real Time Adjusted Load Obligation' then cast(0.0005 as double)
        when 'Real Time Adjusted Net Interchange' then cast(0.0005 as double)
        when 'Marginal Loss Revenue Load Obligation (MLRLO)' then cast(0.0005 as double)
        when 'Real Time Energy Charge/Credit' then cast(0.005 as double)
        when 'Real Time Congestion Charge/Credit' then cast(0.005 as double)
        when 'Real Time Loss Charge/Credit' then cast(0.005 as double)
        when 'Real Time Demand Reduction Obligation' then cast(0.0005 as double)
        when 'Real Time Load Obligation for Demand Reduction Allocation' then cast(0.0005 as double)
        when 'Demand Reduction Obligation Deviation' then cast(0.0005 as double)
        when 'Real Time Demand Reduction Credit' then cast(0.005 as double)
        when 'Real Time Demand Reduction Charge' then cast(0.005 as double)
        when 'Real Time SATOA Obligation' then cast(0.0005 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.hour_ending as string)
        when 'Location ID' then cast(fact.location_id as string)
        when 'Location Name' then cast(fact.location_name as string)
        when 'Location Type' then cast(fact.location_type as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtlocsum_locations'), 'rtlocsum_locations', "fact.location_id", "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Location ID', 'Location Name', 'Location Type',
        'Revenue Metered Generation', 'Scheduled Imports', 'Revenue Metered Load', 'Scheduled Exports',
        'Internal Bilateral For Load', 'Real Time Internal Bilateral For Market Purchases',
        'Real Time Internal Bilateral For Market Sales',
        'Real Time Internal Bilateral For Market Purchases Impacting MLRLO',
        'Real Time Internal Bilateral For Market Sales Impacting MLRLO',
        'Real Time Generation Obligation For Charge Allocation',
        'Real Time Load Obligation For Charge Allocation',
        'Real Time Adjusted Net Interchange For Charge Allocation', 'Adjusted Net Interchange Deviation',
        'Real Time Energy Component', 'Real Time Congestion Component', 'Real Time Marginal Loss Component',
        'Real Time Generation Obligation', 'Real Time Load Obligation', 'Real Time Adjusted Load Obligation',
        'Real Time Adjusted Net Interchange', 'Marginal Loss Revenue Load Obligation (MLRLO)',
        'Real Time Energy Charge/Credit', 'Real Time Congestion Charge/Credit', 'Real Time Loss Charge/Credit',
        'Real Time Demand Reduction Obligation', 'Real Time Load Obligation for Demand Reduction Allocation',
        'Demand Reduction Obligation Deviation', 'Real Time Demand Reduction Credit',
        'Real Time Demand Reduction Charge', 'Real Time SATOA Obligation')
    and {{ is_within("fact.location_id", "Location ID") }}
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'rtlocsum_five_minutes', coalesce(cast(fact.row_place as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'Hour End' then 'text'
        when 'Location ID' then 'text'
        when 'Location Name' then 'text'
        when 'Location Type' then 'text'
        when 'Revenue Metered Generation' then 'mw'
        when 'Scheduled Imports' then 'mw'
        when 'Revenue Metered Load' then 'mw'
        when 'Scheduled Exports' then 'mw'
        when 'Internal Bilateral For Load' then 'mw'
        when 'Real Time Internal Bilateral For Market Purchases' then 'mw'
        when 'Real Time Internal Bilateral For Market Sales' then 'mw'
        when 'Real Time Internal Bilateral For Market Purchases Impacting MLRLO' then 'mw'
        when 'Real Time Internal Bilateral For Market Sales Impacting MLRLO' then 'mw'
        when 'Real Time Generation Obligation For Charge Allocation' then 'mw'
        when 'Real Time Load Obligation For Charge Allocation' then 'mw'
        when 'Real Time Adjusted Net Interchange For Charge Allocation' then 'mw'
        when 'Adjusted Net Interchange Deviation' then 'mw'
        when 'Real Time Energy Component' then 'price'
        when 'Real Time Congestion Component' then 'price'
        when 'Real Time Marginal Loss Component' then 'price'
        when 'Real Time Generation Obligation' then 'mw'
        when 'Real Time Load Obligation' then 'mw'
        when 'Real Time Adjusted Load Obligation' then 'mw'
        when 'Real Time Adjusted Net Interchange' then 'mw'
        when 'Marginal Loss Revenue Load Obligation (MLRLO)' then 'mw'
        when 'Real Time Energy Charge/Credit' then 'number'
        when 'Real Time Congestion Charge/Credit' then 'number'
        when 'Real Time Loss Charge/Credit' then 'number'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'rtlocsum_five_minutes.trading_interval'
        when 'Hour End' then 'rtlocsum_five_minutes.hour_ending'
        when 'Location ID' then 'rtlocsum_five_minutes.location_id'
        when 'Location Name' then 'rtlocsum_five_minutes.location_name'
        when 'Location Type' then 'rtlocsum_five_minutes.location_type'
        when 'Revenue Metered Generation' then 'rtlocsum_five_minutes.revenue_metered_generation'
        when 'Scheduled Imports' then 'rtlocsum_five_minutes.scheduled_imports'
        when 'Revenue Metered Load' then 'rtlocsum_five_minutes.revenue_metered_load'
        when 'Scheduled Exports' then 'rtlocsum_five_minutes.scheduled_exports'
        when 'Internal Bilateral For Load' then 'rtlocsum_five_minutes.internal_bilateral_for_load'
        when 'Real Time Internal Bilateral For Market Purchases'
            then 'rtlocsum_five_minutes.real_time_internal_bilateral_for_market_purchases'
        when 'Real Time Internal Bilateral For Market Sales'
            then 'rtlocsum_five_minutes.real_time_internal_bilateral_for_market_sales'
        when 'Real Time Internal Bilateral For Market Purchases Impacting MLRLO'
            then 'rtlocsum_five_minutes.real_time_internal_bilateral_for_market_purchases_impacting_mlrlo'
        when 'Real Time Internal Bilateral For Market Sales Impacting MLRLO'
            then 'rtlocsum_five_minutes.real_time_internal_bilateral_for_market_sales_impacting_mlrlo'
        when 'Real Time Generation Obligation For Charge Allocation'
            then 'rtlocsum_five_minutes.real_time_generation_obligation_for_charge_allocation'
        when 'Real Time Load Obligation For Charge Allocation'
            then 'rtlocsum_five_minutes.real_time_load_obligation_for_charge_allocation'
        when 'Real Time Adjusted Net Interchange For Charge Allocation'
            then 'rtlocsum_five_minutes.real_time_adjusted_net_interchange_for_charge_allocation'
        when 'Adjusted Net Interchange Deviation'
            then 'rtlocsum_five_minutes.adjusted_net_interchange_deviation'
        when 'Real Time Energy Component' then 'rtlocsum_five_minutes.real_time_energy_component'
        when 'Real Time Congestion Component' then 'rtlocsum_five_minutes.real_time_congestion_component'
        when 'Real Time Marginal Loss Component' then 'rtlocsum_five_minutes.real_time_marginal_loss_component'
        when 'Real Time Generation Obligation' then 'rtlocsum_five_minutes.real_time_generation_obligation'
        when 'Real Time Load Obligation' then 'rtlocsum_five_minutes.real_time_load_obligation'
        when 'Real Time Adjusted Load Obligation'
            then 'rtlocsum_five_minutes.real_time_adjusted_load_obligation'
        when 'Real Time Adjusted Net Interchange'
            then 'rtlocsum_five_minutes.real_time_adjusted_net_interchange'
        when 'Marginal Loss Revenue Load Obligation (MLRLO)' then 'rtlocsum_five_minutes.mlrlo'
        when 'Real Time Energy Charge/Credit' then 'rtlocsum_five_minutes.real_time_energy_charge_credit'
        when 'Real Time Congestion Charge/Credit'
            then 'rtlocsum_five_minutes.real_time_congestion_charge_credit'
        when 'Real Time Loss Charge/Credit' then 'rtlocsum_five_minutes.real_time_loss_charge_credit'
    end as full_name,
    case own.column_name
        when 'Revenue Metered Generation' then cast(fact.revenue_metered_generation as decimal(30, 9))
        when 'Scheduled Imports' then cast(fact.scheduled_imports as decimal(30, 9))
        when 'Revenue Metered Load' then cast(fact.revenue_metered_load as decimal(30, 9))
        when 'Scheduled Exports' then cast(fact.scheduled_exports as decimal(30, 9))
        when 'Internal Bilateral For Load' then cast(fact.internal_bilateral_for_load as decimal(30, 9))
        when 'Real Time Internal Bilateral For Market Purchases'
            then cast(fact.real_time_internal_bilateral_for_market_purchases as decimal(30, 9))
        when 'Real Time Internal Bilateral For Market Sales'
            then cast(fact.real_time_internal_bilateral_for_market_sales as decimal(30, 9))
        when 'Real Time Internal Bilateral For Market Purchases Impacting MLRLO'
            then cast(fact.real_time_internal_bilateral_for_market_purchases_impacting_mlrlo as decimal(30, 9))
        when 'Real Time Internal Bilateral For Market Sales Impacting MLRLO'
            then cast(fact.real_time_internal_bilateral_for_market_sales_impacting_mlrlo as decimal(30, 9))
        when 'Real Time Generation Obligation For Charge Allocation'
            then cast(fact.real_time_generation_obligation_for_charge_allocation as decimal(30, 9))
        when 'Real Time Load Obligation For Charge Allocation'
            then cast(fact.real_time_load_obligation_for_charge_allocation as decimal(30, 9))
        when 'Real Time Adjusted Net Interchange For Charge Allocation'
            then cast(fact.real_time_adjusted_net_interchange_for_charge_allocation as decimal(30, 9))
        when 'Adjusted Net Interchange Deviation'
            then cast(fact.adjusted_net_interchange_deviation as decimal(30, 9))
        when 'Real Time Energy Component' then cast(fact.real_time_energy_component as decimal(30, 9))
        when 'Real Time Congestion Component' then cast(fact.real_time_congestion_component as decimal(30, 9))
        when 'Real Time Marginal Loss Component'
            then cast(fact.real_time_marginal_loss_component as decimal(30, 9))
        when 'Real Time Generation Obligation' then cast(fact.real_time_generation_obligation as decimal(30, 9))
        when 'Real Time Load Obligation' then cast(fact.real_time_load_obligation as decimal(30, 9))
        when 'Real Time Adjusted Load Obligation'
            then cast(fact.real_time_adjusted_load_obligation as decimal(30, 9))
        when 'Real Time Adjusted Net Interchange'
            then cast(fact.real_time_adjusted_net_interchange as decimal(30, 9))
        when 'Marginal Loss Revenue Load Obligation (MLRLO)'
            then cast(fact.{{ quoted("mlrlo") }} as decimal(30, 9))
        when 'Real Time Energy Charge/Credit' then cast(fact.real_time_energy_charge_credit as decimal(30, 9))
        when 'Real Time Congestion Charge/Credit'
            then cast(fact.real_time_congestion_charge_credit as decimal(30, 9))
        when 'Real Time Loss Charge/Credit' then cast(fact.real_time_loss_charge_credit as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Revenue Metered Generation' then cast(fact.revenue_metered_generation as double)
        when 'Scheduled Imports' then cast(fact.scheduled_imports as double)
        when 'Revenue Metered Load' then cast(fact.revenue_metered_load as double)
        when 'Scheduled Exports' then cast(fact.scheduled_exports as double)
        when 'Internal Bilateral For Load' then cast(fact.internal_bilateral_for_load as double)
        when 'Real Time Internal Bilateral For Market Purchases'
            then cast(fact.real_time_internal_bilateral_for_market_purchases as double)
        when 'Real Time Internal Bilateral For Market Sales'
            then cast(fact.real_time_internal_bilateral_for_market_sales as double)
        when 'Real Time Internal Bilateral For Market Purchases Impacting MLRLO'
            then cast(fact.real_time_internal_bilateral_for_market_purchases_impacting_mlrlo as double)
        when 'Real Time Internal Bilateral For Market Sales Impacting MLRLO'
            then cast(fact.real_time_internal_bilateral_for_market_sales_impacting_mlrlo as double)
        when 'Real Time Generation Obligation For Charge Allocation'
            then cast(fact.real_time_generation_obligation_for_charge_allocation as double)
        when 'Real Time Load Obligation For Charge Allocation'
            then cast(fact.real_time_load_obligation_for_charge_allocation as double)
        when 'Real Time Adjusted Net Interchange For Charge Allocation'
            then cast(fact.real_time_adjusted_net_interchange_for_charge_allocation as double)
        when 'Adjusted Net Interchange Deviation' then cast(fact.adjusted_net_interchange_deviation as double)
        when 'Real Time Energy Component' then cast(fact.real_time_energy_component as double)
        when 'Real Time Congestion Component' then cast(fact.real_time_congestion_component as double)
        when 'Real Time Marginal Loss Component' then cast(fact.real_time_marginal_loss_component as double)
        when 'Real Time Generation Obligation' then cast(fact.real_time_generation_obligation as double)
        when 'Real Time Load Obligation' then cast(fact.real_time_load_obligation as double)
        when 'Real Time Adjusted Load Obligation' then cast(fact.real_time_adjusted_load_obligation as double)
        when 'Real Time Adjusted Net Interchange' then cast(fact.real_time_adjusted_net_interchange as double)
        when 'Marginal Loss Revenue Load Obligation (MLRLO)' then cast(fact.{{ quoted("mlrlo") }} as double)
        when 'Real Time Energy Charge/Credit' then cast(fact.real_time_energy_charge_credit as double)
        when 'Real Time Congestion Charge/Credit' then cast(fact.real_time_congestion_charge_credit as double)
        when 'Real Time Loss Charge/Credit' then cast(fact.real_time_loss_charge_credit as double)
    end as figure,
    case own.column_name
        when 'Revenue Metered Generation' then cast(0.0005 as double)
        when 'Scheduled Imports' then cast(0.0005 as double)
        when 'Revenue Metered Load' then cast(0.0005 as double)
        when 'Scheduled Exports' then cast(0.0005 as double)
        when 'Internal Bilateral For Load' then cast(0.0005 as double)
        when 'Real Time Internal Bilateral For Market Purchases' then cast(0.0005 as double)
        when 'Real Time Internal Bilateral For Market Sales' then cast(0.0005 as double)
        when 'Real Time Internal Bilateral For Market Purchases Impacting MLRLO' then cast(0.0005 as double)
        when 'Real Time Internal Bilateral For Market Sales Impacting MLRLO' then cast(0.0005 as double)
        when 'Real Time Generation Obligation For Charge Allocation' then cast(0.0005 as double)
        when 'Real Time Load Obligation For Charge Allocation' then cast(0.0005 as double)
        when 'Real Time Adjusted Net Interchange For Charge Allocation' then cast(0.0005 as double)
        when 'Adjusted Net Interchange Deviation' then cast(0.0005 as double)
        when 'Real Time Energy Component' then cast(0 as double)
        when 'Real Time Congestion Component' then cast(0 as double)
        when 'Real Time Marginal Loss Component' then cast(0 as double)
        when 'Real Time Generation Obligation' then cast(0.0005 as double)
        when 'Real Time Load Obligation' then cast(0.0005 as double)
        when 'Real Time Adjusted Load Obligation' then cast(0.0005 as double)
        when 'Real Time Adjusted Net Interchange' then cast(0.0005 as double)
        when 'Marginal Loss Revenue Load Obligation (MLRLO)' then cast(0.0005 as double)
        when 'Real Time Energy Charge/Credit' then cast(0 as double)
        when 'Real Time Congestion Charge/Credit' then cast(0 as double)
        when 'Real Time Loss Charge/Credit' then cast(0 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.trading_interval as string)
        when 'Hour End' then cast(fact.hour_ending as string)
        when 'Location ID' then cast(fact.location_id as string)
        when 'Location Name' then cast(fact.location_name as string)
        when 'Location Type' then cast(fact.location_type as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtlocsum_five_minutes'), 'rtlocsum_five_minutes', none, "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Hour End', 'Location ID', 'Location Name', 'Location Type',
        'Revenue Metered Generation', 'Scheduled Imports', 'Revenue Metered Load', 'Scheduled Exports',
        'Internal Bilateral For Load', 'Real Time Internal Bilateral For Market Purchases',
        'Real Time Internal Bilateral For Market Sales',
        'Real Time Internal Bilateral For Market Purchases Impacting MLRLO',
        'Real Time Internal Bilateral For Market Sales Impacting MLRLO',
        'Real Time Generation Obligation For Charge Allocation',
        'Real Time Load Obligation For Charge Allocation',
        'Real Time Adjusted Net Interchange For Charge Allocation', 'Adjusted Net Interchange Deviation',
        'Real Time Energy Component', 'Real Time Congestion Component', 'Real Time Marginal Loss Component',
        'Real Time Generation Obligation', 'Real Time Load Obligation', 'Real Time Adjusted Load Obligation',
        'Real Time Adjusted Net Interchange', 'Marginal Loss Revenue Load Obligation (MLRLO)',
        'Real Time Energy Charge/Credit', 'Real Time Congestion Charge/Credit', 'Real Time Loss Charge/Credit')
