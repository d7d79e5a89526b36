{{ config(materialized='ephemeral') }}

{%- set is_stale_version = is_stale('version_id', for_findings=true) %}
{%- set one_row = 'version_id, entity_id, hour_ending, narrowing' %}

with absent as (
    select * from {{ ref('int_absent_records') }}
    where {{ is_stale_version }}
),

present as (
    select
        matches.version_id,
        own.entity_id,
        own.hour_ending,
        own.narrowing,
        true as is_present
    from {{ ref('int_own_record_matches') }} as matches
    inner join {{ ref('dim_own_records') }} as own on matches.record_id = own.record_id
    where
        {{ is_stale_version }}
        and not own.is_for_every_entity and coalesce(own.value_number <> 0, true) and {{ gives_findings('own') }}
),

whole as (
    select version_id
    from (
        select * from present
        union all
        select
            {{ one_row }},
            false as is_present
        from absent
    ) as expectations
    group by {{ one_row }}
    having bool_and(is_present)
),

passed as (
    select
        version_id,
        count(*) as row_count
    from whole
    group by version_id
),

failed as (
    select
        {{ one_row }},
        settlement_date,
        row_key,
        min(column_name) as column_name,
        min(record_id) as record_id,
        -- A finding names one column, so it has a figure only where one record gives all of its dollars.
        case
            when count(payment) = 1 and min(column_name) = min(column_name) filter (where payment is not null)
                then min(value_number) filter (where payment is not null)
        end as expected,
        sum(payment) as payment,
        bool_or(lacks_an_owner) as lacks_an_owner
    from absent
    group by {{ one_row }}, settlement_date, row_key
)

select {{ audit_columns({
    'version_id': 'version_id',
    'rule': "'own_records_entity_reported'",
    'outcome': "'passed'",
    'row_count': 'row_count',
}) }}
from passed
union all
select {{ audit_columns({
    'version_id': 'version_id',
    'rule': "'own_records_entity_reported'",
    'outcome': "'failed'",
    'row_count': '1',
    'column_name': 'column_name',
    'operating_date': 'settlement_date',
    'hour_ending': 'hour_ending',
    'entity_id': 'entity_id',
    'row_key': 'row_key',
    'record_id': 'record_id',
    'expected': 'expected',
    'dollar_impact': cents('coalesce(-expected, payment)'),
    'formula': "case when expected is not null then '[Our record]' end",
    'inputs': "'{\"Our record\": ' || cast(expected as string) || '}'",
    'detail': "'The report has no row' || coalesce(' for ' || cast(entity_id as string), '')"
        ~ " || coalesce(' where ' || narrowing, '') || ' with this column, which ' || record_id || ' expects.'"
        ~ " || case when lacks_an_owner then ' Several customers or subaccounts lack it, so its dollars are not"
        ~ " counted. Say in the record whose it is.' else '' end",
}) }}
from failed
