{{ config(materialized='table') }}

{%- set item = 'report, customer_id, operating_date, line_item' %}
{%- set resettled_from = first_billed_by('operating_date') %}

with amounts as (select * from {{ ref('mart_daily_amounts') }}),

days as (
    select
        report,
        customer_id,
        operating_date,
        min(first_issued) as first_issued
    from {{ ref('int_reported_days') }}
    group by report, customer_id, operating_date
),

covered as (
    select distinct
        amounts.report,
        amounts.customer_id,
        amounts.operating_date,
        amounts.line_item,
        supports.file_name,
        supports.source_line,
        supports.invoice_id,
        supports.invoice_date,
        coalesce(downloads.tied_on, supports.invoice_date) as tied_on,
        coalesce(days.first_issued, supports.invoice_date) as first_issued,
        bool_and(supports.line_item is null) over (
            partition by supports.file_name, supports.source_line, supports.report
        ) as takes_the_rest
    from {{ source('raw', 'raw_invoice_reports') }} as supports
    inner join amounts
        on
            supports.report = amounts.report
            and supports.customer_id = amounts.customer_id
            and amounts.operating_date between supports.from_date and supports.to_date
            and (supports.line_item is null or {{ same_name('supports.line_item', 'amounts.line_item') }})
    left join days on {{ same_day('amounts', 'days') }}
    left join {{ ref('int_download_dates') }} as downloads
        on supports.file_name = downloads.file_name and supports.source_line = downloads.source_line
),

-- On one invoice, a line that names its item comes first, and a line that names none takes the rest.
in_turn as (
    select
        *,
        row_number() over invoiced as turn,
        lag(tied_on) over invoiced as last_invoiced,
        lead(tied_on) over invoiced as next_invoiced
    from covered
    window invoiced as (
        partition by {{ item }} order by invoice_date, invoice_id, takes_the_rest, file_name, source_line
    )
),

versions as (
    select
        in_turn.*,
        amounts.amount,
        amounts.valid_from,
        amounts.valid_to,
        max(case
            when cast(amounts.valid_to as date) <= in_turn.tied_on then cast(amounts.valid_to as date)
            when cast(amounts.valid_from as date) <= in_turn.tied_on then cast(amounts.valid_from as date)
        end) over of_the_line as last_changed,
        min(cast(amounts.valid_to as date)) over of_the_line as first_replaced
    from in_turn
    inner join amounts on {{ same_day('in_turn', 'amounts') }} and in_turn.line_item = amounts.line_item
    window of_the_line as (
        partition by amounts.report, amounts.customer_id, amounts.operating_date, amounts.line_item, in_turn.turn
    )
),

-- A late first line for a day may bill only a resettlement's change, because the day's own invoice was never entered.
-- Where the resettlement or the version before it is not loaded, the reports give that change as nothing.
candidates as (
    select
        *,
        last_changed > {{ resettled_from }} as is_resettled,
        case
            when turn > 1 or invoice_date <= {{ resettled_from }} then null
            when last_changed <= {{ resettled_from }} then last_changed
            when last_changed is not null then greatest({{ add_days('last_changed', -1) }}, first_issued)
        end as before_change
    from versions
),

lines as (
    select
        file_name,
        lead_line as source_line,
        sum(amount) as amount
    from {{ source('raw', 'raw_invoices') }}
    group by file_name, lead_line
),

sums as (
    select
        candidates.file_name,
        candidates.source_line,
        {{ sum_known_on('candidates', 'tied_on') }} - {{ sum_known_on('candidates', 'last_invoiced') }} as whole,
        {{ sum_known_on('candidates', 'before_change') }} as before_change
    from candidates
    group by all
),

-- The line's own amount says which it bills. One that does not tie also bills a first version that was issued
-- after its date, as a late download is, unless the next invoice has nothing else to bill.
dated as (
    select
        candidates.*,
        max(case
            when lines.amount = sums.whole then candidates.tied_on
            when candidates.next_invoiced is null or candidates.first_replaced <= candidates.next_invoiced
                then greatest(candidates.tied_on, candidates.first_issued)
            else candidates.tied_on
        end) over (
            partition by candidates.report, candidates.customer_id, candidates.operating_date, candidates.line_item
            order by candidates.turn
        ) as shown_on,
        abs(lines.amount - sums.whole + sums.before_change) < abs(lines.amount - sums.whole) as bills_change
    from candidates
    inner join lines on candidates.file_name = lines.file_name and candidates.source_line = lines.source_line
    inner join sums on candidates.file_name = sums.file_name and candidates.source_line = sums.source_line
),

spans as (
    select
        *,
        coalesce(
            max(shown_on) over (
                partition by {{ item }} order by turn range between unbounded preceding and 1 preceding
            ),
            case when bills_change then before_change end
        ) as before_on
    from dated
)

select
    spans.file_name,
    spans.source_line,
    spans.report,
    spans.customer_id,
    spans.operating_date,
    spans.line_item,
    spans.turn,
    spans.shown_on,
    spans.before_on,
    spans.first_issued > spans.tied_on as is_issued_later,
    coalesce(spans.turn = 1 and spans.is_resettled and spans.before_on = spans.last_changed, false) as lacks_original,
    bool_or(
        {{ known_on('spans', 'spans.shown_on') }} or coalesce({{ known_on('spans', 'spans.before_on') }}, false)
    ) as is_shown,
    cast({{ sum_known_on('spans', 'before_on') }} as decimal(28, 2)) as billed_before,
    cast({{ sum_known_on('spans', 'shown_on') }} - {{ sum_known_on('spans', 'before_on') }} as decimal(28, 2)) as billed
from spans
group by all
