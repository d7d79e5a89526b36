-- Generated from the report file of TR_SCH3P2. Do not edit it.
-- Charges = Rate × Amount. This rule is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_sch3p2_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Charges = Rate × Amount. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_sch3p2_subaccounts'}},
    'report': 'TR_SCH3P2',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_sch3p2_subaccount_charges') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('sch3p2_subaccount_charges', 'audit_tr_sch3p2') }}
