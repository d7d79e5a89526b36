with invoices as (select * from {{ source('raw', 'raw_invoices') }}),

codes as (
    select report from {{ source('raw', 'raw_reports') }}
    union distinct
    select report from {{ ref('dim_versions') }}
),

distances as (
    select
        invoices.report as given,
        codes.report,
        least(
            levenshtein({{ folded('invoices.report') }}, {{ folded('codes.report') }}),
            -- Without the code's first two letters.
            levenshtein({{ folded('invoices.report') }}, substring({{ folded('codes.report') }}, 3)) + 1
        ) as distance
    from invoices
    cross join codes
    where invoices.report not in (select known.report from codes as known)
),

suggestions as (
    select * from distances
    where distance <= 2
    qualify row_number() over (partition by given order by distance, report) = 1
)

select
    lines.invoice_id,
    lines.invoice_date,
    lines.customer_id,
    lines.report,
    lines.line_item,
    lines.from_date,
    lines.to_date,
    lines.amount as invoiced,
    case when lines.status <> 'not_covered' then lines.reported end as reported,
    case
        when lines.status not in ('not_covered', 'partly_covered')
            then cast(lines.amount - lines.reported as decimal(28, 2))
    end as difference,
    lines.status,
    case when lines.status <> 'not_covered' then lines.reported_before end as reported_before,
    lines.cited_as as file_name,
    lines.source_line,
    suggestions.report as suggested_report,
    lines.line,
    lines.label,
    lines.month,
    cast(case lines.status
        when 'not_covered' then lines.amount
        when 'partly_covered' then lines.amount - lines.reported
        else 0
    end as decimal(28, 2)) as not_covered,
    lines.booking,
    lines.unsupported,
    lines.matching_report,
    lines.line_number,
    case
        when lines.status <> 'differs' then null
        when lines.pays_less
            then
                'The report gives a target, which may be paid only in part, so this need not be an error. '
                || case
                    when lines.booking = 'invoice' then 'The shortfall is booked from the invoice.'
                    else 'To book the shortfall, give the line an account in inputs/gl_accounts.csv.'
                end
        when lines.is_downloaded_later
            then 'The report was downloaded after the invoice, so it may hold an adjustment that a later one will bill.'
        when lines.is_downloaded_later is not null and lines.reported = 0 and lines.reported_before <> 0
            then 'No download shows a change to those days. Download them again.'
    end as note
from {{ ref('int_invoice_booking') }} as lines
left join suggestions on lines.report = suggestions.given
