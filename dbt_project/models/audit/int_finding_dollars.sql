{{ replaces_stale_days() }}

{%- set finding = 'cause_version_id, cause_line, cause_column, kind' %}
{%- set amount = 'version_id, source_line, amount_column, line_item' %}
{%- set line_item = 'line_version_id, operating_date, hour_ending, entity_id, line_item' %}

with shadows as (select * from {{ ref('int_shadows') }}),

steps as (
    select
        {{ finding }},
        {{ amount }},
        operating_date,
        hour_ending,
        entity_id,
        sums_details,
        to_report,
        wrong_column = amount_column as is_the_amount,
        is_estimate and wrong_column <> amount_column as is_estimate,
        printed_sign * difference as misprinted,
        printed_sign * (
            max(amount) filter (where moment = 'before') - max(amount) filter (where moment = 'after')
        ) as in_turn,
        printed_sign * (
            max(amount) filter (where moment = 'without') - max(amount) filter (where moment = 'alone')
        ) as alone
    from shadows
    where not flows_on
    group by
        {{ finding }}, {{ amount }}, operating_date, hour_ending, entity_id, sums_details, to_report, is_estimate,
        wrong_column, printed_sign, difference
),

-- A detail report's dollars are in the line item of the report that counts them.
worth as (
    select
        steps.*,
        case when steps.to_report is null then steps.version_id else pairs.flows_to end as line_version_id,
        case when steps.is_the_amount then steps.misprinted else steps.in_turn end as exact
    from steps
    left join {{ ref('int_version_pairs') }} as pairs
        on steps.version_id = pairs.version_id and steps.to_report = pairs.partner_report
),

-- If a location's load was resettled after its meters' latest report, the error may have been repaid already.
overtaken as (
    select distinct
        worth.{{ finding.split(', ') | join(', worth.') }},
        later.report
    from worth
    inner join {{ ref('dim_versions') }} as readings on worth.cause_version_id = readings.version_id
    inner join {{ ref('int_version_pairs') }} as pairs
        on readings.version_id = pairs.version_id and worth.version_id = pairs.flows_to
    inner join {{ ref('dim_versions') }} as later
        on
            pairs.partner_report = later.report
            and readings.customer_id = later.customer_id
            and readings.settlement_date = later.settlement_date
            and later.valid_from > greatest(readings.valid_from, pairs.settled_from_version)
    inner join {{ ref('int_reading_changes') }} as changes
        on
            later.version_id = changes.version_id
            and worth.hour_ending = changes.hour_ending
            and worth.entity_id = changes.entity_id
    where
        readings.is_latest and changes.is_of_load
        and readings.version_id in (
            select shadows.version_id from shadows
            where shadows.is_by_asset
        )
),

-- Round the running total, and not each amount, so that a finding's line items in one report sum to its part.
rounded as (
    select
        *,
        kind = 'own_records' and is_the_amount and cause_version_id = version_id as is_record_of_the_amount,
        {{ cents('sum(exact) over so_far') }} - {{ cents('(sum(exact) over so_far) - exact') }} as payment
    from worth
    where
        exact is not null and line_version_id is not null and not exists (
            select 1 from overtaken
            where
                worth.version_id <> worth.cause_version_id
                {%- for name in finding.split(', ') %}
                    and overtaken.{{ name }} = worth.{{ name }}
                {%- endfor %}
        )
    window so_far as (
        partition by {{ finding }}, version_id
        order by is_the_amount desc, source_line asc, amount_column asc, line_item asc, exact asc
        rows between unbounded preceding and current row
    )
),

-- A record of the amount itself adds only what the row's other findings do not explain.
net_of_the_row as (
    select
        *,
        case
            when is_record_of_the_amount then 2 * payment - sum(payment) over (partition by {{ amount }})
            else payment
        end as net_payment
    from rounded
),

-- A difference that should reach another report, and has no row there to reach.
unreached as (
    select
        {{ finding }},
        version_id,
        to_report,
        case when is_by_asset then entity_id end as asset_id
    from ({{ outflows('shadows') }}) as outflows
    where
        to_report is not null and not exists (
            select 1 from shadows
            inner join {{ ref('dim_versions') }} as versions on shadows.version_id = versions.version_id
            where
                versions.report = outflows.to_report
                and shadows.cause_version_id = outflows.cause_version_id
                and shadows.cause_line = outflows.cause_line
                and shadows.cause_column = outflows.cause_column
                and shadows.kind = outflows.kind
        )
    union all
    select
        {{ finding }},
        version_id,
        to_report,
        null as asset_id
    from worth
    where line_version_id is null and abs(exact) >= 0.005
),

uncounted as (
    select
        unreached.{{ finding.split(', ') | join(', unreached.') }},
        'The dollars in ' || unreached.to_report || ' are left out, because ' || case
            when pairs.version_id is null then 'that report of the day is not loaded. Load it.'
            when unreached.asset_id is null then 'that report has no row for this figure.'
            else
                'no location there is known for asset ' || cast(unreached.asset_id as string) || '. Add the line "'
                || cast(unreached.asset_id as string) || ',LOCATION_ID" to inputs/assets.csv.'
        end as not_counted
    from unreached
    left join {{ ref('int_version_pairs') }} as pairs
        on unreached.version_id = pairs.version_id and unreached.to_report = pairs.partner_report
    where pairs.version_id is null or pairs.flows_to is not null
    union all
    select
        {{ finding }},
        'The dollars are left out, because ' || report || ' has since been reissued with other load, and may have '
        || 'repaid them. Load the reissued meter readings.' as not_counted
    from overtaken
),

dollars as (
    select
        cause_version_id as version_id,
        cause_line,
        cause_column,
        kind = 'own_records' as is_own,
        case when to_report is null then source_line end as source_line,
        operating_date,
        hour_ending,
        entity_id,
        line_item,
        amount_column,
        alone,
        exact as unrounded,
        -- Where the amount is a sum of detail rows, the findings on those rows are taken off too.
        cast(case
            when is_record_of_the_amount and sums_details
                then payment + net_payment - sum(net_payment) over (partition by {{ line_item }})
            else net_payment
        end as decimal(28, 2)) as payment,
        kind,
        line_version_id,
        is_estimate,
        cast(null as string) as not_counted
    from net_of_the_row
    union all
    select distinct
        uncounted.cause_version_id as version_id,
        uncounted.cause_line,
        uncounted.cause_column,
        uncounted.kind = 'own_records' as is_own,
        {%- for name, type in {
            'source_line': 'bigint', 'operating_date': 'date', 'hour_ending': 'string', 'entity_id': 'bigint',
            'line_item': 'string', 'amount_column': 'string', 'alone': 'double', 'unrounded': 'double',
            'payment': 'decimal(28, 2)',
        }.items() %}
            cast(null as {{ type }}) as {{ name }},
        {%- endfor %}
        uncounted.kind,
        cast(null as bigint) as line_version_id,
        false as is_estimate,
        uncounted.not_counted
    from uncounted
)

{{ rows_to_store('dollars') }}
