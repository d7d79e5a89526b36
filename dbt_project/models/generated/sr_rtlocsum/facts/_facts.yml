# Generated from the report file of SR_RTLOCSUM. Do not edit it.
models:
  - name: fct_rtlocsum_locations
    description: One row for each hour and location in SR_RTLOCSUM's Customer section, in every version.
    config:
      meta:
        report: SR_RTLOCSUM
        row_count: select count(*) from raw_rtlocsum_locations
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: hour_ending
        description: Trading Interval. Hour ending, Eastern time.
        data_type: string
      - name: location_id
        description: Location ID.
        data_type: bigint
      - name: location_name
        description: Location Name.
        data_type: string
      - name: location_type
        description: Location Type.
        data_type: string
      - name: revenue_metered_generation
        description: Revenue Metered Generation.
        data_type: decimal(19, 9)
      - name: scheduled_imports
        description: Scheduled Imports.
        data_type: decimal(19, 9)
      - name: revenue_metered_load
        description: Revenue Metered Load.
        data_type: decimal(19, 9)
      - name: scheduled_exports
        description: Scheduled Exports.
        data_type: decimal(19, 9)
      - name: internal_bilateral_for_load
        description: Internal Bilateral For Load.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_purchases
        description: Real Time Internal Bilateral For Market Purchases.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_sales
        description: Real Time Internal Bilateral For Market Sales.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_purchases_impacting_mlrlo
        description: Real Time Internal Bilateral For Market Purchases Impacting MLRLO.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_sales_impacting_mlrlo
        description: Real Time Internal Bilateral For Market Sales Impacting MLRLO.
        data_type: decimal(19, 9)
      - name: real_time_generation_obligation_for_charge_allocation
        description: Real Time Generation Obligation For Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation_for_charge_allocation
        description: Real Time Load Obligation For Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_net_interchange_for_charge_allocation
        description: Real Time Adjusted Net Interchange For Charge Allocation.
        data_type: decimal(19, 9)
      - name: adjusted_net_interchange_deviation
        description: Adjusted Net Interchange Deviation.
        data_type: decimal(19, 9)
      - name: real_time_energy_component
        description: Real Time Energy Component.
        data_type: decimal(19, 9)
      - name: real_time_congestion_component
        description: Real Time Congestion Component.
        data_type: decimal(19, 9)
      - name: real_time_marginal_loss_component
        description: Real Time Marginal Loss Component.
        data_type: decimal(19, 9)
      - name: real_time_generation_obligation
        description: Real Time Generation Obligation.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation
        description: Real Time Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_load_obligation
        description: Real Time Adjusted Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_net_interchange
        description: Real Time Adjusted Net Interchange.
        data_type: decimal(19, 9)
      - name: mlrlo
        description: Marginal Loss Revenue Load Obligation (MLRLO).
        data_type: decimal(19, 9)
      - name: real_time_energy_charge_credit
        description: Real Time Energy Charge/Credit.
        data_type: decimal(19, 2)
      - name: real_time_congestion_charge_credit
        description: Real Time Congestion Charge/Credit.
        data_type: decimal(19, 2)
      - name: real_time_loss_charge_credit
        description: Real Time Loss Charge/Credit.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
      - name: real_time_demand_reduction_obligation
        description: Real Time Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation_for_demand_reduction_allocation
        description: Real Time Load Obligation for Demand Reduction Allocation.
        data_type: decimal(19, 9)
      - name: demand_reduction_obligation_deviation
        description: Demand Reduction Obligation Deviation.
        data_type: decimal(19, 9)
      - name: real_time_demand_reduction_credit
        description: Real Time Demand Reduction Credit.
        data_type: decimal(19, 2)
      - name: real_time_demand_reduction_charge
        description: Real Time Demand Reduction Charge.
        data_type: decimal(19, 2)
      - name: real_time_satoa_obligation
        description: Real Time SATOA Obligation. Energy of storage that is a transmission-only asset, in MWh.
        data_type: decimal(19, 9)
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
  - name: fct_rtlocsum_subaccounts
    description: One row for each subaccount, hour and location in SR_RTLOCSUM's Subaccount section, in every version.
    config:
      meta:
        report: SR_RTLOCSUM
        row_count: select count(*) from raw_rtlocsum_subaccounts
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: hour_ending
        description: Trading Interval. Hour ending, Eastern time.
        data_type: string
      - name: location_id
        description: Location ID.
        data_type: bigint
      - name: location_name
        description: Location Name.
        data_type: string
      - name: location_type
        description: Location Type.
        data_type: string
      - name: revenue_metered_generation
        description: Revenue Metered Generation.
        data_type: decimal(19, 9)
      - name: scheduled_imports
        description: Scheduled Imports.
        data_type: decimal(19, 9)
      - name: revenue_metered_load
        description: Revenue Metered Load.
        data_type: decimal(19, 9)
      - name: scheduled_exports
        description: Scheduled Exports.
        data_type: decimal(19, 9)
      - name: internal_bilateral_for_load
        description: Internal Bilateral For Load.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_purchases
        description: Real Time Internal Bilateral For Market Purchases.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_sales
        description: Real Time Internal Bilateral For Market Sales.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_purchases_impacting_mlrlo
        description: Real Time Internal Bilateral For Market Purchases Impacting MLRLO.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_sales_impacting_mlrlo
        description: Real Time Internal Bilateral For Market Sales Impacting MLRLO.
        data_type: decimal(19, 9)
      - name: real_time_generation_obligation_for_charge_allocation
        description: Real Time Generation Obligation For Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation_for_charge_allocation
        description: Real Time Load Obligation For Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_net_interchange_for_charge_allocation
        description: Real Time Adjusted Net Interchange For Charge Allocation.
        data_type: decimal(19, 9)
      - name: adjusted_net_interchange_deviation
        description: Adjusted Net Interchange Deviation.
        data_type: decimal(19, 9)
      - name: real_time_energy_component
        description: Real Time Energy Component.
        data_type: decimal(19, 9)
      - name: real_time_congestion_component
        description: Real Time Congestion Component.
        data_type: decimal(19, 9)
      - name: real_time_marginal_loss_component
        description: Real Time Marginal Loss Component.
        data_type: decimal(19, 9)
      - name: real_time_generation_obligation
        description: Real Time Generation Obligation.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation
        description: Real Time Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_load_obligation
        description: Real Time Adjusted Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_net_interchange
        description: Real Time Adjusted Net Interchange.
        data_type: decimal(19, 9)
      - name: mlrlo
        description: Marginal Loss Revenue Load Obligation (MLRLO).
        data_type: decimal(19, 9)
      - name: real_time_energy_charge_credit
        description: Real Time Energy Charge/Credit.
        data_type: decimal(19, 2)
      - name: real_time_congestion_charge_credit
        description: Real Time Congestion Charge/Credit.
        data_type: decimal(19, 2)
      - name: real_time_loss_charge_credit
        description: Real Time Loss Charge/Credit.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
      - name: real_time_demand_reduction_obligation
        description: Real Time Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation_for_demand_reduction_allocation
        description: Real Time Load Obligation for Demand Reduction Allocation.
        data_type: decimal(19, 9)
      - name: demand_reduction_obligation_deviation
        description: Demand Reduction Obligation Deviation.
        data_type: decimal(19, 9)
      - name: real_time_demand_reduction_credit
        description: Real Time Demand Reduction Credit.
        data_type: decimal(19, 2)
      - name: real_time_demand_reduction_charge
        description: Real Time Demand Reduction Charge.
        data_type: decimal(19, 2)
      - name: real_time_satoa_obligation
        description: Real Time SATOA Obligation. Energy of storage that is a transmission-only asset, in MWh.
        data_type: decimal(19, 9)
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
  - name: fct_rtlocsum_five_minutes
    description: One row for each five minutes and location in SR_RTLOCSUM's Five Minute section, in every version.
    config:
      meta:
        report: SR_RTLOCSUM
        row_count: select count(*) from raw_rtlocsum_five_minutes
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: trading_interval
        description: Trading Interval.
        data_type: string
      - name: hour_ending
        description: Hour End.
        data_type: string
      - name: location_id
        description: Location ID.
        data_type: bigint
      - name: location_name
        description: Location Name.
        data_type: string
      - name: location_type
        description: Location Type.
        data_type: string
      - name: revenue_metered_generation
        description: Revenue Metered Generation.
        data_type: decimal(19, 9)
      - name: scheduled_imports
        description: Scheduled Imports.
        data_type: decimal(19, 9)
      - name: revenue_metered_load
        description: Revenue Metered Load.
        data_type: decimal(19, 9)
      - name: scheduled_exports
        description: Scheduled Exports.
        data_type: decimal(19, 9)
      - name: internal_bilateral_for_load
        description: Internal Bilateral For Load.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_purchases
        description: Real Time Internal Bilateral For Market Purchases.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_sales
        description: Real Time Internal Bilateral For Market Sales.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_purchases_impacting_mlrlo
        description: Real Time Internal Bilateral For Market Purchases Impacting MLRLO.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_sales_impacting_mlrlo
        description: Real Time Internal Bilateral For Market Sales Impacting MLRLO.
        data_type: decimal(19, 9)
      - name: real_time_generation_obligation_for_charge_allocation
        description: Real Time Generation Obligation For Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation_for_charge_allocation
        description: Real Time Load Obligation For Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_net_interchange_for_charge_allocation
        description: Real Time Adjusted Net Interchange For Charge Allocation.
        data_type: decimal(19, 9)
      - name: adjusted_net_interchange_deviation
        description: Adjusted Net Interchange Deviation.
        data_type: decimal(19, 9)
      - name: real_time_energy_component
        description: Real Time Energy Component.
        data_type: decimal(19, 9)
      - name: real_time_congestion_component
        description: Real Time Congestion Component.
        data_type: decimal(19, 9)
      - name: real_time_marginal_loss_component
        description: Real Time Marginal Loss Component.
        data_type: decimal(19, 9)
      - name: real_time_generation_obligation
        description: Real Time Generation Obligation.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation
        description: Real Time Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_load_obligation
        description: Real Time Adjusted Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_net_interchange
        description: Real Time Adjusted Net Interchange.
        data_type: decimal(19, 9)
      - name: mlrlo
        description: Marginal Loss Revenue Load Obligation (MLRLO).
        data_type: decimal(19, 9)
      - name: real_time_energy_charge_credit
        description: Real Time Energy Charge/Credit.
        data_type: decimal(28, 9)
      - name: real_time_congestion_charge_credit
        description: Real Time Congestion Charge/Credit.
        data_type: decimal(28, 9)
      - name: real_time_loss_charge_credit
        description: Real Time Loss Charge/Credit.
        data_type: decimal(28, 9)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: row_place
        description: '{{ doc("row_place") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
  - name: fct_rtlocsum_subaccount_five_minutes
    description: One row for each subaccount, five minutes and location in SR_RTLOCSUM's Subaccount Five Minute
      section, in every version.
    config:
      meta:
        report: SR_RTLOCSUM
        row_count: select count(*) from raw_rtlocsum_subaccount_five_minutes
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: trading_interval
        description: Trading Interval.
        data_type: string
      - name: hour_ending
        description: Hour End.
        data_type: string
      - name: location_id
        description: Location ID.
        data_type: bigint
      - name: location_name
        description: Location Name.
        data_type: string
      - name: location_type
        description: Location Type.
        data_type: string
      - name: revenue_metered_generation
        description: Revenue Metered Generation.
        data_type: decimal(19, 9)
      - name: scheduled_imports
        description: Scheduled Imports.
        data_type: decimal(19, 9)
      - name: revenue_metered_load
        description: Revenue Metered Load.
        data_type: decimal(19, 9)
      - name: scheduled_exports
        description: Scheduled Exports.
        data_type: decimal(19, 9)
      - name: internal_bilateral_for_load
        description: Internal Bilateral For Load.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_purchases
        description: Real Time Internal Bilateral For Market Purchases.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_sales
        description: Real Time Internal Bilateral For Market Sales.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_purchases_impacting_mlrlo
        description: Real Time Internal Bilateral For Market Purchases Impacting MLRLO.
        data_type: decimal(19, 9)
      - name: real_time_internal_bilateral_for_market_sales_impacting_mlrlo
        description: Real Time Internal Bilateral For Market Sales Impacting MLRLO.
        data_type: decimal(19, 9)
      - name: real_time_generation_obligation_for_charge_allocation
        description: Real Time Generation Obligation For Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation_for_charge_allocation
        description: Real Time Load Obligation For Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_net_interchange_for_charge_allocation
        description: Real Time Adjusted Net Interchange For Charge Allocation.
        data_type: decimal(19, 9)
      - name: adjusted_net_interchange_deviation
        description: Adjusted Net Interchange Deviation.
        data_type: decimal(19, 9)
      - name: real_time_energy_component
        description: Real Time Energy Component.
        data_type: decimal(19, 9)
      - name: real_time_congestion_component
        description: Real Time Congestion Component.
        data_type: decimal(19, 9)
      - name: real_time_marginal_loss_component
        description: Real Time Marginal Loss Component.
        data_type: decimal(19, 9)
      - name: real_time_generation_obligation
        description: Real Time Generation Obligation.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation
        description: Real Time Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_load_obligation
        description: Real Time Adjusted Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_adjusted_net_interchange
        description: Real Time Adjusted Net Interchange.
        data_type: decimal(19, 9)
      - name: mlrlo
        description: Marginal Loss Revenue Load Obligation (MLRLO).
        data_type: decimal(19, 9)
      - name: real_time_energy_charge_credit
        description: Real Time Energy Charge/Credit.
        data_type: decimal(28, 9)
      - name: real_time_congestion_charge_credit
        description: Real Time Congestion Charge/Credit.
        data_type: decimal(28, 9)
      - name: real_time_loss_charge_credit
        description: Real Time Loss Charge/Credit.
        data_type: decimal(28, 9)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: row_place
        description: '{{ doc("row_place") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
