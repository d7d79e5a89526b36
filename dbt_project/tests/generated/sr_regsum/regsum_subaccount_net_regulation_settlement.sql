-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Net Regulation Settlement = Regulation Service Credit + Regulation Capacity Credit + Regulation Make Whole
-- Cost Payment + Regulation Up Reserve Charge Credit + Regulation Charge + Regulation Make Whole Cost Charge +
-- Regulation Up Reserve Charge.
-- depends_on: {{ ref('fct_regsum_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Net Regulation Settlement = Regulation Service Credit + Regulation Capacity Credit + Regulation Make Whole Cost Payment + Regulation Up Reserve Charge Credit + Regulation Charge + Regulation Make Whole Cost Charge + Regulation Up Reserve Charge.",
    'dagster': {'ref': {'name': 'fct_regsum_subaccounts'}},
    'report': 'SR_REGSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'regsum_subaccount_net_regulation_settlement' and is_latest
