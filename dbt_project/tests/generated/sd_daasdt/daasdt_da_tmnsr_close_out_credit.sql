-- Generated from the report file of SD_DAASDT. Do not edit it.
-- DA TMNSR Close-Out Credit = -Pool DA TMNSR Close-Out Charge × RT Load Obligation for FRS Charge Allocation /
-- Pool RT Load Obligation for FRS Charge Allocation.
-- depends_on: {{ ref('fct_daasdt_frs') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "DA TMNSR Close-Out Credit = -Pool DA TMNSR Close-Out Charge × RT Load Obligation for FRS Charge Allocation / Pool RT Load Obligation for FRS Charge Allocation.",
    'dagster': {'ref': {'name': 'fct_daasdt_frs'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_da_tmnsr_close_out_credit' and is_latest
