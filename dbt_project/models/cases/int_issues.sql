{{ replaces_stale_days(for_findings=true) }}

{%- set is_stale_version = is_stale('version_id', for_findings=true) %}
{%- set leaps = 3 %}{%- set figures = ['reported', 'expected', 'difference', 'tolerance'] %}

with stale_findings as (
    select * from {{ ref('int_findings') }}
    where {{ is_stale_version }}
),

payments as (
    select * from {{ ref('int_finding_payments') }}
    where {{ is_stale_version }}
),

findings as (
    select
        {%- for name in [
            'finding_id', 'issue_id', 'version_id', 'file_id', 'kind', 'section_name', 'source_line', 'column_name',
            'operating_date', 'hour_ending', 'entity_id',
        ] %}
            {{ name }},
        {%- endfor %}
        {%- for name in figures %}
            cast({{ name }} as double) as {{ name }},
        {%- endfor %}
        kind in ('own_records', 'public_price') as is_from_outside,
        case kind
            when 'own_records' then 0 when 'public_price' then 1 when 'formula' then 2 when 'consistency' then 3 else 4
        end as nearness
    from stale_findings
    where section_name is not null
),

-- A cell has two candidate causes: its mismatch with an outside figure, and the closest other finding.
cells as (
    select * from findings
    qualify row_number() over (
        partition by version_id, file_id, source_line, column_name, is_from_outside order by nearness, issue_id
    ) = 1
),

-- A record is the cause of a failed formula only if it accounts for the failure.
of_one_cell as (
    select
        effects.finding_id,
        causes.issue_id as cause_id,
        causes.nearness - 10 as preference
    from findings as effects
    inner join cells as causes
        on
            effects.version_id = causes.version_id
            and effects.file_id = causes.file_id
            and effects.source_line = causes.source_line
            and effects.column_name = causes.column_name
            and effects.nearness > causes.nearness
    where
        effects.kind <> 'formula' or abs(effects.expected - causes.expected) <= effects.tolerance + causes.tolerance
),

-- An outside figure also explains a failed formula if, with that figure, the formula gives the dollars paid. So does
-- a wrong figure of the report that the formula's own report reads.
made_good as (
    select distinct
        effects.finding_id,
        causes.issue_id as cause_id,
        0 as preference
    from payments as paid
    inner join payments as unpaid
        on paid.line_key = unpaid.line_key and paid.line_version_id = unpaid.line_version_id
    inner join findings as effects on paid.finding_id = effects.finding_id
    inner join findings as causes on unpaid.finding_id = causes.finding_id
    where
        effects.kind = 'formula'
        and (causes.is_from_outside or (unpaid.finding_report <> unpaid.report and paid.finding_report = paid.report))
        and sign(paid.payment) <> sign(unpaid.payment)
        and abs(paid.payment + unpaid.payment) <= greatest(paid.allowance, unpaid.allowance)
),

linkable as (
    select
        findings.*,
        links.cause_section,
        links.cause_column,
        links.must_match,
        links.preference,
        {{ place('findings', 'links.reach') }} as place
    from findings
    inner join {{ source('raw', 'raw_cause_links') }} as links
        on
            findings.section_name = links.effect_section
            and findings.column_name = links.effect_column
            and findings.kind = links.effect_kind
),

-- Expand each cause to line, hour, day and file scope, so that this is an equi-join.
linked as (
    select
        effects.finding_id,
        causes.issue_id as cause_id,
        effects.preference
    from cells as causes
    cross join (values ('line'), ('hour'), ('day'), ('file')) as reaches (reach)
    inner join linkable as effects
        on
            causes.version_id = effects.version_id
            and causes.section_name = effects.cause_section
            and causes.column_name = effects.cause_column
            and {{ place('causes', 'reaches.reach') }} = effects.place
    where
        not causes.is_from_outside
        and coalesce(causes.entity_id = effects.entity_id, true)
        and (
            not effects.must_match
            -- A shared wrong input moves the cause and the effect by the same factor, or by the same amount.
            or abs(causes.difference * effects.expected - effects.difference * causes.expected)
            <= (causes.tolerance + 1e-9) * (abs(effects.expected) + abs(effects.difference))
            + (effects.tolerance + 1e-9) * (abs(causes.expected) + abs(causes.difference))
            or abs(abs(causes.difference) - abs(effects.difference)) <= causes.tolerance + effects.tolerance
        )
),

parents as (
    select * from (
        select * from of_one_cell
        union all
        select * from made_good
        union all
        select * from linked
    ) as candidates
    qualify row_number() over (partition by finding_id order by preference, cause_id) = 1
),

last_seen as (
    select
        findings.*,
        parents.cause_id,
        min(findings.version_id) over (partition by findings.issue_id) as first_version_id
    from stale_findings as findings
    left join parents on findings.finding_id = parents.finding_id
    qualify row_number() over (
        partition by findings.issue_id order by findings.is_latest desc, findings.version desc, findings.finding_id asc
    ) = 1
),

-- Follow each chain of causes to its root. Each leap doubles the length that is followed.
leap_0 as (
    select
        issue_id,
        coalesce(cause_id, issue_id) as root_id
    from last_seen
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

-- An own record names its case, so no other day is needed to find it.
record_cases as (
    select
        last_seen.issue_id,
        {{ case_id(
            "concat_ws('|', cast(last_seen.customer_id as string), last_seen.report, 'record ' || own.cause_key)"
        ) }} as case_id
    from last_seen
    inner join {{ ref('dim_own_records') }} as own on last_seen.record_id = own.record_id
    where last_seen.cause_id is null
),

issues as (
    select
        {%- for name in [
            'issue_id', 'finding_id', 'version_id', 'first_version_id', 'is_latest', 'rule', 'operating_date',
            'reported',
        ] %}
            last_seen.{{ name }},
        {%- endfor %}
        chains.root_id,
        last_seen.cause_id is null as is_root,
        record_cases.case_id is not null as is_of_a_record,
        coalesce(record_cases.case_id, chains.root_id) as group_id
    from last_seen
    inner join leap_{{ leaps }} as chains on last_seen.issue_id = chains.issue_id
    left join record_cases on chains.root_id = record_cases.issue_id
)

{{ rows_to_store('issues') }}
