-- Generated from the report file of TR_SCH3P2. Do not edit it.
-- The subaccounts sum to the customer's row in: Amount; Charges. This rule is inferred from a sample file. The
-- ISO does not document it.
-- depends_on: {{ ref('fct_sch3p2_charges') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'sample',
    'description': "The subaccounts sum to the customer's row in: Amount; Charges. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_sch3p2_charges'}},
    'report': 'TR_SCH3P2',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_sch3p2_rollup') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('sch3p2_rollup', 'audit_tr_sch3p2') }}
