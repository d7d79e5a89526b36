{{ config(materialized='table') }}

with rule_cases as (select * from {{ ref('int_causes') }}),

roots as {{ inlined() }} (
    select
        issues.*,
        coalesce(rule_cases.case_id, issues.group_id) as case_id
    from {{ ref('int_issues') }} as issues
    left join rule_cases on issues.issue_id = rule_cases.issue_id
    where issues.is_root
),

members as (
    select distinct
        group_id,
        case_id
    from roots
),

-- A case's cause is worded from one of its findings: the earliest that still stands.
examples as (
    select
        case_id,
        min_by(finding_id, (not is_latest, rule, operating_date, finding_id)) as finding_id,
        min(reported) = max(reported) as has_one_figure
    from roots
    group by case_id
),

described as (
    select
        causes.case_id,
        rule_cases.implication,
        findings.*,
        rules.description,
        rules.linked_reports,
        case when findings.settlement_number = 1 then rules.first_version_note end as first_version_note,
        own.hour_column,
        own.from_date as record_date,
        concat_ws(' ', findings.column_name, case
            when findings.kind <> 'public_price' and (own.record_id is null or own.entity_id is not null)
                then 'of ' || coalesce(
                    findings.entity_name || coalesce(' (' || cast(findings.entity_id as string) || ')', ''),
                    cast(findings.entity_id as string)
                )
        end, 'where ' || own.narrowing) as subject,
        case when own.value_number is null then own.value_text else {{ unpadded('own.value_text') }} end as recorded,
        case when causes.has_one_figure then {{ unpadded(decimal_text('findings.reported')) }} end as printed
    from examples as causes
    inner join {{ ref('fct_findings') }} as findings on causes.finding_id = findings.finding_id
    left join rule_cases on findings.issue_id = rule_cases.issue_id
    inner join {{ ref('dim_rules') }} as rules on findings.rule = rules.rule
    left join {{ ref('dim_own_records') }} as own on findings.record_id = own.record_id
),

worded as (
    select
        case_id,
        case
            when implication is not null then implication
            when rule = 'own_records_entity_reported'
                then 'The report has no row with the ' || subject || ' that our records expect.'
            when hour_column is not null
                then
                    subject || ' differs from our hourly records for '
                    || substring(cast(record_date as string), 1, 7) || '.'
            when kind = 'own_records'
                then
                    subject
                    || coalesce(' is ' || printed || ', where our record has ', ' differs from our record of ')
                    || recorded || '.'
            when kind = 'public_price'
                then concat_ws(' ', subject, 'differs from the public price.', first_version_note)
            when linked_reports is not null then subject || ' does not agree with ' || linked_reports || '.'
            when kind = 'formula' then subject || ' does not follow its formula.'
            when kind = 'rollup' then subject || ' is not the sum of its subaccounts.'
            when formula = '[Value on the other rows]' then subject || ' differs between rows of one hour.'
            else coalesce(nullif(subject, ''), 'The file') || ' fails this check: ' || description
        end as cause
    from described
)

select
    members.group_id,
    members.case_id,
    worded.cause
from members
inner join worded on members.case_id = worded.case_id
