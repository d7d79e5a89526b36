{{ config(materialized='table') }}

{%- set figures = ['reported', 'expected', 'difference', 'tolerance'] %}

with findings as (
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
        case kind when 'own_records' then 1 when 'formula' then 2 when 'consistency' then 3 else 4 end as nearness
    from {{ ref('fct_findings') }}
    where section_name is not null
),

-- Of a cell's findings, its record's and the nearest other can be a cause.
cells as (
    select * from findings
    qualify row_number() over (
        partition by version_id, file_id, source_line, column_name, kind = 'own_records' order by nearness, issue_id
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

-- With the record's figure in it, the formula would give the dollars that were paid.
made_good as (
    select distinct
        effects.finding_id,
        causes.issue_id as cause_id,
        0 as preference
    from {{ ref('fct_finding_payments') }} as paid
    inner join {{ ref('fct_finding_payments') }} as unpaid
        on paid.line_key = unpaid.line_key and paid.version = unpaid.version
    inner join findings as effects on paid.finding_id = effects.finding_id
    inner join findings as causes on unpaid.finding_id = causes.finding_id
    where
        effects.kind = 'formula' and causes.kind = 'own_records' and sign(paid.payment) <> sign(unpaid.payment)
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

-- Each cause is tried at each reach, so that its effects are found by equality.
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
        causes.kind <> 'own_records'
        and coalesce(causes.entity_id = effects.entity_id, true)
        and (
            not effects.must_match
            -- One wrong input moves both by one factor, or by one amount.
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
)

select
    last_seen.issue_id,
    last_seen.finding_id,
    parents.cause_id,
    min(last_seen.version_id) over (partition by last_seen.issue_id) as first_version_id
from {{ ref('fct_findings') }} as last_seen
left join parents on last_seen.finding_id = parents.finding_id
qualify row_number() over (
    partition by last_seen.issue_id order by last_seen.is_latest desc, last_seen.version desc, last_seen.finding_id asc
) = 1
