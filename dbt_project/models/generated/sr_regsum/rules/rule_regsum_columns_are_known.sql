-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Every column of SR_REGSUM is one that the ISO documents.
{{ config(materialized='ephemeral') }}

with headers as (
    select
        versions.version_id,
        versions.settlement_date as operating_date,
        extra.source_line,
        extra.section as section_name,
        extra.column_name as unknown_column
    from {{ ref('dim_versions') }} as versions
    left join {{ source('raw', 'raw_unknown_columns') }} as extra on versions.version_id = extra.version_id
    where {{ is_stale('versions.version_id') }} and versions.report = 'SR_REGSUM' and versions.is_checked
),

compared as (
    select
        *,
        cast(null as double) as reported,
        cast(null as double) as expected,
        cast(null as double) as tolerance
    from headers
),

judged as (
    select
        *,
        unknown_column is not null as fails
    from compared
)

select
    version_id,
    'regsum_columns_are_known' as rule,
    fails,
    unknown_column as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case when coalesce(fails, true) then section_name end as row_key,
    false as is_dollars,
    cast(null as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    cast(null as string) as formula,
    cast(null as string) as inputs,
    case
        when fails
            then 'The ISO does not document this column. Its values are kept in extra_columns, and count for no dollars.'
    end as detail
from judged
