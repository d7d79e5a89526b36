{{ replaces_stale_days(for_findings=true) }}

{%- set is_stale_version = is_stale('version_id', for_findings=true) %}
{%- set line_item = 'dollars.operating_date, dollars.hour_ending, dollars.entity_id, dollars.line_item' %}

with findings as (
    select * from {{ ref('int_findings') }}
    where {{ is_stale_version }}
),

finding_dollars as (
    select * from {{ ref('int_finding_dollars') }}
    where {{ is_stale_version }}
),

reached as (
    select
        findings.finding_id,
        dollars.line_version_id,
        dollars.is_estimate,
        {{ line_item }},
        dollars.amount_column,
        dollars.payment,
        dollars.unrounded,
        findings.record_id,
        findings.row_key,
        findings.difference
    from findings
    inner join finding_dollars as dollars
        on
            findings.version_id = dollars.version_id
            and findings.source_line = dollars.cause_line
            and findings.column_name = dollars.cause_column
            and findings.kind = dollars.kind
    union all
    select
        findings.finding_id,
        findings.version_id as line_version_id,
        false as is_estimate,
        {{ line_item }},
        dollars.column_name as amount_column,
        dollars.payment,
        cast(dollars.payment as double) as unrounded,
        dollars.record_id,
        cast(null as string) as row_key,
        -dollars.value_number as difference
    from findings
    inner join {{ ref('int_absent_records') }} as dollars
        on findings.version_id = dollars.version_id and findings.row_key = dollars.row_key
    where findings.rule = 'own_records_entity_reported'
),

payments as (
    select
        findings.finding_id,
        findings.issue_id,
        findings.version,
        findings.is_latest,
        {{ line_key('versions', 'dollars') }} as line_key,
        {{ total('dollars.payment') }} as payment,
        sum(dollars.unrounded) as unrounded,
        -- The ISO rounds each amount to the cent, and settles with figures that it prints rounded.
        {{ cents(
            '0.02 + 2 * coalesce(abs(cast(sum(dollars.payment) as double) * cast(findings.tolerance as double)'
            ~ ' / nullif(cast(findings.difference as double), 0)), 0)'
        ) }} as allowance,
        findings.kind,
        findings.version_id,
        {{ line_item }},
        min(dollars.amount_column) as amount_column,
        min(dollars.record_id) as record_id,
        min(dollars.row_key) as row_key,
        min_by(dollars.difference, dollars.record_id) as difference,
        versions.report,
        findings.report as finding_report,
        dollars.line_version_id,
        versions.valid_from as line_version,
        bool_or(dollars.is_estimate) as is_estimate
    from reached as dollars
    inner join findings on dollars.finding_id = findings.finding_id
    inner join {{ ref('dim_versions') }} as versions on dollars.line_version_id = versions.version_id
    where dollars.payment <> 0
    group by
        findings.finding_id, findings.issue_id, findings.version, findings.is_latest, findings.tolerance,
        findings.difference, findings.kind, findings.version_id, versions.report, versions.customer_id,
        versions.subaccount_id, versions.valid_from, findings.report, dollars.line_version_id, {{ line_item }}
),

wrong_lines as (
    select distinct
        line_version_id as version_id,
        line_key
    from payments
),

with_history as (
    select
        payments.*,
        min(payments.version) over (partition by payments.issue_id) = payments.version as is_first,
        case when wrong_lines.line_key is null then earlier.valid_from end as right_in_version
    from payments
    inner join {{ ref('dim_versions') }} as versions on payments.line_version_id = versions.version_id
    left join {{ ref('dim_versions') }} as earlier on versions.previous_version_id = earlier.version_id
    left join wrong_lines on earlier.version_id = wrong_lines.version_id and payments.line_key = wrong_lines.line_key
)

{{ rows_to_store('with_history') }}
