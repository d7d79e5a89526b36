# Generated from the report file of TR_SCH2TP. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_sch2tp_blocks
        description: One row for each rate block in TR_SCH2TP's Customer section, in every version.
        config:
          meta:
            origin: archive
            report: TR_SCH2TP
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
          - name: block
            description: Block.
            data_type: string
          - name: energy_transaction_units
            description: Energy Transaction Units.
            data_type: decimal(28, 9)
          - name: energy_transaction_units_rate
            description: Energy Transaction Units Rate.
            data_type: decimal(18, 9)
          - name: energy_transaction_units_dollars
            description: Energy Transaction Units Dollars.
            data_type: decimal(18, 2)
          - name: volumetric_measures
            description: Volumetric Measures.
            data_type: decimal(28, 9)
          - name: volumetric_measures_rate
            description: Volumetric Measures Rate.
            data_type: decimal(18, 9)
          - name: volumetric_measures_dollars
            description: Volumetric Measures Dollars.
            data_type: decimal(18, 2)
          - name: submitted_increment_offers_and_decrement_bids
            description: Submitted Increment Offers and Decrement Bids.
            data_type: decimal(28, 9)
          - name: submitted_increment_offers_and_decrement_bids_rate
            description: Submitted Increment Offers and Decrement Bids Rate.
            data_type: decimal(18, 9)
          - name: submitted_increment_offers_and_decrement_bids_dollars
            description: Submitted Increment Offers and Decrement Bids Dollars.
            data_type: decimal(18, 2)
          - name: cleared_increment_offers_and_decrement_bids
            description: Cleared Increment Offers and Decrement Bids.
            data_type: decimal(28, 9)
          - name: cleared_increment_offers_and_decrement_bids_rate
            description: Cleared Increment Offers and Decrement Bids Rate.
            data_type: decimal(18, 9)
          - name: cleared_increment_offers_and_decrement_bids_dollars
            description: Cleared Increment Offers and Decrement Bids Dollars.
            data_type: decimal(18, 2)
          - name: submitted_ftr_auction_bids
            description: Submitted FTR Auction Bids.
            data_type: decimal(28, 9)
          - name: submitted_ftr_auction_bids_rate
            description: Submitted FTR Auction Bids Rate.
            data_type: decimal(18, 9)
          - name: submitted_ftr_auction_bids_dollars
            description: Submitted FTR Auction Bids Dollars.
            data_type: decimal(18, 2)
          - name: cleared_ftr_auction_bids
            description: Cleared FTR Auction Bids.
            data_type: decimal(28, 9)
          - name: cleared_ftr_auction_bids_rate
            description: Cleared FTR Auction Bids Rate.
            data_type: decimal(18, 9)
          - name: cleared_ftr_auction_bids_dollars
            description: Cleared FTR Auction Bids Dollars.
            data_type: decimal(18, 2)
          - name: total_iso_schedule_2_charges
            description: Total ISO Schedule 2 Charges.
            data_type: decimal(18, 2)
      - name: raw_sch2tp_subaccounts
        description: One row for each subaccount and rate block in TR_SCH2TP's Subaccount section, in every version.
        config:
          meta:
            origin: archive
            report: TR_SCH2TP
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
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
            data_type: decimal(18, 9)
          - name: energy_transaction_units_dollars
            description: Energy Transaction Units Dollars.
            data_type: decimal(18, 2)
          - name: volumetric_measures
            description: Volumetric Measures.
            data_type: decimal(28, 9)
          - name: volumetric_measures_rate
            description: Volumetric Measures Rate.
            data_type: decimal(18, 9)
          - name: volumetric_measures_dollars
            description: Volumetric Measures Dollars.
            data_type: decimal(18, 2)
          - name: submitted_increment_offers_and_decrement_bids
            description: Submitted Increment Offers and Decrement Bids.
            data_type: decimal(28, 9)
          - name: submitted_increment_offers_and_decrement_bids_rate
            description: Submitted Increment Offers and Decrement Bids Rate.
            data_type: decimal(18, 9)
          - name: submitted_increment_offers_and_decrement_bids_dollars
            description: Submitted Increment Offers and Decrement Bids Dollars.
            data_type: decimal(18, 2)
          - name: cleared_increment_offers_and_decrement_bids
            description: Cleared Increment Offers and Decrement Bids.
            data_type: decimal(28, 9)
          - name: cleared_increment_offers_and_decrement_bids_rate
            description: Cleared Increment Offers and Decrement Bids Rate.
            data_type: decimal(18, 9)
          - name: cleared_increment_offers_and_decrement_bids_dollars
            description: Cleared Increment Offers and Decrement Bids Dollars.
            data_type: decimal(18, 2)
          - name: submitted_ftr_auction_bids
            description: Submitted FTR Auction Bids.
            data_type: decimal(28, 9)
          - name: submitted_ftr_auction_bids_rate
            description: Submitted FTR Auction Bids Rate.
            data_type: decimal(18, 9)
          - name: submitted_ftr_auction_bids_dollars
            description: Submitted FTR Auction Bids Dollars.
            data_type: decimal(18, 2)
          - name: cleared_ftr_auction_bids
            description: Cleared FTR Auction Bids.
            data_type: decimal(28, 9)
          - name: cleared_ftr_auction_bids_rate
            description: Cleared FTR Auction Bids Rate.
            data_type: decimal(18, 9)
          - name: cleared_ftr_auction_bids_dollars
            description: Cleared FTR Auction Bids Dollars.
            data_type: decimal(18, 2)
          - name: total_iso_schedule_2_charges
            description: Total ISO Schedule 2 Charges.
            data_type: decimal(18, 2)
models:
  - name: stg_sch2tp_blocks
    description: One row for each rate block in TR_SCH2TP's Customer section, in every version. The columns are
      those of raw_sch2tp_blocks.
    config:
      meta:
        report: TR_SCH2TP
  - name: stg_sch2tp_subaccounts
    description: One row for each subaccount and rate block in TR_SCH2TP's Subaccount section, in every version.
      The columns are those of raw_sch2tp_subaccounts.
    config:
      meta:
        report: TR_SCH2TP
