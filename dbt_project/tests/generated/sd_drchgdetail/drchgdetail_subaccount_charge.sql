-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- Subaccount Charge = -Pool Total Payment × Subaccount Demand Response Charge Allocation MW / Pool Demand
-- Response Charge Allocation MW.
-- depends_on: {{ ref('fct_drchgdetail_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Subaccount Charge = -Pool Total Payment × Subaccount Demand Response Charge Allocation MW / Pool Demand Response Charge Allocation MW.",
    'dagster': {'ref': {'name': 'fct_drchgdetail_subaccounts'}},
    'report': 'SD_DRCHGDETAIL',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_drchgdetail_subaccount_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('drchgdetail_subaccount_charge', 'audit_sd_drchgdetail') }}
