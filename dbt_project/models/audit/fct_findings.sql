{{ config(materialized='table') }}

-- A subaccount's file adds the subaccount to its findings' IDs. The first of a strict report's day does not, because
-- format 1 gave such findings their IDs without it.
with series as (
    select
        versions.version_id,
        case
            when
                not reports.is_strict
                or coalesce(versions.subaccount_id <> first_value(versions.subaccount_id) over same_day, true)
                then versions.subaccount_id
        end as named_subaccount
    from {{ ref('dim_versions') }} as versions
    inner join {{ ref('stg_reports') }} as reports on versions.report = reports.report
    window same_day as (
        partition by versions.report, versions.customer_id, versions.settlement_date
        order by versions.subaccount_id is not null, versions.version_id
    )
),

failures as (
    select
        results.*,
        concat_ws(
            '|', results.report, cast(results.customer_id as string), cast(results.settlement_date as string),
            results.rule, results.column_name, results.row_key, 'subaccount ' || series.named_subaccount
        ) as issue
    from {{ ref('int_audit') }} as results
    inner join series on results.version_id = series.version_id
    where results.outcome = 'failed'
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
            and failures.file_subaccount_id is not distinct from later.file_subaccount_id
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

uncorrected as (
    select distinct issue_id from identified
    where is_latest or is_standing
),

worth as (
    select
        version_id,
        cause_line,
        cause_column,
        case when is_own then 'own_records' else 'formula' end as kind,
        {{ cents('sum(case when is_own then alone end)') }} as alone,
        {{ total('payment') }} as payment
    from {{ ref('int_finding_dollars') }}
    group by version_id, cause_line, cause_column, is_own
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
    coalesce(identified.subaccount_id, identified.file_subaccount_id) as subaccount_id,
    files.file_name,
    identified.source_line,
    identified.column_name,
    identified.reported,
    identified.expected,
    try_cast(coalesce(identified.reported, 0) - identified.expected as decimal(30, 9)) as difference,
    identified.tolerance,
    coalesce(identified.dollar_impact, worth.alone) as dollar_impact,
    worth.payment as payment_impact,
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
    uncorrected.issue_id is null as is_corrected,
    identified.version_id,
    case
        when identified.rule = 'report_has_every_section' and reports.basis <> 'documented' then reports.basis
        else rules.basis
    end as basis,
    case when identified.source_line is not null then split_part(identified.row_key, '|', 1) end as section_name,
    identified.record_id
from identified
inner join {{ ref('dim_rules') }} as rules on identified.rule = rules.rule
inner join {{ ref('stg_files') }} as files on identified.file_id = files.file_id
inner join {{ ref('stg_reports') }} as reports on identified.report = reports.report
left join uncorrected on identified.issue_id = uncorrected.issue_id
left join worth
    on
        identified.version_id = worth.version_id
        and identified.source_line = worth.cause_line
        and identified.column_name = worth.cause_column
        and rules.kind = worth.kind
left join invoiced
    on
        identified.version_id = invoiced.version_id
        and identified.version = invoiced.version
        and identified.operating_date = invoiced.operating_date
