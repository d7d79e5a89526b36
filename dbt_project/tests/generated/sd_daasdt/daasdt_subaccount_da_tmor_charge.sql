-- Generated from the report file of SD_DAASDT. Do not edit it.
-- DA TMOR Charge = -Pool DA TMOR Credit × RT Load Obligation for FRS Charge Allocation / Pool RT Load
-- Obligation for FRS Charge Allocation.
-- depends_on: {{ ref('fct_daasdt_subaccount_frs') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "DA TMOR Charge = -Pool DA TMOR Credit × RT Load Obligation for FRS Charge Allocation / Pool RT Load Obligation for FRS Charge Allocation.",
    'dagster': {'ref': {'name': 'fct_daasdt_subaccount_frs'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_daasdt_subaccount_da_tmor_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('daasdt_subaccount_da_tmor_charge', 'audit_sd_daasdt') }}
