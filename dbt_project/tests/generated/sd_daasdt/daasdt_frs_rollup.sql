-- Generated from the report file of SD_DAASDT. Do not edit it.
-- The subaccounts sum to the customer's row in: RT Load Obligation; RT External Node Load Obligation; RT DARD
-- Load Obligation Reduction; RT Load Obligation for FRS Charge Allocation; DA TMSR Charge; DA TMNSR Charge; DA
-- TMOR Charge; DA TMSR Close-Out Credit; DA TMNSR Close-Out Credit; DA TMOR Close-Out Credit. This rule is
-- inferred. The ISO's description does not state it in full.
-- depends_on: {{ ref('fct_daasdt_frs') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'inferred',
    'description': "The subaccounts sum to the customer's row in: RT Load Obligation; RT External Node Load Obligation; RT DARD Load Obligation Reduction; RT Load Obligation for FRS Charge Allocation; DA TMSR Charge; DA TMNSR Charge; DA TMOR Charge; DA TMSR Close-Out Credit; DA TMNSR Close-Out Credit; DA TMOR Close-Out Credit. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_daasdt_frs'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_frs_rollup' and is_latest
