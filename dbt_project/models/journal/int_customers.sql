{{ config(materialized='table') }}

with mentions as (
    select
        customer_id,
        iso
    from {{ ref('dim_versions') }}
    union all
    select
        customer_id,
        iso
    from {{ source('raw', 'raw_invoices') }}
    {%- for name in ['raw_manual_entries', 'raw_closed_books'] %}
        union all
        select
            customer_id,
            cast(null as string) as iso
        from {{ source('raw', name) }}
    {%- endfor %}
)

select
    mentions.customer_id,
    case when min(mentions.iso) = max(mentions.iso) then min(mentions.iso) end as only_iso,
    settings.books_begin
from mentions
cross join {{ source('raw', 'raw_journal_settings') }} as settings
where mentions.customer_id is not null
group by mentions.customer_id, settings.books_begin
