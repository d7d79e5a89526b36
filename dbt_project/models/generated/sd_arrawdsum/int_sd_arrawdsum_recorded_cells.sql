-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Spark's metastore holds only 32,700 characters of a view.
{{ table_on_spark(otherwise='view') }}

{{ recorded_cells(
    section_of(
        'arrawdsum_details', key=['market_name', 'class_type', 'location_id'], entity_id='location_id',
        entity_names=['location_name'], table='fact.',
    ),
    is_whole_month=true,
    columns={
        'Market Name': ['market_name', 'text'],
        'Class Type': ['class_type', 'text'],
        'Location ID': ['location_id', 'text'],
        'Location Name': ['location_name', 'text'],
        'Peak Hour Load': [
            'peak_hour_load', 'mw',
            "cast(case (cast(fact.operating_date as string) >= '2012-01-01') when true then 0.000005 when false " ~
            'then 0.0005 end as double)',
        ],
        'Excepted Transaction MW': [
            'excepted_transaction_mw', 'mw',
            "cast(case (cast(fact.operating_date as string) >= '2012-01-01') when true then 0.000005 when false " ~
            'then 0.0005 end as double)',
        ],
        'NEMA Contract MW': [
            'nema_contract_mw', 'mw',
            "cast(case (cast(fact.operating_date as string) >= '2012-01-01') when true then 0.000005 when false " ~
            'then 0.0005 end as double)',
        ],
        'Adjusted Peak Hour Load': [
            'adjusted_peak_hour_load', 'mw',
            "cast(case (cast(fact.operating_date as string) >= '2012-01-01') when true then 0.000005 when false " ~
            'then 0.0005 end as double)',
        ],
        'Load Share': ['load_share', 'percent', '5e-05'],
        'Excepted Transaction Dollars': ['excepted_transaction_dollars', 'dollars', '0.005'],
        'NEMA Contract Dollars': ['nema_contract_dollars', 'dollars', '0.005'],
        'Load Share Dollars': ['load_share_dollars', 'dollars', '0.005'],
        'Long-Term Firm Transmission Service Dollars': [
            'long_term_firm_transmission_service_dollars', 'dollars', '0.005',
        ],
        'Zonal Peak Hour Load': [
            'zonal_peak_hour_load', 'mw',
            "cast(case (cast(fact.operating_date as string) >= '2012-01-01') when true then 0.000005 when false " ~
            'then 0.0005 end as double)',
        ],
        'Zonal Excepted Transaction MW': [
            'zonal_excepted_transaction_mw', 'mw',
            "cast(case (cast(fact.operating_date as string) >= '2012-01-01') when true then 0.000005 when false " ~
            'then 0.0005 end as double)',
        ],
        'Zonal NEMA Contract MW': [
            'zonal_nema_contract_mw', 'mw',
            "cast(case (cast(fact.operating_date as string) >= '2012-01-01') when true then 0.000005 when false " ~
            'then 0.0005 end as double)',
        ],
        'Zonal Adjusted Peak Hour Load': [
            'zonal_adjusted_peak_hour_load', 'mw',
            "cast(case (cast(fact.operating_date as string) >= '2012-01-01') when true then 0.000005 when false " ~
            'then 0.0005 end as double)',
        ],
        'Zonal Excepted Transaction Dollars': ['zonal_excepted_transaction_dollars', 'dollars', '0.005'],
        'Zonal NEMA Contract Dollars': ['zonal_nema_contract_dollars', 'dollars', '0.005'],
        'Zonal Load Share Dollars': ['zonal_load_share_dollars', 'dollars', '0.005'],
        'Total Long-Term Firm Transmission Service Dollars': [
            'total_long_term_firm_transmission_service_dollars', 'dollars', '0.005',
        ],
        'Locational ARR Scaled Dollars': ['locational_arr_scaled_dollars', 'dollars', '0.005'],
        'Asset Related Demand MWs': [
            'asset_related_demand_mws', 'mw',
            "cast(case (cast(fact.operating_date as string) >= '2012-01-01') when true then 0.000005 when false " ~
            'then 0.0005 end as double)',
        ],
        'Asset Related Demand Dollars': ['asset_related_demand_dollars', 'dollars', '0.005'],
        'Zonal Asset Related Demand MWs': [
            'zonal_asset_related_demand_mws', 'mw',
            "cast(case (cast(fact.operating_date as string) >= '2012-01-01') when true then 0.000005 when false " ~
            'then 0.0005 end as double)',
        ],
        'Zonal Asset Related Demand Dollars': ['zonal_asset_related_demand_dollars', 'dollars', '0.005'],
    },
) }}
