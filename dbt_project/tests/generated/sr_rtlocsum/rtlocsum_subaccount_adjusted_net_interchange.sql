-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
-- Real Time Adjusted Net Interchange = Real Time Generation Obligation + Real Time Adjusted Load Obligation +
-- Real Time SATOA Obligation. This rule is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_rtlocsum_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Real Time Adjusted Net Interchange = Real Time Generation Obligation + Real Time Adjusted Load Obligation + Real Time SATOA Obligation. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtlocsum_subaccounts'}},
    'report': 'SR_RTLOCSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtlocsum_subaccount_adjusted_net_interchange') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtlocsum_subaccount_adjusted_net_interchange', 'audit_sr_rtlocsum') }}
