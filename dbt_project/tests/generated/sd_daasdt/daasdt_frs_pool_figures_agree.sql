-- Generated from the report file of SD_DAASDT. Do not edit it.
-- An hour has one value, wherever the file repeats it, of: Pool RT Load Obligation for FRS Charge Allocation;
-- Pool DA TMSR Credit; Pool DA TMNSR Credit; Pool DA TMOR Credit; Pool DA TMSR Close-Out Charge; Pool DA TMNSR
-- Close-Out Charge; Pool DA TMOR Close-Out Charge. This rule is inferred. The ISO's description does not state
-- it in full.
-- depends_on: {{ ref('fct_daasdt_frs') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'inferred',
    'description': "An hour has one value, wherever the file repeats it, of: Pool RT Load Obligation for FRS Charge Allocation; Pool DA TMSR Credit; Pool DA TMNSR Credit; Pool DA TMOR Credit; Pool DA TMSR Close-Out Charge; Pool DA TMNSR Close-Out Charge; Pool DA TMOR Close-Out Charge. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_daasdt_frs'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_frs_pool_figures_agree' and is_latest
