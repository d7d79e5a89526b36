-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Adjusted Peak Hour Load = Peak Hour Load + NEMA Contract MW - Asset Related Demand MWs.
-- depends_on: {{ ref('fct_arrawdsum_details') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Adjusted Peak Hour Load = Peak Hour Load + NEMA Contract MW - Asset Related Demand MWs.",
    'dagster': {'ref': {'name': 'fct_arrawdsum_details'}},
    'report': 'SD_ARRAWDSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'arrawdsum_adjusted_peak_hour_load' and is_latest
