-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- Spark's metastore holds only 32,700 characters of a view.
{{ table_on_spark(otherwise='view') }}

{{ recorded_cells(
    section_of('drchgdetail_hourly', key=['operating_date', 'hour_ending'], table='fact.'),
    columns={
        'Trading Date': ['operating_date', 'text'],
        'Trading Interval': ['hour_ending', 'text'],
        'Pool Total Payment': ['pool_total_payment', 'dollars', '0.005'],
        'Customer Demand Response Charge Allocation MW': ['customer_allocation_mw', 'mw', '0.0005'],
        'Pool Demand Response Charge Allocation MW': ['pool_allocation_mw', 'mw', '0.0005'],
        'Customer Charge': ['customer_charge', 'dollars', '0.005'],
    },
) }}
