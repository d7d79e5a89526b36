with entries as (
    select
        *,
        coalesce(entity_name || ' (' || cast(entity_id as string) || ')', cast(entity_id as string)) as entity,
        case when is_load then 'load' else 'output' end as noun,
        {{ mwh_text('round(abs(quantity), 0)') }} as size,
        {{ mwh_text('round(abs(usual_quantity), 0)') }} as usual_size,
        {{ to_the_kwh(
            'cast(quantity - usual_quantity as double) / (1 + ' ~ dbt.datediff('from_date', 'to_date', 'day') ~ ')'
        ) }} as daily_difference
    from {{ ref('int_watchlist') }}
),

decisions as (
    select * from {{ source('raw', 'raw_decisions') }}
    where issue_id like 'W%'
    qualify row_number() over (partition by issue_id order by decision_number desc) = 1
),

-- Once the user's own records make a case of the same figures, the case has the dollars.
in_cases as (
    select
        entries.watch_id,
        min(members.case_id) as case_id
    from entries
    inner join {{ ref('fct_findings') }} as findings
        on
            entries.customer_id = findings.customer_id
            and entries.report = findings.report
            and entries.entity_id = findings.entity_id
            and findings.operating_date between entries.from_date and entries.to_date
    inner join {{ ref('int_case_members') }} as members on findings.issue_id = members.issue_id
    where findings.kind = 'own_records' and findings.is_latest = (entries.kind <> 'resettled')
    group by entries.watch_id, entries.quantity, entries.usual_quantity, entries.estimated_amount
    having 2 * abs(sum(findings.payment_impact)) >= abs(entries.estimated_amount)
),

-- A dismissal holds however long the run goes on, unless its daily size more than doubles.
judged as (
    select
        entries.*,
        in_cases.case_id,
        decisions.note,
        decisions.decided_by,
        decisions.decided_at,
        coalesce(
            decisions.status = 'accepted'
            and abs(cast(entries.daily_difference as double)) <= 2 * abs(cast(decisions.difference as double)),
            false
        ) as is_dismissed
    from entries
    left join decisions on entries.watch_id = decisions.issue_id
    left join in_cases on entries.watch_id = in_cases.watch_id
)

select
    {%- for name in [
        'watch_id', 'customer_id', 'report', 'entity_id', 'from_date', 'to_date', 'quantity', 'usual_quantity',
        'estimated_amount', 'deadline',
    ] %}
        {{ name }},
    {%- endfor %}
    case kind
        when 'appeared' then entity || ' is new in the report, with ' || size || ' MWh of ' || noun || '.'
        when 'gone'
            then entity || ' is no longer in the report, where ' || usual_size || ' MWh of ' || noun || ' is usual.'
        when 'resettled'
            then
                'A resettlement moved the ' || noun || ' of ' || entity
                || ' from ' || usual_size || ' to ' || size || ' MWh.'
        else 'The ' || noun || ' of ' || entity || ' is ' || size || ' MWh, where ' || usual_size || ' is usual.'
    end as reason,
    kind,
    entity_name,
    column_name,
    daily_difference,
    case when case_id is not null then 'in_a_case' when is_dismissed then 'dismissed' else 'open' end as status,
    case_id,
    case when is_dismissed then note end as note,
    case when is_dismissed then decided_by end as decided_by,
    case when is_dismissed then decided_at end as decided_at
from judged
