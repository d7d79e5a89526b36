-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Regulation Obligation = Pool Regulation MWh × Load for Allocation / Pool Load for Allocation, with either
-- sign.
-- depends_on: {{ ref('fct_regsum_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Regulation Obligation = Pool Regulation MWh × Load for Allocation / Pool Load for Allocation, with either sign.",
    'dagster': {'ref': {'name': 'fct_regsum_subaccounts'}},
    'report': 'SR_REGSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_regsum_subaccount_regulation_obligation') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('regsum_subaccount_regulation_obligation', 'audit_sr_regsum') }}
