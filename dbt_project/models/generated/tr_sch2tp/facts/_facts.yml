# Generated from the report file of TR_SCH2TP. Do not edit it.
models:
  - name: fct_sch2tp_blocks
    description: One row for each rate block in TR_SCH2TP's Customer section, in every version.
    config:
      meta:
        report: TR_SCH2TP
        row_count: select count(*) from raw_sch2tp_blocks
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: block
        description: Block.
        data_type: string
      - name: energy_transaction_units
        description: Energy Transaction Units.
        data_type: decimal(28, 9)
      - name: energy_transaction_units_rate
        description: Energy Transaction Units Rate.
        data_type: decimal(19, 9)
      - name: energy_transaction_units_dollars
        description: Energy Transaction Units Dollars.
        data_type: decimal(19, 2)
      - name: volumetric_measures
        description: Volumetric Measures.
        data_type: decimal(28, 9)
      - name: volumetric_measures_rate
        description: Volumetric Measures Rate.
        data_type: decimal(19, 9)
      - name: volumetric_measures_dollars
        description: Volumetric Measures Dollars.
        data_type: decimal(19, 2)
      - name: submitted_increment_offers_and_decrement_bids
        description: Submitted Increment Offers and Decrement Bids.
        data_type: decimal(28, 9)
      - name: submitted_increment_offers_and_decrement_bids_rate
        description: Submitted Increment Offers and Decrement Bids Rate.
        data_type: decimal(19, 9)
      - name: submitted_increment_offers_and_decrement_bids_dollars
        description: Submitted Increment Offers and Decrement Bids Dollars.
        data_type: decimal(19, 2)
      - name: cleared_increment_offers_and_decrement_bids
        description: Cleared Increment Offers and Decrement Bids.
        data_type: decimal(28, 9)
      - name: cleared_increment_offers_and_decrement_bids_rate
        description: Cleared Increment Offers and Decrement Bids Rate.
        data_type: decimal(19, 9)
      - name: cleared_increment_offers_and_decrement_bids_dollars
        description: Cleared Increment Offers and Decrement Bids Dollars.
        data_type: decimal(19, 2)
      - name: submitted_ftr_auction_bids
        description: Submitted FTR Auction Bids.
        data_type: decimal(28, 9)
      - name: submitted_ftr_auction_bids_rate
        description: Submitted FTR Auction Bids Rate.
        data_type: decimal(19, 9)
      - name: submitted_ftr_auction_bids_dollars
        description: Submitted FTR Auction Bids Dollars.
        data_type: decimal(19, 2)
      - name: cleared_ftr_auction_bids
        description: Cleared FTR Auction Bids.
        data_type: decimal(28, 9)
      - name: cleared_ftr_auction_bids_rate
        description: Cleared FTR Auction Bids Rate.
        data_type: decimal(19, 9)
      - name: cleared_ftr_auction_bids_dollars
        description: Cleared FTR Auction Bids Dollars.
        data_type: decimal(19, 2)
      - name: total_iso_schedule_2_charges
        description: Total ISO Schedule 2 Charges.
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
  - name: fct_sch2tp_subaccounts
    description: One row for each subaccount and rate block in TR_SCH2TP's Subaccount section, in every version.
    config:
      meta:
        report: TR_SCH2TP
        row_count: select count(*) from raw_sch2tp_subaccounts
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: block
        description: Block.
        data_type: string
      - name: energy_transaction_units
        description: Energy Transaction Units.
        data_type: decimal(28, 9)
      - name: energy_transaction_units_rate
        description: Energy Transaction Units Rate.
        data_type: decimal(19, 9)
      - name: energy_transaction_units_dollars
        description: Energy Transaction Units Dollars.
        data_type: decimal(19, 2)
      - name: volumetric_measures
        description: Volumetric Measures.
        data_type: decimal(28, 9)
      - name: volumetric_measures_rate
        description: Volumetric Measures Rate.
        data_type: decimal(19, 9)
      - name: volumetric_measures_dollars
        description: Volumetric Measures Dollars.
        data_type: decimal(19, 2)
      - name: submitted_increment_offers_and_decrement_bids
        description: Submitted Increment Offers and Decrement Bids.
        data_type: decimal(28, 9)
      - name: submitted_increment_offers_and_decrement_bids_rate
        description: Submitted Increment Offers and Decrement Bids Rate.
        data_type: decimal(19, 9)
      - name: submitted_increment_offers_and_decrement_bids_dollars
        description: Submitted Increment Offers and Decrement Bids Dollars.
        data_type: decimal(19, 2)
      - name: cleared_increment_offers_and_decrement_bids
        description: Cleared Increment Offers and Decrement Bids.
        data_type: decimal(28, 9)
      - name: cleared_increment_offers_and_decrement_bids_rate
        description: Cleared Increment Offers and Decrement Bids Rate.
        data_type: decimal(19, 9)
      - name: cleared_increment_offers_and_decrement_bids_dollars
        description: Cleared Increment Offers and Decrement Bids Dollars.
        data_type: decimal(19, 2)
      - name: submitted_ftr_auction_bids
        description: Submitted FTR Auction Bids.
        data_type: decimal(28, 9)
      - name: submitted_ftr_auction_bids_rate
        description: Submitted FTR Auction Bids Rate.
        data_type: decimal(19, 9)
      - name: submitted_ftr_auction_bids_dollars
        description: Submitted FTR Auction Bids Dollars.
        data_type: decimal(19, 2)
      - name: cleared_ftr_auction_bids
        description: Cleared FTR Auction Bids.
        data_type: decimal(28, 9)
      - name: cleared_ftr_auction_bids_rate
        description: Cleared FTR Auction Bids Rate.
        data_type: decimal(19, 9)
      - name: cleared_ftr_auction_bids_dollars
        description: Cleared FTR Auction Bids Dollars.
        data_type: decimal(19, 2)
      - name: total_iso_schedule_2_charges
        description: Total ISO Schedule 2 Charges.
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
