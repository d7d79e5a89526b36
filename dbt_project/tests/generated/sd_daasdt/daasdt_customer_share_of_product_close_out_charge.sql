-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Customer Share of Product Close-Out Charge = Product Close-Out Charge × Ownership Share / 100.
-- depends_on: {{ ref('fct_daasdt_asset_credits') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Customer Share of Product Close-Out Charge = Product Close-Out Charge × Ownership Share / 100.",
    'dagster': {'ref': {'name': 'fct_daasdt_asset_credits'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_daasdt_customer_share_of_product_close_out_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('daasdt_customer_share_of_product_close_out_charge', 'audit_sd_daasdt') }}
