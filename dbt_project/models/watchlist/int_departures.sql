{{ config(materialized='ephemeral') }}

{#- docs/watchlist.md gives the method in words, and what it notices with these figures. #}
{%- set least_step, times_the_noise, shared_step, longest_run = 0.08, 3.5, 0.4, 120 %}
{%- set in_time = 'partition by series_key order by day_number' %}

-- `size` is the day's average MW, with load as positive. A generator's day with no output is an outage, and is passed
-- over. Day 0 was a Monday.
with days as (
    select
        *,
        case when is_load then -1 else 1 end * cast(quantity as double) / hour_count as size,
        day_number % 7 >= 5 as is_weekend,
        min(case when is_listed then day_number end) over (partition by series_key) as first_listed,
        max(case when is_listed then day_number end) over (partition by series_key) as last_listed
    from {{ ref('int_watched_days') }}
    where is_load or quantity <> 0 or not is_listed
),

with_history as (
    select
        *,
        count(*) over ({{ in_time }} rows between unbounded preceding and 1 preceding) as earlier_days,
        avg(size) over two_weeks as usual_any_day,
        avg(case when is_weekend then size end) over two_weeks as usual_weekend,
        avg(case when not is_weekend then size end) over two_weeks as usual_weekday
    from days
    where is_load or is_listed or day_number not between first_listed and last_listed
    window two_weeks as ({{ in_time }} rows between 14 preceding and 1 preceding)
),

with_usual as (
    select
        *,
        coalesce(case when is_weekend then usual_weekend else usual_weekday end, usual_any_day) as usual
    from with_history
),

-- Weather moves all of a customer's loads at once, so the part of a step that the others share is set aside.
with_noise as (
    select
        *,
        avg(case when earlier_days >= 7 then abs(size - usual) end)
            over ({{ in_time }} rows between 56 preceding and 1 preceding) as noise,
        case when is_load and usual > 0 then greatest(-0.5, least(0.5, size / usual - 1)) end as own_move
    from with_usual
),

with_peers as (
    select
        *,
        case
            when own_move is not null and count(own_move) over one_day >= 4
                then ((sum(own_move) over one_day) - own_move) / ((count(own_move) over one_day) - 1)
            else 0
        end as shared_move
    from with_noise
    window one_day as (partition by report, customer_id, subaccount_id, column_name, day_number)
),

-- This day and the next two, each against what was usual before this day.
with_steps as (
    select
        *,
        size - usual as step_0,
        {%- for ahead in [1, 2] %}
            lead(size, {{ ahead }}) over ({{ in_time }}) - coalesce(
                case when lead(is_weekend, {{ ahead }}) over ({{ in_time }}) then usual_weekend else usual_weekday end,
                usual_any_day
            ) as step_{{ ahead }},
        {%- endfor %}
        greatest({{ least_step }} * abs(usual), {{ times_the_noise }} * noise) + case
            when sign(shared_move) = sign(size - usual) then least(abs(shared_move), {{ shared_step }}) * abs(usual)
            else 0
        end as threshold,
        lag(day_number) over ({{ in_time }}) as previous_day
    from with_peers
),

judged as (
    select
        *,
        case
            when day_number = first_listed and earlier_days >= 3 then 'appeared'
            when previous_day <= last_listed and day_number > last_listed and step_2 is not null then 'gone'
            when earlier_days < 14 then null
            when least(step_0, step_1, step_2) > threshold and step_2 is not null then 'higher'
            when greatest(step_0, step_1, step_2) < -threshold and step_2 is not null then 'lower'
            when is_load and step_0 > greatest(2 * threshold, abs(usual)) and usual > 0 then 'higher'
        end as kind
    from with_steps
),

starts as (
    select
        *,
        case when kind in ('appeared', 'higher') then 1 else -1 end as direction,
        case when kind in ('higher', 'lower') then least(threshold, abs(step_0)) / 2 else -1e18 end as still_odd
    from judged
    where kind is not null
),

-- A run goes on until three days in a row are back near what was usual before it.
followed as (
    select
        starts.series_key,
        starts.day_number as first_day,
        starts.kind,
        starts.direction,
        days.day_number,
        days.operating_date,
        days.first_issued_on,
        days.quantity,
        days.price,
        case when days.is_load then -1 else 1 end * days.hour_count * coalesce(
            case when days.is_weekend then starts.usual_weekend else starts.usual_weekday end, starts.usual_any_day
        ) as usual_quantity,
        starts.direction * (days.size - coalesce(
            case when days.is_weekend then starts.usual_weekend else starts.usual_weekday end, starts.usual_any_day
        )) > starts.still_odd as is_odd
    from starts
    inner join days
        on
            starts.series_key = days.series_key
            and days.day_number between starts.day_number and starts.day_number + {{ longest_run - 1 }}
),

with_ends as (
    select
        *,
        not bool_or(is_odd) over (
            partition by series_key, first_day order by day_number rows between current row and 2 following
        ) as has_ended
    from followed
),

within_runs as (
    select * from with_ends
    qualify day_number < coalesce(
        min(case when has_ended then day_number end) over (partition by series_key, first_day), 1e9
    )
),

runs as (
    select
        series_key,
        first_day,
        kind,
        direction,
        max(day_number) as last_day,
        min(operating_date) as from_date,
        max(operating_date) as to_date,
        min(first_issued_on) as issued_on,
        sum(quantity) as quantity,
        {{ to_the_kwh('sum(usual_quantity)') }} as usual_quantity,
        sum((cast(quantity as double) - usual_quantity) * cast(price as double)) as priced,
        sum(case when price is not null then 1 else 0 end) as priced_days,
        count(*) as day_count
    from within_runs
    group by series_key, first_day, kind, direction
),

-- Until the 14-day average has caught up, the later days of a run look like starts too.
first_runs as (
    select * from runs
    qualify first_day > 3 + coalesce(max(least(last_day, first_day + 14)) over (
        partition by series_key, direction order by first_day rows between unbounded preceding and 1 preceding
    ), -1e9)
),

-- The return to what is usual looks like a run the other way, which starts where a higher or a lower run ends.
with_neighbours as (
    select
        *,
        coalesce(case kind
            {%- for kind, opposite in {'higher': 'lower', 'lower': 'higher'}.items() %}
                {%- set its_start = "case when kind = '" ~ opposite ~ "' then first_day end" %}
                {%- set its_end = "case when kind = '" ~ opposite ~ "' then last_day end" %}
                when '{{ kind }}'
                    then
                        first_day - max_by(last_day, {{ its_start }}) over earlier between -3 and 14
                        or first_day - max({{ its_end }}) over earlier between -3 and 14
            {%- endfor %}
        end, false) as follows_its_opposite
    from first_runs
    window earlier as (partition by series_key order by first_day rows between unbounded preceding and 1 preceding)
),

chains as (
    select
        *,
        max(case when not follows_its_opposite then first_day end) over (partition by series_key order by first_day)
            as chain_start
    from with_neighbours
),

-- In a chain of such runs, every second one is a return. The others are the error coming back.
departures as (
    select * from chains
    qualify row_number() over (partition by series_key, chain_start order by first_day) % 2 = 1
)

-- A run within a longer one is part of it.
select
    series_key,
    kind,
    from_date,
    to_date,
    issued_on,
    quantity,
    usual_quantity,
    priced * day_count / nullif(priced_days, 0) as estimated_amount
from departures
qualify kind = 'gone' or first_day > coalesce(max(case when kind in ('higher', 'lower') then last_day end) over (
    partition by series_key order by first_day rows between unbounded preceding and 1 preceding
), -1e9)
