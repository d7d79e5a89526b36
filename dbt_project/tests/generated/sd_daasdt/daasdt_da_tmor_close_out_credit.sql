-- Generated from the report file of SD_DAASDT. Do not edit it.
-- DA TMOR Close-Out Credit = -Pool DA TMOR Close-Out Charge × RT Load Obligation for FRS Charge Allocation /
-- Pool RT Load Obligation for FRS Charge Allocation.
-- depends_on: {{ ref('fct_daasdt_frs') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "DA TMOR Close-Out Credit = -Pool DA TMOR Close-Out Charge × RT Load Obligation for FRS Charge Allocation / Pool RT Load Obligation for FRS Charge Allocation.",
    'dagster': {'ref': {'name': 'fct_daasdt_frs'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_da_tmor_close_out_credit' and is_latest
