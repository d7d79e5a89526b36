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
from {{ ref('rule_arrawdsum_load_share') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('arrawdsum_load_share', 'audit_sd_arrawdsum') }}
