{%- set line = 'customer_id, report, line_item, subaccount_id' -%}

with books as (
    select
        max(close_month) as last_closed,
        {{ month_after('max(close_month)') }} as first_open
    from {{ source('raw', 'raw_closes') }}
),

closed as (select * from {{ source('raw', 'raw_closed_entries') }}),

newest as (
    select
        {{ month_of('amounts.operating_date') }} as month,
        amounts.customer_id,
        amounts.report,
        amounts.line_item,
        amounts.subaccount_id,
        amounts.file_subaccount_id,
        amounts.is_latest,
        days.is_booked,
        {{ total('amounts.amount') }} as amount
    from {{ ref('mart_subaccount_amounts') }} as amounts
    inner join {{ ref('mart_reported_days') }} as days
        on
            amounts.report = days.report
            and amounts.customer_id = days.customer_id
            and amounts.operating_date = days.operating_date
            and amounts.file_subaccount_id is not distinct from days.file_subaccount_id
    where amounts.is_latest or amounts.is_in_whole_file
    group by all
),

-- An adjustment is what the booked days come to now, less all that the closes have booked for them.
unbooked as (
    select
        month,
        case when is_booked then 'adjustment' else 'actual' end as kind,
        {{ line }},
        amount
    from newest
    where is_latest
    union all
    select
        month,
        'adjustment' as kind,
        {{ line }},
        -amount as amount
    from closed
    where kind in ('actual', 'adjustment')
),

-- The whole customer's files and each subaccount's own files have separate averages.
estimates_by_file as (
    select
        gaps.month,
        gaps.customer_id,
        gaps.report,
        newest.line_item,
        newest.subaccount_id,
        {{ cents('cast(sum(newest.amount) as double) * max(gaps.day_count) / max(gaps.basis_day_count)') }} as amount,
        max(
            case when gaps.day_count < 0 then 'less ' else '' end || cast(abs(gaps.day_count) as string)
            || case when abs(gaps.day_count) = 1 then ' day' else ' days' end
            || coalesce(' of subaccount ' || gaps.file_subaccount_id, '')
            || ' at the daily average of the ' || cast(gaps.basis_day_count as string)
            || ' reported in ' || substring(cast(gaps.basis_month as string), 1, 7)
        ) as method
    from {{ ref('mart_unreported_days') }} as gaps
    inner join newest
        on
            gaps.report = newest.report
            and gaps.customer_id = newest.customer_id
            and gaps.basis_month = newest.month
            and gaps.file_subaccount_id is not distinct from newest.file_subaccount_id
    group by
        gaps.month, gaps.customer_id, gaps.report, gaps.file_subaccount_id, newest.line_item, newest.subaccount_id
),

estimates as (
    select
        month,
        {{ line }},
        {{ total('amount') }} as amount,
        min(method) || case when min(method) = max(method) then '' else ', and ' || max(method) end as method
    from estimates_by_file
    group by month, {{ line }}
),

open_months as (
    select {{ month_of('days.calendar_date') }} as book_month
    from {{ ref('int_calendar') }} as days
    cross join books
    where
        coalesce(days.calendar_date >= books.first_open, true)
        and days.calendar_date <= (select max(reports.today) from {{ source('raw', 'raw_reports') }} as reports)
    union distinct
    select first_open as book_month from books
),

entries as (
    select
        greatest(unbooked.month, books.first_open) as book_month,
        unbooked.month,
        unbooked.kind,
        {{ line }},
        {{ total('unbooked.amount') }} as amount,
        cast(null as string) as method
    from unbooked
    cross join books
    group by books.first_open, unbooked.month, unbooked.kind, {{ line }}
    union all
    select
        case when steps.n = 0 then open_months.book_month else {{ month_after('open_months.book_month') }} end
            as book_month,
        estimates.month,
        case when steps.n = 0 then 'accrual' else 'reversal' end as kind,
        {{ line }},
        case when steps.n = 0 then estimates.amount else -estimates.amount end as amount,
        estimates.method
    from estimates
    inner join open_months on estimates.month <= open_months.book_month
    cross join range(2) as steps (n)
),

-- The row of the chart with most cells filled wins. Among equals, the one with the narrowest cell does.
mapped as (
    select
        entries.*,
        chart.account
    from entries
    left join {{ source('raw', 'raw_gl_accounts') }} as chart
        on
            coalesce(entries.report = chart.report, true)
            and coalesce(entries.customer_id = chart.customer_id, true)
            and (
                chart.subaccount_id is null
                or trim(leading '0' from entries.subaccount_id) = trim(leading '0' from chart.subaccount_id)
            )
            and (
                chart.line_item is null
                or lower(entries.line_item) = lower(chart.line_item)
                or nullif({{ folded('entries.line_item') }}, '') = {{ folded('chart.line_item') }}
            )
    where entries.amount <> 0
    qualify row_number() over (
        partition by
            entries.book_month, entries.month, entries.kind,
            entries.customer_id, entries.report, entries.line_item, entries.subaccount_id
        order by
            {%- set narrowest_first = ['subaccount_id', 'line_item', 'customer_id', 'report'] %}
            {%- for name in narrowest_first %}
                cast(chart.{{ name }} is null as int){{ ',' if loop.last else ' +' }}
            {%- endfor %}
            {%- for name in narrowest_first %}
                chart.{{ name }} is null,
            {%- endfor %}
            chart.file_name,
            chart.source_line
    ) = 1
)

select
    mapped.book_month,
    mapped.month,
    mapped.kind,
    {{ line }},
    mapped.amount,
    coalesce(mapped.account, settings.suspense_account) as account,
    settings.offset_account,
    mapped.account is null as is_unmapped,
    mapped.method
from mapped
cross join {{ source('raw', 'raw_journal_settings') }} as settings
union all
-- A closed accrual is undone in the accounts that it was booked to, whatever the chart says now.
select
    books.first_open as book_month,
    closed.month,
    'reversal' as kind,
    {{ line }},
    -closed.amount as amount,
    closed.account,
    closed.offset_account,
    closed.is_unmapped,
    closed.method
from closed
inner join books on closed.book_month = books.last_closed
where closed.kind = 'accrual'
