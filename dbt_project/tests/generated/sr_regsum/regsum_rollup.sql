-- Generated from the report file of SR_REGSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: RT Load Obligation; Regulation Obligation; Regulation MWh; Net
-- Regulation Purchase; Regulation Service Credit; Regulation Capacity Credit; Regulation Make Whole Cost
-- Payment; Regulation Charge; Regulation Make Whole Cost Charge; Net Regulation Settlement; RT Load Obligation
-- for Charge Allocation; Regulation Up Reserve Charge; Regulation Up Reserve Charge Credit. This rule is
-- inferred. The ISO's description does not state it in full.
-- depends_on: {{ ref('fct_regsum_participant') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'inferred',
    'description': "The subaccounts sum to the customer's row in: RT Load Obligation; Regulation Obligation; Regulation MWh; Net Regulation Purchase; Regulation Service Credit; Regulation Capacity Credit; Regulation Make Whole Cost Payment; Regulation Charge; Regulation Make Whole Cost Charge; Net Regulation Settlement; RT Load Obligation for Charge Allocation; Regulation Up Reserve Charge; Regulation Up Reserve Charge Credit. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_regsum_participant'}},
    'report': 'SR_REGSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'regsum_rollup' and is_latest
