-- Generated from the report file of SD_DAASDT. Do not edit it.
-- An hour has one value, wherever the file repeats it, of: Product Clearing Price; Strike Price; Hub RT LMP.
-- This rule is inferred. The ISO's description does not state it in full.
-- depends_on: {{ ref('fct_daasdt_asset_credits') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'inferred',
    'description': "An hour has one value, wherever the file repeats it, of: Product Clearing Price; Strike Price; Hub RT LMP. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_daasdt_asset_credits'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_asset_prices_agree' and is_latest
