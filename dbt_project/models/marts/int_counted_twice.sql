{{ config(materialized='ephemeral') }}

{%- set day = ['report', 'customer_id', 'settlement_date', 'last_date', 'valid_from', 'file_name'] %}

-- Each day's line items, and under a blank name their total. No two built-in reports count the same dollars.
with amounts as (
    select
        versions.{{ day | join(', versions.') }},
        reports.is_built_in,
        case when levels.is_total then '' else totals.line_item end as line_item,
        sum(totals.amount) as amount,
        sum(totals.line_count) as line_count
    from {{ ref('int_version_totals') }} as totals
    inner join {{ ref('dim_versions') }} as versions on totals.version_id = versions.version_id
    inner join {{ source('raw', 'raw_reports') }} as reports on versions.report = reports.report
    cross join (values (true), (false)) as levels (is_total)
    where
        versions.is_latest and not totals.by_subaccount and versions.customer_id in (
            select any_version.customer_id from {{ ref('dim_versions') }} as any_version
            inner join {{ source('raw', 'raw_reports') }} as own on any_version.report = own.report
            where not own.is_built_in and own.has_line_items
        )
    group by all
    having sum(totals.amount) <> 0
),

compared as (
    select
        ours.*,
        theirs.report as other_report,
        theirs.line_item as other_line_item,
        theirs.file_name as other_file_name,
        abs(ours.amount - theirs.amount)
        <= least(0.005 * (ours.line_count + theirs.line_count), 0.001 * abs(ours.amount)) as is_equal
    from amounts as ours
    inner join amounts as theirs
        on
            ours.customer_id = theirs.customer_id
            and ours.settlement_date = theirs.settlement_date
            and ours.last_date = theirs.last_date
    where not ours.is_built_in and (theirs.is_built_in or ours.report > theirs.report)
),

-- Small amounts are equal by chance, so they count only under one name. A resettlement may part a few days.
weighed as (
    select
        *,
        2 * sum(case when is_equal then 1 else 0 end) over one_pair > count(*) over one_pair as is_mostly_equal,
        sum(case when is_equal then abs(amount) end) over one_pair >= 100
        or (line_item <> '' and {{ folded('line_item') }} = {{ folded('other_line_item') }}) as is_no_chance
    from compared
    window one_pair as (partition by customer_id, report, line_item, other_report, other_line_item)
)

select
    report,
    customer_id,
    settlement_date as from_date,
    last_date as to_date,
    file_name,
    valid_from,
    other_report as reason,
    nullif(line_item, '') as column_name,
    amount,
    other_file_name as counted_file_name
from weighed
where is_equal and is_mostly_equal and is_no_chance
qualify row_number() over (
    partition by report, customer_id, settlement_date, file_name, other_report
    order by abs(amount) desc, line_item desc, other_file_name asc
) = 1
