-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
-- Spark's metastore holds only 32,700 characters of a view.
{{ table_on_spark(otherwise='view') }}

{{ recorded_cells(
    section_of(
        'pjm_arr_target_credits',
        key=[
            'customer_id', 'operating_date', 'arr_id', 'arr_type', 'zone', 'sink_pnode_name', 'source_pnode_name',
            'arr_market_name',
        ],
        entity_id='arr_id', entity_names=['source_pnode_name', 'sink_pnode_name'], table='fact.',
    ),
    columns={
        'Customer ID': ['customer_id', 'text'],
        'Customer Code': ['customer_code', 'text'],
        'Date': ['operating_date', 'text'],
        'ARR ID': ['arr_id', 'text'],
        'ARR Type': ['arr_type', 'text'],
        'Zone': ['zone', 'text'],
        'Sink PNODE Name': ['sink_pnode_name', 'text'],
        'Source PNODE Name': ['source_pnode_name', 'text'],
        'ARR MW': ['arr_mw', 'mw', '0'],
        'ARR Rate ($/MW per day)': ['arr_rate', 'price', '0'],
        'ARR Ownership Share': [
            'arr_ownership_share', 'fraction',
            'case when fact.arr_ownership_share_places >= 6 then 0.5 * power(10, ' ~
            '-fact.arr_ownership_share_places) else 0 end',
        ],
        'ARR Total Target Credit ($)': ['arr_total_target_credit', 'dollars', '0.005'],
        'ARR Target Credit ($)': ['arr_target_credit', 'dollars', '0.005'],
        'Version': ['version_label', 'text'],
        'ARR Market Name': ['arr_market_name', 'text'],
    },
) }}
