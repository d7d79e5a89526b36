-- Generated from the report file of SD_DAASDT. Do not edit it.
-- An hour has one value, wherever the file repeats it, of: FER Price. This rule is inferred. The ISO's
-- description does not state it in full.
-- depends_on: {{ ref('fct_daasdt_asset_fer') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'inferred',
    'description': "An hour has one value, wherever the file repeats it, of: FER Price. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_daasdt_asset_fer'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_daasdt_fer_price_agrees') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('daasdt_fer_price_agrees', 'audit_sd_daasdt') }}
