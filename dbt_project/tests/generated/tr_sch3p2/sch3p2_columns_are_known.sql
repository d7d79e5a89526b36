-- Generated from the report file of TR_SCH3P2. Do not edit it.
-- Every column of TR_SCH3P2 is one that its report file declares. This rule is inferred from a sample file.
-- The ISO does not document it.
-- depends_on: {{ ref('fct_sch3p2_charges') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'sample',
    'description': "Every column of TR_SCH3P2 is one that its report file declares. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_sch3p2_charges'}},
    'report': 'TR_SCH3P2',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_sch3p2_columns_are_known') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('sch3p2_columns_are_known', 'audit_tr_sch3p2') }}
