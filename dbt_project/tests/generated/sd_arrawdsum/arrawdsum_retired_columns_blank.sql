-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Once retired, these are blank: Excepted Transaction MW; Excepted Transaction Dollars; Long-Term Firm
-- Transmission Service Dollars; Zonal Excepted Transaction MW; Zonal Excepted Transaction Dollars; Total
-- Long-Term Firm Transmission Service Dollars.
-- depends_on: {{ ref('fct_arrawdsum_details') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'documented',
    'description': "Once retired, these are blank: Excepted Transaction MW; Excepted Transaction Dollars; Long-Term Firm Transmission Service Dollars; Zonal Excepted Transaction MW; Zonal Excepted Transaction Dollars; Total Long-Term Firm Transmission Service Dollars.",
    'dagster': {'ref': {'name': 'fct_arrawdsum_details'}},
    'report': 'SD_ARRAWDSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'arrawdsum_retired_columns_blank' and is_latest
