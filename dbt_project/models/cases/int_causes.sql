{{ table_on_spark(otherwise='ephemeral') }}

{%- set one_rule = 'customer_id, report, rule, column_name, case_entity_id' %}

with periods as (
    select
        version_id,
        dense_rank() over (partition by report, customer_id order by settlement_date) as period
    from {{ ref('dim_versions') }}
    where is_checked
),

roots as (
    select
        findings.*,
        issues.first_version_id,
        -- One wrong public price is on the rows of many locations or assets.
        case when findings.kind <> 'public_price' then findings.entity_id end as case_entity_id,
        periods.period,
        case reports.cadence when 'daily' then 7 else 31 end as longest_gap,
        findings.implied_value as implied,
        findings.reference_value as given
    from {{ ref('int_issues') }} as issues
    inner join {{ ref('fct_findings') }} as findings on issues.finding_id = findings.finding_id
    inner join {{ source('raw', 'raw_reports') }} as reports on findings.report = reports.report
    left join periods on findings.version_id = periods.version_id
    where issues.is_root and not issues.is_of_a_record
),

-- Rounding to the cent blurs the factor that a small amount implies, so each row has a leeway.
implying as (
    select
        issue_id,
        customer_id,
        report,
        version_id,
        implied,
        0.00011 + abs(
            cast(tolerance as double) * cast(implied - given as double) / nullif(cast(difference as double), 0)
        ) as leeway
    from roots
    where kind = 'formula' and implied >= 0 and implied < 0.5
),

factors as (
    select
        customer_id,
        report,
        implied as factor,
        count(*) as support
    from implying
    group by customer_id, report, implied
),

candidates as (
    select
        implying.*,
        factors.factor,
        row_number() over (partition by implying.issue_id order by factors.support desc, factors.factor asc) as choice
    from implying
    inner join factors
        on
            implying.customer_id = factors.customer_id
            and implying.report = factors.report
            and abs(cast(implying.implied - factors.factor as double)) <= implying.leeway
),

-- Where several factors fit a row, it takes the one that most rows of its file imply.
nearest as (
    select * from (
        select
            *,
            sum(case when choice = 1 then 1 else 0 end) over (partition by version_id, factor) as in_its_file
        from candidates
    ) as counted
    qualify row_number() over (partition by issue_id order by in_its_file desc, choice asc) = 1
),

-- Any wrong amount implies some factor, so a factor is the cause only if two rows imply it.
shared_factors as (
    select
        issue_id,
        factor
    from nearest
    qualify count(*) over (partition by customer_id, report, factor) > 1
),

-- A run of failing days ends at a report in which the rule holds, or at a gap in the reports beyond longest_gap.
starts as (
    select
        roots.*,
        shared_factors.factor,
        case
            when
                roots.period - lag(roots.period) over in_time > 1
                or roots.operating_date > {{ add_days('lag(roots.operating_date) over in_time', 'roots.longest_gap') }}
                then 1
            else 0
        end as starts_a_run
    from roots
    left join shared_factors on roots.issue_id = shared_factors.issue_id
    window in_time as (
        partition by {{ one_rule }}, shared_factors.factor order by roots.operating_date, roots.issue_id
    )
),

clustered as (
    select
        *,
        concat_ws('|', cast(customer_id as string), report, coalesce(
            'factor ' || cast(factor as string),
            concat_ws('|', rule, column_name, cast(case_entity_id as string), 'run ' || cast(sum(starts_a_run) over (
                partition by {{ one_rule }}, factor order by operating_date, issue_id
            ) as string))
        )) as cluster_key
    from starts
)

select
    issue_id,
    -- A case is named by the issue that arrived first, which no later arrival changes.
    {{ case_id('first_value(issue_id) over in_order_of_arrival') }} as case_id,
    case
        when factor is not null
            then
                'The rows imply a ' || reference_name || ' of ' || cast(factor as string)
                || ', where the reference value is ' || cast(given as string) || '.'
    end as implication
from clustered
window in_order_of_arrival as (
    partition by cluster_key order by first_version_id, operating_date, hour_ending nulls first, issue_id
)
