-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Locational ARR Scaled Dollars = Zonal NEMA Contract Dollars + Zonal Load Share Dollars + Zonal Asset Related
-- Demand Dollars.
-- depends_on: {{ ref('fct_arrawdsum_details') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Locational ARR Scaled Dollars = Zonal NEMA Contract Dollars + Zonal Load Share Dollars + Zonal Asset Related Demand Dollars.",
    'dagster': {'ref': {'name': 'fct_arrawdsum_details'}},
    'report': 'SD_ARRAWDSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'arrawdsum_locational_arr_scaled_dollars' and is_latest
