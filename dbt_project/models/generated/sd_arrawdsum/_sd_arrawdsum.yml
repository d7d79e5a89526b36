# Generated from the report file of SD_ARRAWDSUM. Do not edit it.
models:
  - {name: stg_arrawdsum_details, description: One row for each row of raw_arrawdsum_details.,
      config: {meta: {report: SD_ARRAWDSUM}}}
  - {name: check_arrawdsum_details, description: 'One row for each row of fct_arrawdsum_details, beside what its
      formulas give.', config: {meta: {report: SD_ARRAWDSUM}}}
  - name: fct_arrawdsum_details
    description: 'One row for each auction, class and load zone in SD_ARRAWDSUM''s Details section, in every version.'
    config: {meta: {report: SD_ARRAWDSUM}}
    columns: [
      &iso {name: iso, data_type: string, description: '{{ doc("iso") }}'},
      &report {name: report, data_type: string, description: '{{ doc("report") }}'},
      &customer_id {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'},
      &operating_date {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'},
      &market_name {name: market_name, data_type: string,
          description: Market Name. The FTR auction whose revenue is shared out.},
      &class_type {name: class_type, data_type: string, description: 'Class Type. ON for on-peak, OFF for off-peak.'},
      &location_id {name: location_id, data_type: bigint,
          description: Location ID. The ISO's number for the node or load zone.},
      &location_name {name: location_name, data_type: string,
          description: Location Name. The node's or load zone's name.},
      &peak_hour_load {name: peak_hour_load, data_type: 'decimal(19, 9)',
          description: 'Peak Hour Load. Load served in the zone''s peak hour, in MW. Load is negative.'},
      &excepted_transaction_mw {name: excepted_transaction_mw, data_type: 'decimal(19, 9)',
          description: 'Excepted Transaction MW. Retired: the ISO leaves it blank.'},
      &nema_contract_mw {name: nema_contract_mw, data_type: 'decimal(19, 9)',
          description: NEMA Contract MW. MW awarded for contracts in Northeast Massachusetts.},
      &adjusted_peak_hour_load {name: adjusted_peak_hour_load, data_type: 'decimal(19, 9)',
          description: 'Adjusted Peak Hour Load. The load that earns a share, in MW.'},
      &load_share {name: load_share, data_type: 'decimal(19, 9)',
          description: 'Load Share. The customer''s part of the zone''s load, in percent.'},
      &excepted_transaction_dollars {name: excepted_transaction_dollars, data_type: 'decimal(19, 2)',
          description: 'Excepted Transaction Dollars. Retired: the ISO leaves it blank.'},
      &nema_contract_dollars {name: nema_contract_dollars, data_type: 'decimal(19, 2)',
          description: NEMA Contract Dollars. Revenue awarded for those contracts.},
      &load_share_dollars {name: load_share_dollars, data_type: 'decimal(19, 2)',
          description: Load Share Dollars. Revenue awarded for serving load.},
      &long_term_firm_transmission_service_dollars {name: long_term_firm_transmission_service_dollars, data_type:
          'decimal(19, 2)',
          description: 'Long-Term Firm Transmission Service Dollars. Retired: the ISO leaves it blank.'},
      &zonal_peak_hour_load {name: zonal_peak_hour_load, data_type: 'decimal(19, 9)',
          description: 'Zonal Peak Hour Load. All load in the zone''s peak hour, in MW.'},
      &zonal_excepted_transaction_mw {name: zonal_excepted_transaction_mw, data_type: 'decimal(19, 9)',
          description: 'Zonal Excepted Transaction MW. Retired: the ISO leaves it blank.'},
      &zonal_nema_contract_mw {name: zonal_nema_contract_mw, data_type: 'decimal(19, 9)',
          description: Zonal NEMA Contract MW. All customers' NEMA contract MW.},
      &zonal_adjusted_peak_hour_load {name: zonal_adjusted_peak_hour_load, data_type: 'decimal(19, 9)',
          description: 'Zonal Adjusted Peak Hour Load. All load that earns a share, in MW.'},
      &zonal_excepted_transaction_dollars {name: zonal_excepted_transaction_dollars, data_type: 'decimal(19, 2)',
          description: 'Zonal Excepted Transaction Dollars. Retired: the ISO leaves it blank.'},
      &zonal_nema_contract_dollars {name: zonal_nema_contract_dollars, data_type: 'decimal(19, 2)',
          description: Zonal NEMA Contract Dollars. All customers' NEMA contract revenue.},
      &zonal_load_share_dollars {name: zonal_load_share_dollars, data_type: 'decimal(19, 2)',
          description: Zonal Load Share Dollars. The zone's revenue that is shared by load.},
      &total_long_term_firm_transmission_service_dollars {name: total_long_term_firm_transmission_service_dollars,
          data_type: 'decimal(19, 2)',
          description: 'Total Long-Term Firm Transmission Service Dollars. Retired: the ISO leaves it blank.'},
      &locational_arr_scaled_dollars {name: locational_arr_scaled_dollars, data_type: 'decimal(19, 2)',
          description: Locational ARR Scaled Dollars. All of the zone's revenue.},
      &asset_related_demand_mws {name: asset_related_demand_mws, data_type: 'decimal(19, 9)',
          description: 'Asset Related Demand MWs. The part of the load that belongs to assets, in MW.'},
      &asset_related_demand_dollars {name: asset_related_demand_dollars, data_type: 'decimal(19, 2)',
          description: Asset Related Demand Dollars. Revenue awarded for that load.},
      &zonal_asset_related_demand_mws {name: zonal_asset_related_demand_mws, data_type: 'decimal(19, 9)',
          description: 'Zonal Asset Related Demand MWs. All assets'' load in the zone, in MW.'},
      &zonal_asset_related_demand_dollars {name: zonal_asset_related_demand_dollars, data_type: 'decimal(19, 2)',
          description: Zonal Asset Related Demand Dollars. All revenue for that load.},
      &layout {name: layout, data_type: string, description: '{{ doc("layout") }}'},
      &extra_columns {name: extra_columns, data_type: string, description: '{{ doc("extra_columns") }}'},
      &version_id {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'},
      &settlement_number {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'},
      &valid_from {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'},
      &valid_to {name: valid_to, data_type: timestamp, description: '{{ doc("valid_to") }}'},
      &is_latest {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'},
      &file_name {name: file_name, data_type: string, description: '{{ doc("file_name") }}'},
      &source_line {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'},
      &auction_period {name: auction_period, data_type: string,
          description: Auction Period. Market Name without its round.},
      &auction_round {name: auction_round, data_type: integer,
          description: 'Auction Round. The auction''s round, where Market Name has one.'},
      &file_subaccount_id {name: file_subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'},
    ]
    data_tests:
      - rule_holds: {name: arrawdsum_adjusted_peak_hour_load,
          description: Adjusted Peak Hour Load = Peak Hour Load + NEMA Contract MW - Asset Related Demand MWs.}
      - rule_holds: {name: arrawdsum_load_share,
          description: Load Share = 100 × Adjusted Peak Hour Load / Zonal Adjusted Peak Hour Load.}
      - rule_holds: {name: arrawdsum_load_share_dollars,
          description: Load Share Dollars = Zonal Load Share Dollars × Load Share / 100.}
      - rule_holds: {name: arrawdsum_zonal_adjusted_peak_hour_load,
          description: Zonal Adjusted Peak Hour Load = Zonal Peak Hour Load + Zonal NEMA Contract MW - Zonal Asset
          Related Demand MWs. This rule is inferred. The ISO's description does not state it in full.}
      - rule_holds: {name: arrawdsum_locational_arr_scaled_dollars, description: Locational ARR Scaled Dollars = Zonal
          NEMA Contract Dollars + Zonal Load Share Dollars + Zonal Asset Related Demand Dollars.}
      - rule_holds: {name: arrawdsum_rollup,
          description: 'The subaccounts sum to the customer''s row in: Peak Hour Load; NEMA Contract MW; Adjusted Peak
          Hour Load; NEMA Contract Dollars; Load Share Dollars; Asset Related Demand MWs; Asset Related Demand Dollars.
          This rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: arrawdsum_retired_columns_blank, description: 'Once retired, these are blank: Excepted
          Transaction MW; Excepted Transaction Dollars; Long-Term Firm Transmission Service Dollars; Zonal Excepted
          Transaction MW; Zonal Excepted Transaction Dollars; Total Long-Term Firm Transmission Service Dollars.'}
      - rule_holds: {name: arrawdsum_columns_are_known,
          description: Every column of SD_ARRAWDSUM is one that the ISO documents.}
  - {name: stg_arrawdsum_subaccounts, description: One row for each row of raw_arrawdsum_subaccounts.,
      config: {meta: {report: SD_ARRAWDSUM}}}
  - {name: check_arrawdsum_subaccounts, description: 'One row for each row of fct_arrawdsum_subaccounts, beside what its
      formulas give.', config: {meta: {report: SD_ARRAWDSUM}}}
  - name: fct_arrawdsum_subaccounts
    description: 'One row for each subaccount, auction, class and load zone in SD_ARRAWDSUM''s Subaccount section, in
        every version.'
    config: {meta: {report: SD_ARRAWDSUM}}
    columns: [
      *iso, *report, *customer_id, *operating_date,
      &subaccount_id {name: subaccount_id, data_type: string,
          description: Subaccount ID. The customer's own code for a part of its business.},
      &subaccount_name {name: subaccount_name, data_type: string, description: Subaccount Name. The subaccount's name.},
      *market_name, *class_type, *location_id, *location_name, *peak_hour_load, *nema_contract_mw,
      &subaccount_adjusted_peak_hour_load {name: subaccount_adjusted_peak_hour_load, data_type: 'decimal(19, 9)',
          description: 'Subaccount Adjusted Peak Hour Load. The load that earns a share, in MW.'},
      &customer_adjusted_peak_hour_load {name: customer_adjusted_peak_hour_load, data_type: 'decimal(19, 9)',
          description: Customer Adjusted Peak Hour Load. The same for the whole customer.},
      *nema_contract_dollars, *load_share_dollars, *asset_related_demand_mws, *asset_related_demand_dollars, *layout,
      *extra_columns, *version_id, *settlement_number, *valid_from, *valid_to, *is_latest, *file_name, *source_line,
      *auction_period, *auction_round,
      {name: details_adjusted_peak_hour_load, data_type: 'decimal(19, 9)',
          description: Adjusted Peak Hour Load in Details.},
      {name: customer_load_share_dollars, data_type: 'decimal(19, 2)', description: Customer Load Share Dollars.},
      *file_subaccount_id,
      {name: customer_excepted_transaction_mw, data_type: 'decimal(19, 9)',
          description: Customer Excepted Transaction MW.},
    ]
    data_tests:
      - rule_holds: {name: arrawdsum_subaccount_adjusted_peak_hour_load, description: Subaccount Adjusted Peak Hour Load
          = Peak Hour Load + NEMA Contract MW - Asset Related Demand MWs.}
      - rule_holds: {name: arrawdsum_customer_adjusted_peak_hour_load_agrees,
          description: Customer Adjusted Peak Hour Load = Adjusted Peak Hour Load in Details. This rule is inferred. The
          ISO's description does not state it in full.}
      - rule_holds: {name: arrawdsum_subaccount_load_share_dollars, description: Load Share Dollars = Customer Load
          Share Dollars × Subaccount Adjusted Peak Hour Load / Customer Adjusted Peak Hour Load.}
  - {name: audit_sd_arrawdsum, description: 'One row for each failure of a rule of SD_ARRAWDSUM, and one for each
      version''s count of the other outcomes. Each run replaces the stale days.',
      config: {meta: {report: SD_ARRAWDSUM}}}
  - {name: int_sd_arrawdsum_line_items, description: 'One row for each line item of SD_ARRAWDSUM, with its
      determinants.', config: {meta: {report: SD_ARRAWDSUM}}}
  - {name: int_sd_arrawdsum_recorded_cells, description: One row for each cell of SD_ARRAWDSUM and each of the user's
      own records that speaks of it., config: {meta: {report: SD_ARRAWDSUM}}}
  - {name: int_sd_arrawdsum_shadow, description: 'The customer''s dollars on each row that has a wrong cell, as each is
      put right.', config: {meta: {report: SD_ARRAWDSUM}}}
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_arrawdsum_details
        description: 'One row for each auction, class and load zone in SD_ARRAWDSUM''s Details section, in every
            version.'
        config: {meta: {origin: archive, report: SD_ARRAWDSUM}}
        columns: [
          &version_id-2 {name: version_id, data_type: bigint,
              description: 'The version''s number, in the order of loading.'},
          &file_name-2 {name: file_name, data_type: string, description: The file's path within its folder.},
          &source_line-2 {name: source_line, data_type: bigint, description: 'The line of the file, counted from 1.'},
          &layout-2 {name: layout, data_type: string, description: 'The file''s layout, known by its columns.'},
          &extra_columns-2 {name: extra_columns, data_type: string,
              description: 'Values of columns that the report file does not declare, as a JSON object.'},
          *market_name, *class_type, *location_id, *location_name,
          &peak_hour_load-2 {<<: *peak_hour_load, data_type: 'decimal(18, 9)'},
          {<<: *excepted_transaction_mw, data_type: 'decimal(18, 9)'},
          &nema_contract_mw-2 {<<: *nema_contract_mw, data_type: 'decimal(18, 9)'},
          {<<: *adjusted_peak_hour_load, data_type: 'decimal(18, 9)'},
          {<<: *load_share, data_type: 'decimal(18, 9)'},
          {<<: *excepted_transaction_dollars, data_type: 'decimal(18, 2)'},
          &nema_contract_dollars-2 {<<: *nema_contract_dollars, data_type: 'decimal(18, 2)'},
          &load_share_dollars-2 {<<: *load_share_dollars, data_type: 'decimal(18, 2)'},
          {<<: *long_term_firm_transmission_service_dollars, data_type: 'decimal(18, 2)'},
          {<<: *zonal_peak_hour_load, data_type: 'decimal(18, 9)'},
          {<<: *zonal_excepted_transaction_mw, data_type: 'decimal(18, 9)'},
          {<<: *zonal_nema_contract_mw, data_type: 'decimal(18, 9)'},
          {<<: *zonal_adjusted_peak_hour_load, data_type: 'decimal(18, 9)'},
          {<<: *zonal_excepted_transaction_dollars, data_type: 'decimal(18, 2)'},
          {<<: *zonal_nema_contract_dollars, data_type: 'decimal(18, 2)'},
          {<<: *zonal_load_share_dollars, data_type: 'decimal(18, 2)'},
          {<<: *total_long_term_firm_transmission_service_dollars, data_type: 'decimal(18, 2)'},
          {<<: *locational_arr_scaled_dollars, data_type: 'decimal(18, 2)'},
          &asset_related_demand_mws-2 {<<: *asset_related_demand_mws, data_type: 'decimal(18, 9)'},
          &asset_related_demand_dollars-2 {<<: *asset_related_demand_dollars, data_type: 'decimal(18, 2)'},
          {<<: *zonal_asset_related_demand_mws, data_type: 'decimal(18, 9)'},
          {<<: *zonal_asset_related_demand_dollars, data_type: 'decimal(18, 2)'},
        ]
      - name: raw_arrawdsum_subaccounts
        description: 'One row for each subaccount, auction, class and load zone in SD_ARRAWDSUM''s Subaccount section,
            in every version.'
        config: {meta: {origin: archive, report: SD_ARRAWDSUM}}
        columns: [
          *version_id-2, *file_name-2, *source_line-2, *layout-2, *extra_columns-2, *subaccount_id, *subaccount_name,
          *market_name, *class_type, *location_id, *location_name, *peak_hour_load-2, *nema_contract_mw-2,
          {<<: *subaccount_adjusted_peak_hour_load, data_type: 'decimal(18, 9)'},
          {<<: *customer_adjusted_peak_hour_load, data_type: 'decimal(18, 9)'},
          *nema_contract_dollars-2, *load_share_dollars-2, *asset_related_demand_mws-2,
          *asset_related_demand_dollars-2,
        ]
