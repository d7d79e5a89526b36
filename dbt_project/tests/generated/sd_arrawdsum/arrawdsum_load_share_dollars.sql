-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Load Share Dollars = Zonal Load Share Dollars × Load Share / 100.
-- depends_on: {{ ref('fct_arrawdsum_details') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Load Share Dollars = Zonal Load Share Dollars × Load Share / 100.",
    'dagster': {'ref': {'name': 'fct_arrawdsum_details'}},
    'report': 'SD_ARRAWDSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'arrawdsum_load_share_dollars' and is_latest
