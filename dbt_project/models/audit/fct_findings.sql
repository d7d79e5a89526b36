{{ config(materialized='table') }}

with failures as (
    select
        *,
        concat_ws(
            '|', report, cast(customer_id as string), cast(settlement_date as string), rule, column_name, row_key
        ) as issue
    from {{ ref('int_audit') }}
    where outcome = 'failed'
),

-- A failure stands if no later version could check its cell. Only a pass, or the row's going, resolves it.
standing as (
    select
        failures.issue,
        failures.version_id
    from failures
    inner join {{ ref('int_audit') }} as later
        on
            failures.report = later.report
            and failures.customer_id = later.customer_id
            and failures.settlement_date = later.settlement_date
            and failures.rule = later.rule
            and failures.column_name = later.column_name
            and failures.settlement_number < later.settlement_number
    where later.outcome = 'not_checkable' and instr(later.unchecked_rows, {{ row_mark('failures.row_key') }}) > 0
    group by failures.issue, failures.version_id, failures.settlement_number
    having
        bool_or(later.is_latest)
        and count(distinct later.version_id) = max(later.settlement_number) - failures.settlement_number
),

-- Named by what they are about and never by a line or a file, so that an ID outlives a rebuild.
identified as (
    select
        failures.*,
        standing.issue is not null as is_standing,
        md5(failures.issue || '|' || cast(row_number() over (
            partition by failures.issue, failures.version_id, failures.version_key order by failures.source_line
        ) as string)) as issue_id
    from failures
    left join standing on failures.issue = standing.issue and failures.version_id = standing.version_id
),

invoiced as (
    select
        days.version_id,
        days.version,
        days.operating_date,
        min(invoices.invoice_date) as invoice_date
    from (
        select distinct
            version_id,
            version,
            report,
            customer_id,
            operating_date
        from failures
    ) as days
    inner join {{ ref('stg_invoices') }} as invoices
        on
            days.report = invoices.report
            and days.customer_id = invoices.customer_id
            and days.operating_date between invoices.from_date and invoices.to_date
            and cast(days.version as date) <= invoices.invoice_date
    group by days.version_id, days.version, days.operating_date
)

select
    'F' || upper(substring(md5(identified.issue_id || identified.version_key), 1, 13)) as finding_id,
    identified.rule,
    rules.kind,
    identified.iso,
    identified.report,
    identified.customer_id,
    identified.operating_date,
    identified.hour_ending,
    identified.entity_id,
    identified.entity_name,
    identified.subaccount_id,
    files.file_name,
    identified.source_line,
    identified.column_name,
    identified.reported,
    identified.expected,
    try_cast(coalesce(identified.reported, 0) - identified.expected as decimal(30, 9)) as difference,
    identified.tolerance,
    identified.dollar_impact,
    identified.payment_impact,
    identified.is_latest or identified.is_standing as is_latest,
    nullif(concat_ws(' ', identified.detail, case
        when identified.is_standing then 'A later version lacks an input to check this, so the finding stands.'
    end), '') as detail,
    cast(
        coalesce(invoiced.invoice_date, cast(identified.version as date))
        + cast(reports.dispute_months as int) * interval '1' month as date
    ) as estimated_dispute_deadline,
    case when invoiced.invoice_date is null then 'version' else 'invoice' end as deadline_counted_from,
    identified.formula,
    identified.inputs,
    identified.version,
    identified.settlement_number,
    identified.issue_id,
    identified.file_id,
    not bool_or(identified.is_latest or identified.is_standing) over (partition by identified.issue_id) as is_corrected,
    identified.version_id,
    rules.basis
from identified
inner join {{ ref('dim_rules') }} as rules on identified.rule = rules.rule
inner join {{ ref('stg_files') }} as files on identified.file_id = files.file_id
inner join {{ ref('stg_reports') }} as reports on identified.report = reports.report
left join invoiced
    on
        identified.version_id = invoiced.version_id
        and identified.version = invoiced.version
        and identified.operating_date = invoiced.operating_date
