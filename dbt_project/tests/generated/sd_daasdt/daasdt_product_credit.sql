-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Product Credit = Product Obligation × Product Clearing Price × (1 + Pool Distribution Loss Factor).
-- depends_on: {{ ref('fct_daasdt_asset_credits') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Product Credit = Product Obligation × Product Clearing Price × (1 + Pool Distribution Loss Factor).",
    'dagster': {'ref': {'name': 'fct_daasdt_asset_credits'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_daasdt_product_credit') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('daasdt_product_credit', 'audit_sd_daasdt') }}
