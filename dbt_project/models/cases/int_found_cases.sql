{{ config(materialized='table') }}

{%- set leaps = 3 %}

-- Each leap doubles the length of the chain of causes that is followed.
with leap_0 as (
    select
        issue_id,
        coalesce(cause_id, issue_id) as root_id
    from {{ ref('int_issues') }}
),

{% for leap in range(1, leaps + 1) %}
    leap_{{ leap }} as (
        select
            effects.issue_id,
            causes.root_id
        from leap_{{ leap - 1 }} as effects
        inner join leap_{{ leap - 1 }} as causes on effects.root_id = causes.issue_id
    ),
{% endfor %}

-- One finding speaks for each case.
examples as (
    select
        causes.case_id,
        causes.finding_id,
        causes.implication,
        min(findings.reported) over one_case = max(findings.reported) over one_case as has_one_figure
    from {{ ref('int_causes') }} as causes
    inner join {{ ref('fct_findings') }} as findings on causes.finding_id = findings.finding_id
    window one_case as (partition by causes.case_id)
    qualify row_number() over (
        partition by causes.case_id
        order by findings.is_latest desc, findings.rule asc, findings.operating_date asc, causes.finding_id asc
    ) = 1
),

described as (
    select
        causes.case_id,
        causes.implication,
        findings.*,
        rules.description,
        own.hour_column,
        own.from_date as record_date,
        concat_ws(' ', findings.column_name, case
            when own.record_id is null or own.entity_id is not null
                then 'of ' || coalesce(
                    findings.entity_name || coalesce(' (' || cast(findings.entity_id as string) || ')', ''),
                    cast(findings.entity_id as string)
                )
        end, 'where ' || own.narrowing) as subject,
        case when own.value_number is null then own.value_text else {{ unpadded('own.value_text') }} end as recorded,
        case when causes.has_one_figure then {{ unpadded(decimal_text('findings.reported')) }} end as printed
    from examples as causes
    inner join {{ ref('fct_findings') }} as findings on causes.finding_id = findings.finding_id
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
            when kind = 'formula' then subject || ' does not follow its formula.'
            when kind = 'rollup' then subject || ' is not the sum of its subaccounts.'
            when formula = '[Value on the other rows]' then subject || ' differs between rows of one hour.'
            else coalesce(nullif(subject, ''), 'The file') || ' fails this check: ' || description
        end as cause
    from described
)

-- Causes that explain each other have no root, and are then named by one of themselves.
select
    members.issue_id,
    members.root_id,
    coalesce(causes.case_id, 'C' || upper(substring(md5(members.root_id), 1, 13))) as case_id,
    coalesce(worded.cause, 'Figures that are worked from each other do not agree.') as cause
from leap_{{ leaps }} as members
left join {{ ref('int_causes') }} as causes on members.root_id = causes.issue_id
left join worded on causes.case_id = worded.case_id
