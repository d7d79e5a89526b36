{%- set series = ['report', 'customer_id', 'settlement_date'] %}
{%- set effects = ['quantity_effect', 'rate_effect', 'share_effect'] %}

with versions as (
    select
        versions.*,
        arrivals.arrived_at,
        arrivals.replaced_at,
        min(case when versions.subaccount_id is null then arrivals.arrived_at end)
            over (partition by versions.{{ series | join(', versions.') }}) as whole_arrived_at
    from {{ ref('dim_versions') }} as versions
    inner join {{ ref('dim_arrivals') }} as arrivals on versions.version_id = arrivals.version_id
),

-- A version that arrives after its replacement changes no total. Nor does a subaccount's, once the whole file is here.
judged as (
    select
        *,
        coalesce(replaced_at >= arrived_at, true)
        and (subaccount_id is null or coalesce(whole_arrived_at > arrived_at, true)) as has_counted
    from versions
),

numbered as (
    select
        *,
        min(case when has_counted then settlement_number end) over one_file as first_number,
        min(case when has_counted then settlement_number end) over from_here as counted_number,
        min(case when has_counted then settlement_number end) over after_here as next_number,
        min(case when has_counted and subaccount_id is null then settlement_number end)
            over (partition by {{ series | join(', ') }}) as whole_number
    from judged
    window
        one_file as (partition by {{ series | join(', ') }}, subaccount_id),
        from_here as (
            partition by {{ series | join(', ') }}, subaccount_id
            order by settlement_number rows between current row and unbounded following
        ),
        after_here as (
            partition by {{ series | join(', ') }}, subaccount_id
            order by settlement_number rows between 1 following and unbounded following
        )
),

-- A file adds its own dollars, takes out those of the versions that it replaces, and has the causes of every
-- resettlement in between.
roles as (
    select
        files.version_id,
        files.arrived_at,
        files.file_name,
        files.file_id,
        files.report,
        files.customer_id,
        others.version_id as other_id,
        case
            when others.version_id = files.version_id then 1
            when not others.has_counted then 0
            when coalesce(others.subaccount_id, '') = coalesce(files.subaccount_id, '')
                then case when others.next_number = files.settlement_number then -1 else 0 end
            when files.subaccount_id is null and others.next_number is null
                then case when others.whole_number = files.settlement_number then -1 else 0 end
            else 0
        end as direction,
        coalesce(others.subaccount_id, '') = coalesce(files.subaccount_id, '')
        and others.counted_number = files.settlement_number
        and others.settlement_number > others.first_number as has_causes
    from numbered as files
    inner join numbered as others
        on
            files.report = others.report
            and files.customer_id = others.customer_id
            and files.settlement_date = others.settlement_date
    where files.has_counted
),

{%- set of_the_file = 'version_id, arrived_at, file_name, file_id, report, customer_id' %}

parts as (
    select
        roles.{{ of_the_file | replace(', ', ', roles.') }},
        amounts.operating_date,
        amounts.line_item,
        {%- for name in effects %}
            0 as {{ name }},
        {%- endfor %}
        roles.direction * amounts.amount as change,
        roles.direction < 0 as replaces
    from roles
    inner join {{ ref('int_version_totals') }} as amounts on roles.other_id = amounts.version_id
    where roles.direction <> 0 and not amounts.by_subaccount
    union all
    select
        roles.{{ of_the_file | replace(', ', ', roles.') }},
        resettled.operating_date,
        resettled.line_item,
        resettled.{{ effects | join(', resettled.') }},
        0 as change,
        true as replaces
    from roles
    inner join {{ ref('mart_resettlements') }} as resettled on roles.other_id = resettled.version_id
    where roles.has_causes
),

line_items as (
    select
        {{ of_the_file }},
        operating_date,
        {%- for name in ['change'] + effects %}
            sum({{ name }}) as {{ name }},
        {%- endfor %}
        bool_or(replaces) as replaces
    from parts
    group by {{ of_the_file }}, operating_date, line_item
),

-- A day counts as changed even if its line items make up for each other.
days as (
    select
        {{ of_the_file }},
        operating_date,
        bool_or(change <> 0) as has_changed,
        {%- for name in ['change'] + effects %}
            {{ total(name) }} as {{ name }},
        {%- endfor %}
        bool_or(replaces) as replaces
    from line_items
    group by {{ of_the_file }}, operating_date
)

select
    days.arrived_at,
    days.customer_id,
    days.report,
    days.operating_date,
    days.change,
    count(closes.close_number) > 0 as is_closed_month,
    days.replaces as is_resettlement,
    days.{{ effects | join(', days.') }},
    cast(case when days.replaces then days.change - days.{{ effects | join(' - days.') }} else 0 end as decimal(28, 2))
        as other_effect,
    days.file_name,
    days.file_id,
    days.version_id
from days
left join {{ ref('mart_closes') }} as closes
    on
        days.operating_date <= last_day(closes.month)
        and days.arrived_at >= closes.closed_at
        and days.customer_id = coalesce(closes.customer_id, days.customer_id)
        and instr(
            ' ' || coalesce(closes.except_customers, '') || ' ', ' ' || cast(days.customer_id as string) || ' '
        ) = 0
where days.has_changed
group by
    days.{{ of_the_file | replace(', ', ', days.') }},
    days.operating_date, days.replaces, days.change, days.{{ effects | join(', days.') }}
