with amounts as (select * from {{ ref('mart_daily_amounts') }}),

invoices as (select * from {{ ref('stg_invoices') }}),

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

lines as (
    select
        invoices.*,
        cast(coalesce(shown.on_invoice_date, 0) as decimal(28, 2)) as on_invoice_date,
        cast(coalesce(shown.when_last_invoiced, 0) as decimal(28, 2)) as when_last_invoiced,
        coalesce(shown.on_invoice_date, shown.when_last_invoiced) is not null as has_reports
    from invoices
    left join shown on invoices.file_name = shown.file_name and invoices.source_line = shown.source_line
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
    cast(on_invoice_date - when_last_invoiced as decimal(28, 2)) as reported,
    cast(amount - on_invoice_date + when_last_invoiced as decimal(28, 2)) as difference,
    case
        when amount = on_invoice_date - when_last_invoiced then 'ties'
        when has_reports then 'differs'
        else 'no_reports'
    end as status,
    when_last_invoiced as reported_before,
    'inputs/' || file_name as file_name,
    source_line
from lines
