-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Once retired, these are blank: RT Load Obligation.
-- depends_on: {{ ref('fct_regsum_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'documented',
    'description': "Once retired, these are blank: RT Load Obligation.",
    'dagster': {'ref': {'name': 'fct_regsum_subaccounts'}},
    'report': 'SR_REGSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'regsum_subaccount_retired_columns_blank' and is_latest
