{{ config(materialized='table') }}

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
    ) }} as allowance
from {{ ref('fct_findings') }} as findings
inner join {{ ref('int_finding_dollars') }} as dollars
    on
        findings.version_id = dollars.version_id
        and findings.source_line = dollars.cause_line
        and findings.column_name = dollars.cause_column
        and findings.kind = case when dollars.is_own then 'own_records' else 'formula' end
inner join {{ ref('dim_versions') }} as versions on findings.version_id = versions.version_id
where dollars.payment <> 0
group by
    findings.finding_id, findings.issue_id, findings.version, findings.is_latest, findings.tolerance,
    findings.difference, versions.report, versions.customer_id, versions.subaccount_id, dollars.operating_date,
    dollars.hour_ending, dollars.entity_id, dollars.line_item
