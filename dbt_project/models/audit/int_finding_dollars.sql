{{ replaces_stale_days() }}

{%- set finding = 'version_id, cause_line, cause_column, is_own' %}
{%- set line_item = 'version_id, operating_date, hour_ending, entity_id, line_item' %}

with shadows as (
    {{ stale_shadows() }}
),

steps as (
    select
        {{ finding }},
        source_line,
        operating_date,
        hour_ending,
        entity_id,
        line_item,
        amount_column,
        sums_details,
        wrong_column = amount_column as is_the_amount,
        printed_sign * difference as misprinted,
        printed_sign * (
            max(amount) filter (where moment = 'before') - max(amount) filter (where moment = 'after')
        ) as in_turn,
        printed_sign * (
            max(amount) filter (where moment = 'without') - max(amount) filter (where moment = 'alone')
        ) as alone
    from shadows
    group by
        {{ finding }}, source_line, operating_date, hour_ending, entity_id, line_item, amount_column, sums_details,
        wrong_column, printed_sign, difference
),

worth as (
    select
        *,
        case when is_the_amount then misprinted else in_turn end as exact
    from steps
),

-- Round the running total, and not each amount, so that a finding's line items sum to the finding.
rounded as (
    select
        *,
        {{ cents('sum(exact) over so_far') }} - {{ cents('(sum(exact) over so_far) - exact') }} as payment
    from worth
    where exact is not null
    window so_far as (
        partition by {{ finding }} order by is_the_amount desc, source_line asc, amount_column asc, line_item asc
        rows between unbounded preceding and current row
    )
),

-- A record of the amount itself adds only what the row's other findings do not explain.
net_of_the_row as (
    select
        *,
        case
            when is_own and is_the_amount
                then 2 * payment - sum(payment) over (partition by version_id, source_line, amount_column, line_item)
            else payment
        end as net_payment
    from rounded
),

dollars as (
    select
        {{ finding }},
        source_line,
        operating_date,
        hour_ending,
        entity_id,
        line_item,
        amount_column,
        alone,
        exact as unrounded,
        -- Where the amount is a sum of detail rows, the findings on those rows are taken off too.
        cast(case
            when is_own and is_the_amount and sums_details
                then payment + net_payment - sum(net_payment) over (partition by {{ line_item }})
            else net_payment
        end as decimal(28, 2)) as payment
    from net_of_the_row
)

{{ rows_to_store('dollars') }}
