{{ config(materialized='table') }}

{%- set expected %}
    version_id, settlement_date, entity_id, hour_ending, narrowing, is_present, column_name, record_id
{%- endset %}

-- Hourly records are many and their periods few, so the periods are laid over the versions first.
with periods as (
    select
        periods.*,
        versions.version_id
    from (
        select distinct
            own.report,
            own.from_date,
            own.to_date
        from {{ ref('int_own_records') }} as own
    ) as periods
    inner join {{ ref('dim_versions') }} as versions
        on
            periods.report = versions.report
            and periods.from_date <= versions.last_date
            and periods.to_date >= versions.settlement_date
),

expectations as (
    select
        own.record_id,
        own.entity_id,
        own.hour_ending,
        own.column_name,
        own.narrowing,
        versions.version_id,
        versions.customer_id,
        versions.settlement_date,
        versions.is_latest,
        versions.subaccount_id,
        matches.record_id is not null as is_present
    from {{ ref('int_own_records') }} as own
    inner join periods
        on own.report = periods.report and own.from_date = periods.from_date and own.to_date = periods.to_date
    inner join {{ ref('dim_versions') }} as versions
        on periods.version_id = versions.version_id and coalesce(own.customer_id = versions.customer_id, true)
    left join {{ ref('int_own_record_matches') }} as matches
        on own.record_id = matches.record_id and versions.version_id = matches.version_id
    -- A record of zero agrees with no row at all, and so does one of an hour that the day does not have.
    where
        versions.is_checked
        and not own.is_for_every_entity
        and coalesce(own.value_number <> 0, true)
        and (own.hour_ending is null or exists (
            select 1 from {{ ref('dim_hours') }} as hours
            where hours.operating_date = versions.settlement_date and hours.hour_ending = own.hour_ending
        ))
),

absent as (
    select record_id from expectations
    where not is_present
),

-- A record that names no customer is about whichever has the entity. The others are not to blame.
owners as (
    select
        *,
        bool_or(is_present) over (partition by record_id) as anyone_has_it,
        bool_or(is_present) over (partition by record_id, customer_id) as customer_has_it,
        bool_or(is_present and is_latest) over (partition by record_id, settlement_date)
        and not bool_or(is_present and is_latest) over (partition by record_id, settlement_date, customer_id)
            as another_has_it_now,
        subaccount_id is not null
        and bool_or(is_present and is_latest) over (partition by record_id, settlement_date, customer_id)
            as another_subaccount_has_it
    from expectations
    where record_id in (select absent.record_id from absent)
),

blamed as (
    select {{ expected }} from expectations
    where is_present
    union all
    select {{ expected }} from owners
    where
        not is_present
        and (customer_has_it or not anyone_has_it)
        and not (another_has_it_now or another_subaccount_has_it)
),

judged as (
    select
        version_id,
        settlement_date,
        entity_id,
        hour_ending,
        narrowing,
        bool_and(is_present) as is_present,
        min(column_name) filter (where not is_present) as column_name,
        min(record_id) filter (where not is_present) as record_id
    from blamed
    group by version_id, settlement_date, entity_id, hour_ending, narrowing
),

counted as (
    select
        judged.version_id,
        judged.settlement_date,
        judged.is_present,
        judged.column_name,
        judged.record_id,
        {%- for name in ['entity_id', 'hour_ending', 'narrowing'] %}
            case when not judged.is_present then judged.{{ name }} end as {{ name }},
        {%- endfor %}
        count(*) as row_count
    from judged
    group by all
)

select {{ audit_columns({
    'version_id': 'version_id',
    'rule': "'own_records_entity_reported'",
    'outcome': "case when is_present then 'passed' else 'failed' end",
    'row_count': 'row_count',
    'column_name': 'column_name',
    'operating_date': 'settlement_date',
    'hour_ending': 'hour_ending',
    'entity_id': 'entity_id',
    'row_key': "concat_ws('|', cast(entity_id as string), hour_ending, lower(narrowing))",
    'record_id': 'record_id',
    'detail': "'The report has no row' || coalesce(' for ' || cast(entity_id as string), '')"
        ~ " || coalesce(' where ' || narrowing, '') || ' with this column, which ' || record_id || ' expects.'",
}) }}
from counted
