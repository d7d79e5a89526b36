{{ config(materialized='table') }}

{%- set line = 'file_name, source_line' %}
{%- set series = 'partition by customer_id, from_date, to_date, subject order by invoice_date' %}

-- A download is dated by when the user made it, which is often after the invoice that bills its figures.
with supports as (
    select supports.*
    from {{ source('raw', 'raw_invoice_reports') }} as supports
    inner join {{ source('raw', 'raw_reports') }} as reports on supports.report = reports.report
    where reports.versions_by_day
),

subjects as (
    select
        {{ line }},
        min(concat_ws('|', report, line_item)) as subject
    from supports
    group by {{ line }}
),

pools as (
    select
        subjects.*,
        invoices.customer_id,
        invoices.invoice_date,
        invoices.from_date,
        invoices.to_date,
        sum(invoices.amount) as amount
    from subjects
    inner join {{ source('raw', 'raw_invoices') }} as invoices
        on subjects.file_name = invoices.file_name and subjects.source_line = invoices.lead_line
    group by all
),

lines as (
    select
        *,
        sum(amount) over ({{ series }}) as invoiced_so_far
    from pools
),

figures as (
    select distinct
        supports.file_name,
        supports.source_line,
        amounts.version_id,
        amounts.operating_date,
        amounts.line_item,
        amounts.amount,
        amounts.valid_from,
        amounts.valid_to,
        min(amounts.valid_from) over (partition by amounts.report, amounts.customer_id, amounts.operating_date)
            as first_downloaded
    from supports
    inner join {{ ref('mart_daily_amounts') }} as amounts
        on
            supports.report = amounts.report
            and supports.customer_id = amounts.customer_id
            and amounts.operating_date between supports.from_date and supports.to_date
            and (supports.line_item is null or {{ same_name('supports.line_item', 'amounts.line_item') }})
),

-- Each day on which a download changed what the reports show for a line.
changes as (
    select
        figures.file_name,
        figures.source_line,
        cast(case when sides.n = 0 then figures.valid_from else figures.valid_to end as date) as downloaded_on,
        sum(case when sides.n = 0 then figures.amount else -figures.amount end) as step,
        cast(max(figures.first_downloaded) as date) as first_downloaded
    from figures
    cross join range(2) as sides (n)
    where sides.n = 0 or figures.valid_to is not null
    group by all
),

shown as (
    select
        *,
        sum(step) over (partition by {{ line }} order by downloaded_on) as total,
        lead(downloaded_on) over (partition by {{ line }} order by downloaded_on) as shown_until,
        max(first_downloaded) over (partition by {{ line }}) as whole_from
    from changes
),

-- A line has a download's figures if all that is invoiced for its days is their total, or if it is their change.
candidates as (
    select
        lines.*,
        shown.downloaded_on,
        shown.total = lines.invoiced_so_far as has_total,
        least(abs(shown.total - lines.invoiced_so_far), abs(shown.step - lines.amount)) as distance
    from lines
    inner join shown on lines.file_name = shown.file_name and lines.source_line = shown.source_line
    where coalesce(shown.shown_until > greatest(lines.invoice_date, shown.whole_from), true)
),

matched as (
    select * from candidates
    qualify row_number() over (partition by {{ line }} order by has_total desc, distance asc, downloaded_on asc) = 1
),

-- A bill has 100 and the next adjusts it by 5. If the only download has 105, neither ties alone, and both do together.
paired as (
    select
        *,
        distance > 0
        and min(case when has_total then downloaded_on end)
            over ({{ series }} rows between 1 following and unbounded following) > invoice_date
            as leans_on_a_later_line
    from matched
)

select
    {{ line }},
    max(greatest(invoice_date, downloaded_on)) over ({{ series }}) as tied_on,
    coalesce(leans_on_a_later_line or (lag(leans_on_a_later_line) over ({{ series }})), false) as ties_with_others,
    amount
from paired
