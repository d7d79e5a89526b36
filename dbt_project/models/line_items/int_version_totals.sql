{{ replaces_stale_days() }}

with totals as (
    select
        version_id,
        operating_date,
        by_subaccount,
        line_item,
        subaccount_id,
        max(subaccount_name) as subaccount_name,
        {{ total('amount') }} as amount,
        count(*) as line_count
    from {{ stale_line_items() }}
    group by version_id, operating_date, by_subaccount, line_item, subaccount_id
)

{{ rows_to_store('totals') }}
