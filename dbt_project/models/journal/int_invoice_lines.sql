{{ config(materialized='table') }}

{%- set pool = 'partition by invoices.file_name, invoices.lead_line' %}
{%- set has_its_number = "regexp_extract(chart.line_item, '^([0-9]{4})($|[ :-])', 1) = pooled.line_number" %}

with invoices as (select * from {{ source('raw', 'raw_invoices') }}),

reports as (select * from {{ source('raw', 'raw_reports') }}),

supports as (
    select distinct
        file_name,
        source_line,
        report,
        customer_id,
        invoice_date,
        from_date,
        to_date
    from {{ source('raw', 'raw_invoice_reports') }}
),

series as (
    select distinct
        report,
        customer_id
    from {{ ref('dim_versions') }}
),

days as (
    select
        supports.file_name,
        supports.source_line,
        supports.report,
        count(distinct days.operating_date) as day_count
    from supports
    inner join {{ ref('int_reported_days') }} as days
        on
            supports.report = days.report
            and supports.customer_id = days.customer_id
            and days.operating_date between supports.from_date and supports.to_date
    group by supports.file_name, supports.source_line, supports.report
),

-- What was known on the invoice's date, and does not fit its report file.
misfits as (
    select distinct
        supports.file_name,
        supports.source_line
    from supports
    inner join {{ ref('dim_versions') }} as versions
        on
            supports.report = versions.report
            and supports.customer_id = versions.customer_id
            and supports.from_date <= versions.last_date
            and supports.to_date >= versions.settlement_date
    where not versions.is_checked and {{ known_on('versions', 'supports.invoice_date') }}
),

-- A report is in use if the customer has any file of it, and it was not retired by then.
reach as (
    select
        supports.file_name,
        supports.source_line,
        count(*) as report_count,
        min(supports.report) as report,
        min(reports.iso) as iso,
        count(case when reports.has_line_items then 1 end) as described_count,
        count(case
            when
                reports.has_line_items
                and series.report is not null
                and coalesce(supports.from_date <= last_day(reports.last_date), true)
                then 1
        end) as used_count,
        bool_and(coalesce(
            reports.has_line_items and {{ add_days('supports.from_date', 'days.day_count') }} > supports.to_date, false
        )) as has_every_day
    from supports
    left join reports on supports.report = reports.report
    left join series on supports.report = series.report and supports.customer_id = series.customer_id
    left join days
        on
            supports.file_name = days.file_name
            and supports.source_line = days.source_line
            and supports.report = days.report
    group by supports.file_name, supports.source_line
),

by_items as (
    select
        file_name,
        source_line,
        sum(billed) as billed,
        sum(case when is_issued_later then 0 else billed end) as reported,
        sum(case when is_issued_later or lacks_original then 0 else billed_before end) as reported_before,
        bool_or(is_shown and not lacks_original) as is_supported,
        bool_or(is_shown and not (lacks_original or is_issued_later)) as was_supported,
        bool_or(lacks_original) as lacks_original
    from {{ ref('int_billed_items') }}
    group by file_name, source_line
),

billed as (
    select
        by_items.file_name,
        by_items.source_line,
        {%- for name in ['billed', 'reported'] %}
            case when downloads.ties_with_others then downloads.amount else by_items.{{ name }} end as {{ name }},
        {%- endfor %}
        by_items.reported_before,
        by_items.is_supported,
        by_items.was_supported,
        by_items.lacks_original,
        downloads.tied_on
    from by_items
    left join {{ ref('int_download_dates') }} as downloads
        on by_items.file_name = downloads.file_name and by_items.source_line = downloads.source_line
),

-- Lines that bill the same dollars are one pool. The others take their own amounts, and its lead line takes the rest.
pooled as (
    select
        invoices.*,
        coalesce(invoices.report, case when reach.report_count = 1 then reach.report end) as only_report,
        coalesce(
            invoices.iso,
            reach.iso,
            min(reach.iso) over (partition by invoices.invoice_id, invoices.customer_id),
            customers.only_iso
        ) as known_iso,
        concat_ws(' ', invoices.line_number, invoices.line) as numbered_line,
        billed.tied_on > invoices.invoice_date as is_downloaded_later,
        coalesce(
            invoices.may_pay_less and sum(invoices.amount) over ({{ pool }}) between 0 and billed.billed - 0.01, false
        ) as pays_less,
        coalesce(reach.described_count > 0, false) as is_described,
        coalesce(billed.is_supported, false) as is_supported,
        coalesce(billed.was_supported, false) as was_supported,
        coalesce(
            billed.is_supported and reach.has_every_day and not (billed.lacks_original or invoices.holds_more), false
        ) as is_complete,
        case when invoices.source_line = invoices.lead_line then 1 else 0 end as is_lead,
        sum(invoices.amount) over ({{ pool }}) - coalesce(billed.billed, 0) as pool_unsupported,
        sum(invoices.amount) over ({{ pool }}) - coalesce(billed.reported, 0) as pool_difference,
        billed.reported_before,
        coalesce(case when invoices.report is null then reach.used_count else reach.described_count end, 0) = 0
            as has_no_report,
        misfits.file_name is not null as has_misfit,
        invoices.holds_more or reach.used_count < reach.report_count as is_partly_covered
    from invoices
    left join reach on invoices.file_name = reach.file_name and invoices.lead_line = reach.source_line
    left join billed on invoices.file_name = billed.file_name and invoices.lead_line = billed.source_line
    left join misfits on invoices.file_name = misfits.file_name and invoices.lead_line = misfits.source_line
    left join {{ ref('int_customers') }} as customers on invoices.customer_id = customers.customer_id
),

-- A row that names nothing, or only a described report, is for the reports' dollars and names no line.
accounts as (
    select
        pooled.file_name,
        pooled.source_line,
        chart.account
    from pooled
    inner join {{ source('raw', 'raw_gl_accounts') }} as chart
        on
            chart.subaccount_id is null
            and (chart.customer_id is null or pooled.customer_id = chart.customer_id)
            and (
                (chart.report is null and {{ same_name('chart.line_item', 'pooled.line') }})
                or (chart.report is null and {{ has_its_number }})
                or (
                    not pooled.is_described
                    and coalesce(chart.report, chart.line_item) is not null
                    and (chart.report is null or {{ same_name('chart.report', 'pooled.only_report') }})
                    and (
                        chart.line_item is null
                        or {{ same_name('chart.line_item', 'coalesce(pooled.line_item, pooled.line, pooled.report)') }}
                    )
                )
            )
    qualify row_number() over (
        partition by pooled.file_name, pooled.source_line
        order by
            chart.line_item is null, not coalesce({{ has_its_number }}, false),
            chart.customer_id is null, chart.report is null, chart.file_name, chart.source_line
    ) = 1
),

-- To book a line that has a report's very dollars would book them twice.
matches as (
    select
        invoices.file_name,
        invoices.source_line,
        amounts.report
    from invoices
    inner join {{ ref('mart_daily_amounts') }} as amounts
        on
            invoices.customer_id = amounts.customer_id
            and amounts.operating_date between invoices.from_date and invoices.to_date
    where not invoices.is_mapped and invoices.amount <> 0 and {{ known_on('amounts', 'invoices.invoice_date') }}
    group by invoices.file_name, invoices.source_line, invoices.amount, amounts.report
    having sum(amounts.amount) = invoices.amount
),

first_matches as (
    select * from matches
    qualify row_number() over (partition by file_name, source_line order by report) = 1
)

select
    pooled.file_name,
    pooled.source_line,
    pooled.lead_line,
    pooled.invoice_id,
    pooled.invoice_date,
    pooled.customer_id,
    pooled.known_iso as iso,
    pooled.cited_as,
    pooled.sha256,
    pooled.line_number,
    pooled.line,
    pooled.only_report as report,
    pooled.line_item,
    coalesce(nullif(pooled.numbered_line, ''), pooled.line_item, pooled.report, 'Unnamed line') as label,
    pooled.from_date,
    pooled.to_date,
    coalesce(pooled.to_date, pooled.from_date, pooled.invoice_date) as last_date,
    pooled.amount,
    cast(
        case when pooled.is_supported then pooled.amount - pooled.is_lead * pooled.pool_unsupported else 0 end
        as decimal(28, 2)
    ) as supported,
    cast(
        case when pooled.was_supported then pooled.amount - pooled.is_lead * pooled.pool_difference else 0 end
        as decimal(28, 2)
    ) as reported,
    cast(coalesce(pooled.is_lead * pooled.reported_before, 0) as decimal(28, 2)) as reported_before,
    case
        when pooled.has_no_report then 'not_covered'
        when pooled.pool_difference = 0 and (pooled.was_supported or pooled.amount = 0) then 'ties'
        when pooled.has_misfit then 'not_covered'
        when not pooled.was_supported then 'no_reports'
        when pooled.is_partly_covered then 'partly_covered'
        else 'differs'
    end as status,
    pooled.is_supported,
    -- The ledger has the target, so a shortfall may be booked from the invoice.
    pooled.is_complete and not pooled.pays_less as is_complete,
    pooled.pays_less,
    pooled.is_downloaded_later,
    accounts.account,
    first_matches.report as matching_report
from pooled
left join accounts on pooled.file_name = accounts.file_name and pooled.source_line = accounts.source_line
left join first_matches
    on pooled.file_name = first_matches.file_name and pooled.source_line = first_matches.source_line
