-- Generated from settle_store.raw_tables. Do not edit it.
select
    cause_section,
    cause_column,
    effect_section,
    effect_column,
    effect_kind,
    {{ quoted("reach") }},
    must_match,
    {{ quoted("preference") }}
from {{ source('raw', 'raw_cause_links') }}
