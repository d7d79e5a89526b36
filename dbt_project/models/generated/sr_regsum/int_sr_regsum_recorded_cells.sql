-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Spark's metastore holds only 32,700 characters of a view.
{{ table_on_spark(otherwise='view') }}

{{ recorded_cells(section_of('regsum_participant', key=['hour_ending'], table='fact.'), columns={
    'Trading Interval': ['hour_ending', 'text'],
    'RT Load Obligation': ['rt_load_obligation', 'mw', '0.0005'],
    'Regulation Obligation': ['regulation_obligation', 'mw', '0.0005'],
    'Regulation MWh': ['regulation_mwh', 'mw', '0.0005'],
    'Net Regulation Purchase': ['net_regulation_purchase', 'mw', '0.0005', "fact.layout in ('before_2015_03_31')"],
    'Regulation Service Credit': ['regulation_service_credit', 'dollars', '0.005'],
    'Regulation Capacity Credit': ['regulation_capacity_credit', 'dollars', '0.005'],
    'Regulation Make Whole Cost Payment': ['regulation_make_whole_cost_payment', 'dollars', '0.005'],
    'Regulation Charge': ['regulation_charge', 'dollars', '0.005'],
    'Regulation Make Whole Cost Charge': ['regulation_make_whole_cost_charge', 'dollars', '0.005'],
    'Net Regulation Settlement': ['net_regulation_settlement', 'dollars', '0.005'],
    'Pool Regulation MWh': ['pool_regulation_mwh', 'mw', '0.0005'],
    'Pool RT Load Obligation': ['pool_rt_load_obligation', 'mw', '0.0005'],
    'Pool Net Regulation Purchase': [
        'pool_net_regulation_purchase', 'mw', '0.0005', "fact.layout in ('before_2015_03_31')",
    ],
    'Pool Regulation Service Credit': ['pool_regulation_service_credit', 'dollars', '0.005'],
    'Pool Regulation Capacity Credit': ['pool_regulation_capacity_credit', 'dollars', '0.005'],
    'Pool Regulation Make Whole Cost Payment': ['pool_regulation_make_whole_cost_payment', 'dollars', '0.005'],
    'Regulation Service Clearing Price': ['regulation_service_clearing_price', 'price', '0'],
    'Regulation Capacity Clearing Price': ['regulation_capacity_clearing_price', 'price', '0'],
    'RT Load Obligation for Charge Allocation': [
        'rt_load_obligation_for_charge_allocation', 'mw', '0.0005',
        "fact.layout in ('from_2015_12_15', 'from_2017_03_01')",
    ],
    'Pool RT Load Obligation for Charge Allocation': [
        'pool_rt_load_obligation_for_charge_allocation', 'mw', '0.0005',
        "fact.layout in ('from_2015_12_15', 'from_2017_03_01')",
    ],
    'Regulation Up Reserve Charge': [
        'regulation_up_reserve_charge', 'dollars', '0.005', "fact.layout in ('from_2017_03_01')",
    ],
    'Pool Regulation Up Reserve Charge': [
        'pool_regulation_up_reserve_charge', 'dollars', '0.005', "fact.layout in ('from_2017_03_01')",
    ],
    'Regulation Up Reserve Charge Credit': [
        'regulation_up_reserve_charge_credit', 'dollars', '0.005', "fact.layout in ('from_2017_03_01')",
    ],
}) }}
