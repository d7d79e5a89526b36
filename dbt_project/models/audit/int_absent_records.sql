{{ replaces_stale_days(for_findings=true) }}

{%- set is_stale_version = is_stale('version_id', for_findings=true) %}

-- Hourly records are many and their periods few, so the periods are joined to the versions first.
with periods as (
    select
        periods.*,
        versions.version_id
    from (
        select distinct
            own.report,
            own.from_date,
            own.to_date
        from {{ ref('dim_own_records') }} as own
    ) as periods
    inner join {{ ref('dim_versions') }} as versions
        on
            periods.report = versions.report
            and periods.from_date <= versions.last_date
            and periods.to_date >= versions.settlement_date
    where {{ is_stale_version }}
),

matches as (
    select * from {{ ref('int_own_record_matches') }}
    where {{ is_stale_version }}
),

expectations as (
    select
        {%- for name in [
            'record_id', 'entity_id', 'hour_ending', 'column_name', 'narrowing', 'key_count', 'sections',
            'value_number', 'precedence',
        ] %}
            own.{{ name }},
        {%- endfor %}
        versions.version_id,
        versions.customer_id,
        versions.settlement_date,
        versions.is_latest,
        versions.subaccount_id,
        greatest(own.from_date, versions.settlement_date) as operating_date,
        matches.record_id is not null as is_present
    from {{ ref('dim_own_records') }} as own
    inner join periods
        on own.report = periods.report and own.from_date = periods.from_date and own.to_date = periods.to_date
    inner join {{ ref('dim_versions') }} as versions
        on periods.version_id = versions.version_id and coalesce(own.customer_id = versions.customer_id, true)
    left join matches on own.record_id = matches.record_id and versions.version_id = matches.version_id
    -- A record of an hour that the day does not have agrees with no row at all.
    where
        versions.is_checked
        and not own.is_for_every_entity
        and {{ gives_findings('own') }}
        and (own.hour_ending is null or exists (
            select 1 from {{ ref('dim_hours') }} as hours
            where hours.operating_date = versions.settlement_date and hours.hour_ending = own.hour_ending
        ))
),

absent as (
    select record_id from expectations
    where not is_present
),

-- The customers that have had a row for the record, on any day. See the macro days_of_stale_findings.
holders as (
    select distinct
        any_day.record_id,
        versions.customer_id
    from {{ ref('int_own_record_matches') }} as any_day
    inner join {{ ref('dim_versions') }} as versions on any_day.version_id = versions.version_id
    where any_day.record_id in (select absent.record_id from absent)
),

with_holders as (
    select
        expectations.*,
        expectations.record_id in (select any_holder.record_id from holders as any_holder) as anyone_has_it,
        holders.record_id is not null as customer_has_it
    from expectations
    left join holders on expectations.record_id = holders.record_id and expectations.customer_id = holders.customer_id
    where expectations.record_id in (select absent.record_id from absent)
),

-- A record that names no customer is about whichever customer has the entity. The others are not to blame.
owners as (
    select
        *,
        bool_or(is_present and is_latest) over (partition by record_id, settlement_date)
        and not bool_or(is_present and is_latest) over (partition by record_id, settlement_date, customer_id)
            as another_has_it_now,
        subaccount_id is not null
        and bool_or(is_present and is_latest) over (partition by record_id, settlement_date, customer_id)
            as another_subaccount_has_it
    from with_holders
),

-- Where records of one cell overlap, the most specific counts.
blamed as (
    select
        *,
        concat_ws('|', cast(customer_id as string), subaccount_id) as account
    from owners
    where
        not is_present
        and (customer_has_it or not anyone_has_it)
        and not (another_has_it_now or another_subaccount_has_it)
    qualify row_number() over (
        partition by version_id, operating_date, entity_id, hour_ending, lower(narrowing), column_name
        order by precedence
    ) = 1
),

-- A record's dollars count once. They are left out if several accounts lack the row, or if finer records, such as
-- hourly ones within a day's, give the same dollars.
weighed as (
    select
        *,
        min(account) over one_day = max(account) over one_day as has_one_account,
        (hour_ending is not null or count(hour_ending) over one_column = 0)
        and key_count = max(key_count) over one_column as is_finest
    from blamed
    window
        one_day as (partition by record_id, settlement_date),
        one_column as (partition by version_id, operating_date, entity_id, column_name)
),

records as (
    select
        {%- for name in [
            'version_id', 'settlement_date', 'operating_date', 'entity_id', 'hour_ending', 'narrowing', 'column_name',
            'record_id', 'value_number',
        ] %}
            weighed.{{ name }},
        {%- endfor %}
        concat_ws('|', cast(weighed.entity_id as string), weighed.hour_ending, lower(weighed.narrowing)) as row_key,
        amounts.line_item,
        amounts.line_item is not null and not weighed.has_one_account as lacks_an_owner,
        case
            when weighed.has_one_account and weighed.is_finest
                then {{ to_the_cent('-amounts.printed_sign * weighed.value_number') }}
        end as payment
    from weighed
    left join {{ source('raw', 'raw_amount_columns') }} as amounts
        on
            weighed.column_name = amounts.column_name
            and instr(' ' || weighed.sections || ' ', ' ' || amounts.section || ' ') > 0
    -- A record of zero agrees with no row at all.
    where coalesce(weighed.value_number <> 0, true)
    qualify row_number() over (partition by weighed.version_id, weighed.record_id order by amounts.section) = 1
)

{{ rows_to_store('records') }}
