-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Participant Rapid Response Pricing Opportunity Cost NCPC Charge = -Pool Rapid Response Pricing Opportunity
-- Cost NCPC Credits × Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation / Pool Rapid
-- Response Pricing Opportunity Cost Load NCPC Obligation. This rule is inferred from a sample file. The ISO
-- does not document it.
-- depends_on: {{ ref('fct_rtncpc_rapid_response') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Participant Rapid Response Pricing Opportunity Cost NCPC Charge = -Pool Rapid Response Pricing Opportunity Cost NCPC Credits × Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation / Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtncpc_rapid_response'}},
    'report': 'SR_RTNCPCSTLMNTSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtncpc_rapid_response_charge') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtncpc_rapid_response_charge', 'audit_sr_rtncpcstlmntsum') }}
