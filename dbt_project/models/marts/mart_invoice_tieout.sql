with amounts as (select * from {{ ref('mart_daily_amounts') }}),

invoices as (select * from {{ source('raw', 'raw_invoices') }}),

billable as (
    select distinct
        report,
        customer_id,
        operating_date,
        line_item
    from amounts
),

-- On one invoice, a line that names its item comes first, and a line that names none takes the rest.
covered as (
    select
        billable.*,
        invoices.file_name,
        invoices.source_line,
        invoices.invoice_date,
        lag(invoices.invoice_date) over (
            partition by billable.report, billable.customer_id, billable.operating_date, billable.line_item
            order by
                invoices.invoice_date asc,
                invoices.invoice_id asc,
                invoices.line_item is null asc,
                invoices.file_name asc,
                invoices.source_line asc
        ) as last_invoiced
    from invoices
    inner join billable
        on
            invoices.report = billable.report
            and invoices.customer_id = billable.customer_id
            and billable.operating_date between invoices.from_date and invoices.to_date
            and coalesce({{ folded('invoices.line_item') }} = {{ folded('billable.line_item') }}, true)
),

shown as (
    select
        covered.file_name,
        covered.source_line,
        sum(amounts.amount) filter (where {{ known_on('amounts', 'covered.invoice_date') }}) as on_invoice_date,
        sum(amounts.amount) filter (where {{ known_on('amounts', 'covered.last_invoiced') }}) as when_last_invoiced
    from covered
    inner join amounts
        on
            covered.report = amounts.report
            and covered.customer_id = amounts.customer_id
            and covered.operating_date = amounts.operating_date
            and covered.line_item = amounts.line_item
    group by covered.file_name, covered.source_line
),

-- What was known on the invoice's date, and does not fit its report file.
misfits as (
    select distinct
        invoices.file_name,
        invoices.source_line
    from invoices
    inner join {{ ref('dim_versions') }} as versions
        on
            invoices.report = versions.report
            and invoices.customer_id = versions.customer_id
            and invoices.from_date <= versions.last_date
            and invoices.to_date >= versions.settlement_date
    where not versions.is_checked and {{ known_on('versions', 'invoices.invoice_date') }}
),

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
),

lines as (
    select
        invoices.*,
        cast(coalesce(shown.on_invoice_date, 0) - coalesce(shown.when_last_invoiced, 0) as decimal(28, 2)) as reported,
        cast(coalesce(shown.when_last_invoiced, 0) as decimal(28, 2)) as reported_before,
        case
            when not coalesce(reports.has_line_items, false) then 'not_covered'
            when invoices.amount = coalesce(shown.on_invoice_date, 0) - coalesce(shown.when_last_invoiced, 0)
                then 'ties'
            when misfits.file_name is not null then 'not_covered'
            when coalesce(shown.on_invoice_date, shown.when_last_invoiced) is not null then 'differs'
            else 'no_reports'
        end as status,
        suggestions.report as suggested_report
    from invoices
    left join shown on invoices.file_name = shown.file_name and invoices.source_line = shown.source_line
    left join misfits on invoices.file_name = misfits.file_name and invoices.source_line = misfits.source_line
    left join {{ source('raw', 'raw_reports') }} as reports on invoices.report = reports.report
    left join suggestions on invoices.report = suggestions.given
)

select
    invoice_id,
    invoice_date,
    customer_id,
    report,
    line_item,
    from_date,
    to_date,
    amount as invoiced,
    case when status <> 'not_covered' then reported end as reported,
    case when status <> 'not_covered' then cast(amount - reported as decimal(28, 2)) end as difference,
    status,
    case when status <> 'not_covered' then reported_before end as reported_before,
    'inputs/' || file_name as file_name,
    source_line,
    suggested_report
from lines
