-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Zonal Adjusted Peak Hour Load = Zonal Peak Hour Load + Zonal NEMA Contract MW - Zonal Asset Related Demand
-- MWs. This rule is inferred. The ISO's description does not state it in full.
-- depends_on: {{ ref('fct_arrawdsum_details') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'inferred',
    'description': "Zonal Adjusted Peak Hour Load = Zonal Peak Hour Load + Zonal NEMA Contract MW - Zonal Asset Related Demand MWs. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_arrawdsum_details'}},
    'report': 'SD_ARRAWDSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'arrawdsum_zonal_adjusted_peak_hour_load' and is_latest
