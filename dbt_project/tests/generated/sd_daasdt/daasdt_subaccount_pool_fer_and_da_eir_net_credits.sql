-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Pool FER & DA EIR Net Credits = Pool DA EIR Credit + Pool FER Credit + Pool Export FER Charge.
-- depends_on: {{ ref('fct_daasdt_subaccount_eir') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Pool FER & DA EIR Net Credits = Pool DA EIR Credit + Pool FER Credit + Pool Export FER Charge.",
    'dagster': {'ref': {'name': 'fct_daasdt_subaccount_eir'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_subaccount_pool_fer_and_da_eir_net_credits' and is_latest
