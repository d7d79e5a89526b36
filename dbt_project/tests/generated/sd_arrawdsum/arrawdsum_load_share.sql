-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Load Share = 100 × Adjusted Peak Hour Load / Zonal Adjusted Peak Hour Load.
-- depends_on: {{ ref('fct_arrawdsum_details') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Load Share = 100 × Adjusted Peak Hour Load / Zonal Adjusted Peak Hour Load.",
    'dagster': {'ref': {'name': 'fct_arrawdsum_details'}},
    'report': 'SD_ARRAWDSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'arrawdsum_load_share' and is_latest
