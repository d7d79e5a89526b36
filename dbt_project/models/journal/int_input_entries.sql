{%- set own_account = "case when kind = 'manual' then account end" -%}
{%- set entry = 'month, kind, customer_id, invoice_id, entry_date, line_item, ' ~ own_account -%}

-- An entry is what the inputs say now, less all that the closes have booked for the same line.
with sides as (
    select
        book_month,
        month,
        'invoiced' as kind,
        customer_id,
        invoice_id,
        cast(null as date) as entry_date,
        label as line_item,
        known_account as account,
        iso,
        to_book as amount,
        not is_supported as is_whole_line,
        cited_as as file_name,
        source_line,
        sha256,
        cast(null as bigint) as close_number
    from {{ ref('int_invoice_booking') }}
    where booking = 'invoice' or stands_for_reports
    union all
    select
        cast(null as date) as book_month,
        {{ month_of('entry_date') }} as month,
        'manual' as kind,
        customer_id,
        cast(null as string) as invoice_id,
        entry_date,
        description as line_item,
        account,
        iso,
        coalesce(credit, 0) - coalesce(debit, 0) as amount,
        cast(null as boolean) as is_whole_line,
        'inputs/' || file_name as file_name,
        source_line,
        cast(null as string) as sha256,
        cast(null as bigint) as close_number
    from {{ source('raw', 'raw_manual_entries') }}
    union all
    select
        cast(null as date) as book_month,
        month,
        kind,
        customer_id,
        invoice_id,
        entry_date,
        line_item,
        account,
        iso,
        -amount as amount,
        cast(null as boolean) as is_whole_line,
        cast(null as string) as file_name,
        cast(null as bigint) as source_line,
        cast(null as string) as sha256,
        close_number
    from {{ source('raw', 'raw_closed_entries') }}
    where kind in ('invoiced', 'manual')
),

summed as (
    select
        *,
        max(book_month) over alike as decided_month,
        sum(amount) over alike as unbooked,
        bool_and(is_whole_line) over alike as are_whole_lines,
        row_number() over (partition by {{ entry }} order by close_number nulls first, file_name, source_line)
            as place
    from sides
    window alike as (partition by {{ entry }})
),

entries as (
    select * from summed
    where place = 1
),

-- A workbook's sheet or an archive's member has the hash of the file that holds it.
inputs as (
    select
        cited.file_name,
        min(files.sha256) as sha256
    from (select distinct file_name from sides) as cited
    inner join {{ source('raw', 'raw_input_files') }} as files
        on instr(cited.file_name || '/', 'inputs/' || files.file_name || '/') = 1
    group by cited.file_name
)

select
    greatest(entries.decided_month, entries.month, books.first_open_month) as book_month,
    entries.month,
    entries.kind,
    entries.customer_id,
    entries.line_item,
    cast(entries.unbooked as decimal(28, 2)) as amount,
    entries.account,
    coalesce(entries.iso, customers.only_iso) as iso,
    entries.invoice_id,
    entries.are_whole_lines as is_whole_line,
    entries.entry_date,
    entries.file_name,
    entries.source_line,
    coalesce(entries.sha256, inputs.sha256) as sha256
from entries
inner join {{ ref('mart_books') }} as books on entries.customer_id = books.customer_id
inner join {{ ref('int_customers') }} as customers on entries.customer_id = customers.customer_id
left join inputs on entries.file_name = inputs.file_name
where entries.unbooked <> 0
