# Generated from the report file of SR_DALOCSUM. Do not edit it.
models:
  - name: fct_dalocsum_locations
    description: One row for each hour and location in SR_DALOCSUM's Customer section, in every version.
    config:
      meta:
        report: SR_DALOCSUM
        row_count: select count(*) from raw_dalocsum_locations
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
      - name: day_ahead_cleared_generation
        description: Day Ahead Cleared Generation.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_increments
        description: Day Ahead Cleared Increments.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_imports
        description: Day Ahead Cleared Imports.
        data_type: decimal(19, 9)
      - name: day_ahead_generation_obligation
        description: Day Ahead Generation Obligation.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_demand_bids
        description: Day Ahead Cleared Demand Bids.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_decrements
        description: Day Ahead Cleared Decrements.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_exports
        description: Day Ahead Cleared Exports.
        data_type: decimal(19, 9)
      - name: day_ahead_load_obligation
        description: Day Ahead Load Obligation.
        data_type: decimal(19, 9)
      - name: day_ahead_internal_bilateral_for_purchases
        description: Day Ahead Internal Bilateral For Purchases.
        data_type: decimal(19, 9)
      - name: day_ahead_internal_bilateral_for_sales
        description: Day Ahead Internal Bilateral For Sales.
        data_type: decimal(19, 9)
      - name: day_ahead_adjusted_load_obligation
        description: Day Ahead Adjusted Load Obligation.
        data_type: decimal(19, 9)
      - name: day_ahead_adjusted_net_interchange
        description: Day Ahead Adjusted Net Interchange. Sold to the market, or bought from it if negative.
        data_type: decimal(19, 9)
      - name: day_ahead_energy_component
        description: Day Ahead Energy Component.
        data_type: decimal(19, 9)
      - name: day_ahead_congestion_component
        description: Day Ahead Congestion Component.
        data_type: decimal(19, 9)
      - name: day_ahead_marginal_loss_component
        description: Day Ahead Marginal Loss Component.
        data_type: decimal(19, 9)
      - name: day_ahead_energy_charge_credit
        description: Day Ahead Energy Charge / Credit.
        data_type: decimal(19, 2)
      - name: day_ahead_congestion_charge_credit
        description: Day Ahead Congestion Charge / Credit.
        data_type: decimal(19, 2)
      - name: day_ahead_loss_charge_credit
        description: Day Ahead Loss Charge / Credit.
        data_type: decimal(19, 2)
      - name: day_ahead_cleared_asset_related_demand_bids
        description: Day Ahead Cleared Asset Related Demand Bids.
        data_type: decimal(19, 9)
      - name: day_ahead_load_obligation_for_charge_allocation
        description: Day Ahead Load Obligation For Charge Allocation.
        data_type: decimal(19, 9)
      - name: day_ahead_demand_reduction
        description: Day Ahead Demand Reduction.
        data_type: decimal(19, 9)
      - name: day_ahead_demand_reduction_obligation
        description: Day Ahead Demand Reduction Obligation.
        data_type: decimal(19, 9)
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
      - name: day_ahead_cleared_sodera_load
        description: Day Ahead Cleared SODERA Load.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_sodera_generation
        description: Day Ahead Cleared SODERA Generation.
        data_type: decimal(19, 9)
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
  - name: fct_dalocsum_subaccounts
    description: One row for each subaccount, hour and location in SR_DALOCSUM's Subaccount section, in every version.
    config:
      meta:
        report: SR_DALOCSUM
        row_count: select count(*) from raw_dalocsum_subaccounts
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
      - name: day_ahead_cleared_generation
        description: Day Ahead Cleared Generation.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_increments
        description: Day Ahead Cleared Increments.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_imports
        description: Day Ahead Cleared Imports.
        data_type: decimal(19, 9)
      - name: day_ahead_generation_obligation
        description: Day Ahead Generation Obligation.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_demand_bids
        description: Day Ahead Cleared Demand Bids.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_decrements
        description: Day Ahead Cleared Decrements.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_exports
        description: Day Ahead Cleared Exports.
        data_type: decimal(19, 9)
      - name: day_ahead_load_obligation
        description: Day Ahead Load Obligation.
        data_type: decimal(19, 9)
      - name: day_ahead_internal_bilateral_for_purchases
        description: Day Ahead Internal Bilateral For Purchases.
        data_type: decimal(19, 9)
      - name: day_ahead_internal_bilateral_for_sales
        description: Day Ahead Internal Bilateral For Sales.
        data_type: decimal(19, 9)
      - name: day_ahead_adjusted_load_obligation
        description: Day Ahead Adjusted Load Obligation.
        data_type: decimal(19, 9)
      - name: day_ahead_adjusted_net_interchange
        description: Day Ahead Adjusted Net Interchange. Sold to the market, or bought from it if negative.
        data_type: decimal(19, 9)
      - name: day_ahead_energy_component
        description: Day Ahead Energy Component.
        data_type: decimal(19, 9)
      - name: day_ahead_congestion_component
        description: Day Ahead Congestion Component.
        data_type: decimal(19, 9)
      - name: day_ahead_marginal_loss_component
        description: Day Ahead Marginal Loss Component.
        data_type: decimal(19, 9)
      - name: day_ahead_energy_charge_credit
        description: Day Ahead Energy Charge / Credit.
        data_type: decimal(19, 2)
      - name: day_ahead_congestion_charge_credit
        description: Day Ahead Congestion Charge / Credit.
        data_type: decimal(19, 2)
      - name: day_ahead_loss_charge_credit
        description: Day Ahead Loss Charge / Credit.
        data_type: decimal(19, 2)
      - name: day_ahead_cleared_asset_related_demand_bids
        description: Day Ahead Cleared Asset Related Demand Bids.
        data_type: decimal(19, 9)
      - name: day_ahead_load_obligation_for_charge_allocation
        description: Day Ahead Load Obligation For Charge Allocation.
        data_type: decimal(19, 9)
      - name: day_ahead_demand_reduction
        description: Day Ahead Demand Reduction.
        data_type: decimal(19, 9)
      - name: day_ahead_demand_reduction_obligation
        description: Day Ahead Demand Reduction Obligation.
        data_type: decimal(19, 9)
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
      - name: day_ahead_cleared_sodera_load
        description: Day Ahead Cleared SODERA Load.
        data_type: decimal(19, 9)
      - name: day_ahead_cleared_sodera_generation
        description: Day Ahead Cleared SODERA Generation.
        data_type: decimal(19, 9)
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
