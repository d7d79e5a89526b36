-- Generated from the report file of SR_RSVSTL2. Do not edit it.
-- Real-Time Reserve Credit = Real-Time TMSR Credit + Real-Time TMNSR Credit + Real-Time TMOR Credit. This rule
-- is inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_rsvstl2_assets') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Real-Time Reserve Credit = Real-Time TMSR Credit + Real-Time TMNSR Credit + Real-Time TMOR Credit. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rsvstl2_assets'}},
    'report': 'SR_RSVSTL2',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rsvstl2_asset_credit') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rsvstl2_asset_credit', 'audit_sr_rsvstl2') }}
