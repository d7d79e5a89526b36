{{ table_on_spark(otherwise='ephemeral') }}

select
    items.version_id,
    versions.valid_from as version,
    {{ line_key('versions', 'items') }} as line_key,
    items.row_key,
    items.source_line,
    items.column_name,
    items.quantity,
    items.amount
from {{ line_items_of_claimed_versions() }} as items
inner join {{ ref('dim_versions') }} as versions on items.version_id = versions.version_id
where
    not items.by_subaccount
    and coalesce(cast(items.entity_id as string), '') in (
        select split_part(claims.line_key, '|', 6) from {{ source('raw', 'raw_case_claims') }} as claims
    )
