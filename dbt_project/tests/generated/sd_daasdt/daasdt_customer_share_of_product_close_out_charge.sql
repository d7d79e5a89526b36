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
from {{ ref('fct_findings') }}
where rule = 'daasdt_customer_share_of_product_close_out_charge' and is_latest
