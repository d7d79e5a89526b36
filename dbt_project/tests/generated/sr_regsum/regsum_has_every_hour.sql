-- Generated from the report file of SR_REGSUM. Do not edit it.
-- The Participant section has every hour of its day, or no rows. This rule is inferred. The ISO's description
-- does not state it in full.
-- depends_on: {{ ref('fct_regsum_participant') }}
{{ config(severity='warn', meta={
    'kind': 'completeness',
    'basis': 'inferred',
    'description': "The Participant section has every hour of its day, or no rows. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_regsum_participant'}},
    'report': 'SR_REGSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'regsum_has_every_hour' and is_latest
