-- Generated from the report file of SR_RSVSTL2. Do not edit it.
-- Net Settlement = Real-Time Reserve Credit + Real-Time Reserve Charge. This rule is inferred from a sample
-- file. The ISO does not document it.
-- depends_on: {{ ref('fct_rsvstl2_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Net Settlement = Real-Time Reserve Credit + Real-Time Reserve Charge. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rsvstl2_subaccounts'}},
    'report': 'SR_RSVSTL2',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rsvstl2_subaccount_net_settlement') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rsvstl2_subaccount_net_settlement', 'audit_sr_rsvstl2') }}
