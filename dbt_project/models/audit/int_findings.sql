{{ replaces_stale_days(for_findings=true) }}

{%- set is_stale_version = is_stale('version_id', for_findings=true) %}

-- The findings of a subaccount's file have the subaccount in their IDs. The exception is the first file of a strict
-- report's day, whose findings were given IDs without the subaccount in workspace format 1.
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
    inner join {{ source('raw', 'raw_reports') }} as reports on versions.report = reports.report
    window same_day as (
        partition by versions.report, versions.customer_id, versions.settlement_date
        order by versions.subaccount_id is not null, versions.version_id
    )
),

results as {{ inlined() }} (
    select * from {{ ref('int_audit') }}
    where {{ is_stale_version }}
),

failures as (
    select
        results.*,
        concat_ws(
            '|', results.report, cast(results.customer_id as string), cast(results.settlement_date as string),
            results.rule, results.column_name, results.row_key, 'subaccount ' || series.named_subaccount
        ) as issue
    from results
    inner join series on results.version_id = series.version_id
    where results.outcome = 'failed'
),

-- A failure stands if no later version could check its cell. Only a pass, or the row's going, resolves it.
standing as (
    select
        failures.issue,
        failures.version_id
    from failures
    inner join results as later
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

-- An ID comes from the rule, row and column, and never from a line or a file, so that it outlives a rebuild.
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
        kind,
        {{ cents("sum(case when kind <> 'formula' then alone end)") }} as alone,
        {{ total('payment') }} as payment,
        bool_or(is_estimate and payment <> 0) as is_estimate,
        min(not_counted) as not_counted
    from {{ ref('int_finding_dollars') }}
    where {{ is_stale_version }}
    group by version_id, cause_line, cause_column, kind
),

absent_worth as (
    select
        version_id,
        row_key,
        {{ total('payment') }} as payment
    from {{ ref('int_absent_records') }}
    where {{ is_stale_version }}
    group by version_id, row_key
),

priced as (
    select
        identified.*,
        rules.kind,
        rules.basis as rule_basis,
        try_cast(coalesce(identified.reported, 0) - identified.expected as decimal(30, 9)) as difference,
        worth.alone,
        worth.is_estimate,
        worth.not_counted,
        case when identified.settlement_number = 1 then rules.first_version_note end as first_version_note,
        coalesce(worth.payment, absent_worth.payment) as payment
    from identified
    inner join {{ ref('dim_rules') }} as rules on identified.rule = rules.rule
    left join worth
        on
            identified.version_id = worth.version_id
            and identified.source_line = worth.cause_line
            and identified.column_name = worth.cause_column
            and rules.kind = worth.kind
    left join absent_worth
        on
            identified.version_id = absent_worth.version_id
            and identified.row_key = absent_worth.row_key
            and identified.rule = 'own_records_entity_reported'
),

-- A spell is a run of versions that all have the issue.
spells as (
    select
        issue_id,
        version,
        coalesce(cast(payment as double), cast(difference as double), 0) as error,
        settlement_number - dense_rank() over (partition by issue_id order by settlement_number) as spell
    from priced
),

-- A resettlement does not restart the deadline, which counts from the first version with at least half of the error.
first_wrong as (
    select
        later.issue_id,
        later.version,
        min(earlier.version) as first_version
    from spells as later
    inner join spells as earlier
        on later.issue_id = earlier.issue_id and later.spell = earlier.spell and later.version > earlier.version
    where 2 * earlier.error * sign(later.error) >= abs(later.error)
    group by later.issue_id, later.version
),

dated as (
    select
        priced.*,
        cast(coalesce(first_wrong.first_version, priced.version) as date) as wrong_since
    from priced
    left join first_wrong on priced.issue_id = first_wrong.issue_id and priced.version = first_wrong.version
),

{%- set first_invoiced = 'coalesce(invoices.first_invoice_date, invoices.invoice_date)' %}

invoiced as (
    select
        days.report,
        days.customer_id,
        days.operating_date,
        days.wrong_since,
        min({{ first_invoiced }}) as invoice_date
    from (
        select distinct
            report,
            customer_id,
            operating_date,
            wrong_since
        from dated
    ) as days
    inner join {{ source('raw', 'raw_invoice_reports') }} as invoices
        on
            days.report = invoices.report
            and days.customer_id = invoices.customer_id
            and days.operating_date between invoices.from_date and invoices.to_date
            and days.wrong_since <= {{ first_invoiced }}
    group by days.report, days.customer_id, days.operating_date, days.wrong_since
),

findings as (
    select
        'F' || upper(substring(md5(dated.issue_id || dated.version_key), 1, 13)) as finding_id,
        dated.rule,
        dated.kind,
        dated.iso,
        dated.report,
        dated.customer_id,
        dated.operating_date,
        dated.hour_ending,
        dated.entity_id,
        dated.entity_name,
        coalesce(dated.subaccount_id, dated.file_subaccount_id) as subaccount_id,
        files.file_name,
        dated.source_line,
        dated.column_name,
        dated.reported,
        dated.expected,
        dated.difference,
        dated.tolerance,
        coalesce(dated.dollar_impact, dated.alone) as dollar_impact,
        dated.payment as payment_impact,
        dated.is_latest or dated.is_standing as is_latest,
        nullif(concat_ws(' ', dated.detail, dated.first_version_note, dated.not_counted, case
            when dated.is_standing then 'A later version lacks an input to check this, so the finding stands.'
        end), '') as detail,
        cast(
            coalesce(invoiced.invoice_date, dated.wrong_since)
            + cast(reports.dispute_months as int) * interval '1' month as date
        ) as estimated_dispute_deadline,
        case when invoiced.invoice_date is null then 'version' else 'invoice' end as deadline_counted_from,
        dated.formula,
        dated.inputs,
        dated.version,
        dated.settlement_number,
        dated.issue_id,
        dated.file_id,
        uncorrected.issue_id is null as is_corrected,
        dated.version_id,
        case
            when dated.rule = 'report_has_every_section' and reports.basis <> 'documented' then reports.basis
            else dated.rule_basis
        end as basis,
        case when dated.source_line is not null then split_part(dated.row_key, '|', 1) end as section_name,
        dated.record_id,
        dated.row_key,
        dated.reference_name,
        dated.implied_value,
        dated.reference_value,
        coalesce(dated.is_estimate, false) as is_estimate,
        dated.not_counted
    from dated
    inner join {{ source('raw', 'raw_files') }} as files on dated.file_id = files.file_id
    inner join {{ source('raw', 'raw_reports') }} as reports on dated.report = reports.report
    left join uncorrected on dated.issue_id = uncorrected.issue_id
    left join invoiced
        on
            dated.report = invoiced.report
            and dated.customer_id = invoiced.customer_id
            and dated.operating_date = invoiced.operating_date
            and dated.wrong_since = invoiced.wrong_since
)

{{ rows_to_store('findings') }}
