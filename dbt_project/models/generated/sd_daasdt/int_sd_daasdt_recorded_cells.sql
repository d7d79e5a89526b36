-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Spark's metastore holds only 32,700 characters of a view.
{{ table_on_spark(otherwise='view') }}

{{ recorded_cells(
    section_of(
        'daasdt_asset_credits', key=['hour_ending', 'asset_id', 'subaccount_id', 'asset_type', 'product_type'],
        entity_id='asset_id', entity_names=['asset_name'], also=['subaccount_name'], table='fact.',
    ),
    columns={
        'Trading Interval': ['hour_ending', 'text'],
        'Asset ID': ['asset_id', 'text'],
        'Asset Name': ['asset_name', 'text'],
        'Subaccount ID': ['subaccount_id', 'text'],
        'Subaccount Name': ['subaccount_name', 'text'],
        'Asset Type': ['asset_type', 'text'],
        'Ownership Share': ['ownership_share', 'percent', '5e-05'],
        'Product Type': ['product_type', 'text'],
        'Product Obligation': ['product_obligation', 'mw', '0.0005'],
        'Product Clearing Price': ['product_clearing_price', 'price', '0'],
        'Product Credit': ['product_credit', 'dollars', '0.005'],
        'Customer Share of Product Credit': ['customer_share_of_product_credit', 'dollars', '0.005'],
        'Strike Price': ['strike_price', 'price', '0'],
        'Hub RT LMP': ['hub_rt_lmp', 'price', '0'],
        'Product Close-Out Charge': ['product_close_out_charge', 'dollars', '0.005'],
        'Customer Share of Product Close-Out Charge': [
            'customer_share_of_product_close_out_charge', 'dollars', '0.005',
        ],
    },
) }}
union all
{{ recorded_cells(
    section_of(
        'daasdt_asset_fer', key=['hour_ending', 'asset_id', 'subaccount_id', 'asset_type'], entity_id='asset_id',
        entity_names=['asset_name'], also=['subaccount_name'], table='fact.',
    ),
    columns={
        'Trading Interval': ['hour_ending', 'text'],
        'Asset ID': ['asset_id', 'text'],
        'Asset Name': ['asset_name', 'text'],
        'Subaccount ID': ['subaccount_id', 'text'],
        'Subaccount Name': ['subaccount_name', 'text'],
        'Asset Type': ['asset_type', 'text'],
        'Ownership Share': ['ownership_share', 'percent', '5e-05'],
        'DA Cleared Energy': ['da_cleared_energy', 'mw', '0.0005'],
        'FER Price': ['fer_price', 'price', '0'],
        'Asset FER Credit': ['asset_fer_credit', 'dollars', '0.005'],
        'Customer Share of Asset FER Credit': ['customer_share_of_asset_fer_credit', 'dollars', '0.005'],
    },
) }}
union all
{{ recorded_cells(
    section_of(
        'daasdt_imports', key=['hour_ending', 'external_transaction_id', 'subaccount_id', 'location_id'],
        entity_id='external_transaction_id', entity_names=['location_name'], also=['subaccount_name'],
        table='fact.',
    ),
    columns={
        'Trading Interval': ['hour_ending', 'text'],
        'External Transaction ID': ['external_transaction_id', 'text'],
        'Subaccount ID': ['subaccount_id', 'text'],
        'Subaccount Name': ['subaccount_name', 'text'],
        'Location ID': ['location_id', 'text'],
        'Location Name': ['location_name', 'text'],
        'DA Cleared Import': ['da_cleared_import', 'mw', '0.0005'],
        'RT Import Offer': ['rt_import_offer', 'mw', '0.0005'],
        'Corresponding Transaction': ['corresponding_transaction', 'text'],
        'FER Price': ['fer_price', 'price', '0'],
        'Import FER Credit': ['import_fer_credit', 'dollars', '0.005'],
    },
) }}
union all
{{ recorded_cells(
    section_of(
        'daasdt_exports', key=['hour_ending', 'external_transaction_id', 'subaccount_id', 'location_id'],
        entity_id='external_transaction_id', entity_names=['location_name'], also=['subaccount_name'],
        table='fact.',
    ),
    columns={
        'Trading Interval': ['hour_ending', 'text'],
        'External Transaction ID': ['external_transaction_id', 'text'],
        'Subaccount ID': ['subaccount_id', 'text'],
        'Subaccount Name': ['subaccount_name', 'text'],
        'Location ID': ['location_id', 'text'],
        'Location Name': ['location_name', 'text'],
        'DA Cleared Export': ['da_cleared_export', 'mw', '0.0005'],
        'FER Price': ['fer_price', 'price', '0'],
        'Export FER Charge': ['export_fer_charge', 'dollars', '0.005'],
    },
) }}
union all
{{ recorded_cells(section_of('daasdt_frs', key=['hour_ending'], table='fact.'), columns={
    'Trading Interval': ['hour_ending', 'text'],
    'RT Load Obligation': ['rt_load_obligation', 'mw', '0.0005'],
    'RT External Node Load Obligation': ['rt_external_node_load_obligation', 'mw', '0.0005'],
    'RT DARD Load Obligation Reduction': ['rt_dard_load_obligation_reduction', 'mw', '0.0005'],
    'RT Load Obligation for FRS Charge Allocation': ['frs_load', 'mw', '0.0005'],
    'Pool RT Load Obligation for FRS Charge Allocation': ['pool_frs_load', 'mw', '0.0005'],
    'Pool DA TMSR Credit': ['pool_da_tmsr_credit', 'dollars', '0.005'],
    'DA TMSR Charge': ['da_tmsr_charge', 'dollars', '0.005'],
    'Pool DA TMNSR Credit': ['pool_da_tmnsr_credit', 'dollars', '0.005'],
    'DA TMNSR Charge': ['da_tmnsr_charge', 'dollars', '0.005'],
    'Pool DA TMOR Credit': ['pool_da_tmor_credit', 'dollars', '0.005'],
    'DA TMOR Charge': ['da_tmor_charge', 'dollars', '0.005'],
    'Pool DA TMSR Close-Out Charge': ['pool_da_tmsr_close_out_charge', 'dollars', '0.005'],
    'DA TMSR Close-Out Credit': ['da_tmsr_close_out_credit', 'dollars', '0.005'],
    'Pool DA TMNSR Close-Out Charge': ['pool_da_tmnsr_close_out_charge', 'dollars', '0.005'],
    'DA TMNSR Close-Out Credit': ['da_tmnsr_close_out_credit', 'dollars', '0.005'],
    'Pool DA TMOR Close-Out Charge': ['pool_da_tmor_close_out_charge', 'dollars', '0.005'],
    'DA TMOR Close-Out Credit': ['da_tmor_close_out_credit', 'dollars', '0.005'],
}) }}
union all
{{ recorded_cells(section_of('daasdt_eir', key=['hour_ending'], table='fact.'), columns={
    'Trading Interval': ['hour_ending', 'text'],
    'RT Load Obligation': ['rt_load_obligation', 'mw', '0.0005'],
    'RT Load Obligation at External Nodes': ['rt_load_obligation_at_external_nodes', 'mw', '0.0005'],
    'RT DARD Load Obligation Reduction': ['rt_dard_load_obligation_reduction', 'mw', '0.0005'],
    'RT Load Obligation for DA EIR Charge Allocation': ['eir_load', 'mw', '0.0005'],
    'Pool RT Load Obligation for DA EIR Charge Allocation': ['pool_eir_load', 'mw', '0.0005'],
    'Pool DA EIR Credit': ['pool_da_eir_credit', 'dollars', '0.005'],
    'Pool FER Credit': ['pool_fer_credit', 'dollars', '0.005'],
    'Pool Export FER Charge': ['pool_export_fer_charge', 'dollars', '0.005'],
    'Pool FER & DA EIR Net Credits': ['pool_fer_and_da_eir_net_credits', 'dollars', '0.005'],
    'FER & DA EIR Charge': ['fer_and_da_eir_charge', 'dollars', '0.005'],
    'Pool DA EIR Close-Out Charge': ['pool_da_eir_close_out_charge', 'dollars', '0.005'],
    'DA EIR Close-Out Credit': ['da_eir_close_out_credit', 'dollars', '0.005'],
}) }}
