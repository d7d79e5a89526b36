-- Generated from the report file of SR_DALOCSUM. Do not edit it.
-- Day Ahead Generation Obligation = Day Ahead Cleared Generation + Day Ahead Cleared Increments + Day Ahead
-- Cleared Imports. This rule is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_dalocsum_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Day Ahead Generation Obligation = Day Ahead Cleared Generation + Day Ahead Cleared Increments + Day Ahead Cleared Imports. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dalocsum_subaccounts'}},
    'report': 'SR_DALOCSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dalocsum_subaccount_generation_obligation') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dalocsum_subaccount_generation_obligation', 'audit_sr_dalocsum') }}
