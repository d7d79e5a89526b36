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
from {{ ref('rule_arrawdsum_retired_columns_blank') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('arrawdsum_retired_columns_blank', 'audit_sd_arrawdsum') }}
