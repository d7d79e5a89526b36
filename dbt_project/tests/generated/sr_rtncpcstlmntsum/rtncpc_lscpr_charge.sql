-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Participant Real-Time LSCPR NCPC Charge = -Pool Real-Time LSCPR NCPC Credits × Participant Real-Time LSCPR
-- NCPC Load Obligation / Pool Real-Time LSCPR NCPC Load Obligation. This rule is inferred from a sample file.
-- The ISO does not document it.
-- depends_on: {{ ref('fct_rtncpc_lscpr') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Participant Real-Time LSCPR NCPC Charge = -Pool Real-Time LSCPR NCPC Credits × Participant Real-Time LSCPR NCPC Load Obligation / Pool Real-Time LSCPR NCPC Load Obligation. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_lscpr'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_lscpr_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_lscpr_charge', 'audit_sr_rtncpcstlmntsum') }}
