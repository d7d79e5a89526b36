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
        lead(downloaded_on) over (partition by {{ line }} order by downloaded_on) as shown_until
    from changes
),

-- A line has a download's figures if all that is invoiced for its days is their total, or if it is their change.
matched as (
    select
        lines.*,
        min(case
            when shown.total = lines.invoiced_so_far and coalesce(shown.shown_until > lines.invoice_date, true)
                then shown.downloaded_on
        end) as by_total,
        min(case
            when shown.step = lines.amount and coalesce(shown.shown_until > lines.invoice_date, true)
                then shown.downloaded_on
        end) as by_change,
        max(shown.first_downloaded) as first_downloaded
    from lines
    inner join shown on lines.file_name = shown.file_name and lines.source_line = shown.source_line
    group by all
),

-- A bill has 100 and the next adjusts it by 5. If the only download has 105, neither ties alone, and both do together.
paired as (
    select
        *,
        coalesce(by_total, by_change) is null
        and (min(by_total) over ({{ series }} rows between 1 following and unbounded following)) > invoice_date
            as leans_on_a_later_line
    from matched
)

select
    {{ line }},
    max(greatest(invoice_date, coalesce(by_total, by_change, first_downloaded))) over ({{ series }}) as tied_on,
    coalesce(leans_on_a_later_line or (lag(leans_on_a_later_line) over ({{ series }})), false) as ties_with_others,
    amount
from paired
