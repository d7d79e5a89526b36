{{ table_on_spark(otherwise='view') }}

{%- set types = {
    'report': 'string', 'customer_id': 'bigint', 'subaccount_id': 'string', 'from_date': 'date',
    'to_date': 'date', 'file_name': 'string', 'reason': 'string', 'section_title': 'string', 'column_name': 'string',
    'source_line': 'bigint', 'amount': 'decimal(28, 2)', 'unreadable_cells': 'bigint', 'counted_file_name': 'string',
    'counted_amount': 'decimal(28, 2)', 'valid_from': 'timestamp', 'valid_to': 'timestamp',
} %}

-- Copies of a version may differ in their undeclared columns. Of those that have a column, the newest counts.
with newest_copies as (
    select
        dollars.*,
        files.file_name,
        sections.title as section_title,
        {{ folded('dollars.column_name') }} as label,
        dollars.figure_count + dollars.unreadable_count > 0 as has_figures,
        case
            when sections.section is null then 'undeclared'
            when sections.by_subaccount then 'subaccounts'
            when sections.has_line_items then 'line_items'
            else 'no_line_items'
        end as reason
    from {{ source('raw', 'raw_unknown_dollars') }} as dollars
    inner join {{ source('raw', 'raw_files') }} as files on dollars.file_id = files.file_id
    left join {{ source('raw', 'raw_report_sections') }} as sections on dollars.section = sections.section
    qualify rank() over (
        partition by dollars.version_id, dollars.section, {{ folded('dollars.column_name') }}
        order by files.version desc, files.file_id desc
    ) = 1
),

-- A report often repeats a column's dollars by subaccount or by interval, and prints the pool's under the same label.
-- Each column is listed once, from the section with line items if that section has it.
ranked as (
    select
        *,
        bool_or(reason = 'line_items' and has_figures) over same_label as is_named_by_label,
        bool_or(reason = 'line_items') over same_label as has_customer_column,
        first_value(source_line) over (
            partition by version_id, has_figures, amount, case when amount = 0 then label end
            order by reason = 'line_items' desc, reason = 'subaccounts' desc, source_line asc
        ) as header_with_this_sum
    from newest_copies
    window same_label as (partition by version_id, label)
),

unknown_column as (
    select
        versions.report,
        versions.customer_id,
        versions.subaccount_id,
        versions.settlement_date as from_date,
        versions.last_date as to_date,
        ranked.file_name,
        ranked.reason,
        ranked.section_title,
        ranked.column_name,
        ranked.source_line,
        ranked.amount,
        ranked.unreadable_count as unreadable_cells,
        versions.valid_from,
        versions.valid_to
    from ranked
    inner join {{ ref('dim_versions') }} as versions on ranked.version_id = versions.version_id
    where
        ranked.has_figures
        and case
            when ranked.reason = 'line_items' then true
            when ranked.source_line <> ranked.header_with_this_sum then false
            when ranked.reason = 'undeclared' then true
            when ranked.reason = 'subaccounts' then not (ranked.is_named_by_label or ranked.is_declared_elsewhere)
            else not (ranked.has_customer_column or ranked.is_declared_elsewhere)
        end
),

superseded as (
    select
        *,
        settlement_date as from_date,
        last_date as to_date
    from {{ ref('int_superseded_days') }}
),

no_rows as (
    select
        days.report,
        days.customer_id,
        days.settlement_date as from_date,
        days.settlement_date as to_date,
        files.file_name,
        min(days.issued_at) over (partition by days.report, days.customer_id, days.settlement_date) as valid_from
    from {{ ref('int_download_days') }} as days
    inner join {{ source('raw', 'raw_files') }} as files on days.file_id = files.file_id
    inner join {{ source('raw', 'raw_reports') }} as reports on days.report = reports.report
    left join {{ ref('dim_versions') }} as versions
        on
            days.report = versions.report
            and days.customer_id = versions.customer_id
            and days.settlement_date = versions.settlement_date
    where
        days.dates_line is not null
        and versions.version_id is null
        and days.settlement_date <= reports.today
        and reports.has_line_items
        and reports.cadence = 'daily'
        and not exists (
            select 1 from {{ source('raw', 'raw_ended_accounts') }} as ended
            where
                ended.customer_id = days.customer_id
                and coalesce(ended.report = days.report, true)
                and ended.subaccount_id is null
                and ended.last_date < days.settlement_date
        )
    qualify row_number() over (
        partition by days.report, days.customer_id, days.settlement_date order by days.issued_at desc, days.file_id asc
    ) = 1
),

unplaced as (
    select
        files.report,
        files.customer_id,
        files.settlement_date as from_date,
        files.last_date as to_date,
        files.file_name,
        files.status as reason,
        coalesce(files.version, files.modified_at) as valid_from
    from {{ source('raw', 'raw_files') }} as files
    inner join {{ source('raw', 'raw_standing_rejections') }} as standing on files.file_id = standing.file_id
    where
        files.status = 'rejected'
        and files.report in (select versions.report from {{ ref('dim_versions') }} as versions)
        and (files.last_date is null or (files.customer_id is null and files.customer_name is null))
),

opposite_signs as (
    select
        versions.*,
        versions.settlement_date as from_date,
        versions.last_date as to_date,
        results.column_name,
        'inputs/' || results.detail as reason
    from {{ ref('audit_own_records') }} as results
    inner join {{ ref('dim_versions') }} as versions on results.version_id = versions.version_id
    where results.outcome = 'not_checkable' and results.record_id is not null
),

detail_alone as (
    select
        versions.*,
        versions.settlement_date as from_date,
        versions.last_date as to_date,
        reports.detail_of as reason
    from {{ ref('dim_versions') }} as versions
    inner join {{ source('raw', 'raw_reports') }} as reports on versions.report = reports.report
    where
        reports.detail_of is not null and versions.is_checked and not exists (
            select 1 from {{ ref('dim_versions') }} as of_record
            where
                of_record.report = reports.detail_of
                and of_record.customer_id = versions.customer_id
                and versions.settlement_date between of_record.settlement_date and of_record.last_date
        )
),

counted_twice as (select * from {{ ref('int_counted_twice') }}),

omissions as (
    {%- set shared = ['report', 'customer_id', 'from_date', 'to_date', 'file_name', 'valid_from'] %}
    {%- for kind, own in {
        'unknown_column': [
            'subaccount_id', 'reason', 'section_title', 'column_name', 'source_line', 'amount', 'unreadable_cells',
            'valid_to',
        ],
        'superseded': ['subaccount_id', 'reason', 'counted_file_name', 'counted_amount', 'valid_to'],
        'no_rows': [],
        'unplaced': ['reason'],
        'opposite_signs': ['subaccount_id', 'reason', 'column_name', 'valid_to'],
        'detail_alone': ['subaccount_id', 'reason', 'valid_to'],
        'counted_twice': ['reason', 'column_name', 'amount', 'counted_file_name'],
    }.items() %}
        select
            '{{ kind }}' as kind
            {%- for name, type in types.items() -%}
                ,
                cast({{ name if name in shared + own else 'null' }} as {{ type }}) as {{ name }}
            {%- endfor %}
        from {{ kind }}
        {{ 'union all' if not loop.last }}
    {%- endfor %}
)

select
    *,
    valid_to is null as is_latest
from omissions
