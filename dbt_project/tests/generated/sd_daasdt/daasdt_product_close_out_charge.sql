-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Product Close-Out Charge = -Product Obligation × MAX(Hub RT LMP - Strike Price, 0) × (1 + Pool Distribution
-- Loss Factor).
-- depends_on: {{ ref('fct_daasdt_asset_credits') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Product Close-Out Charge = -Product Obligation × MAX(Hub RT LMP - Strike Price, 0) × (1 + Pool Distribution Loss Factor).",
    'dagster': {'ref': {'name': 'fct_daasdt_asset_credits'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_product_close_out_charge' and is_latest
