{{ config(materialized='table') }}

with records as (
    select
        own.*,
        reports.own_record_mwh,
        reports.own_record_percent
    from {{ source('raw', 'raw_own_records') }} as own
    inner join {{ source('raw', 'raw_reports') }} as reports on own.report = reports.report
)

select
    {%- for name in [
        'file_name', 'source_line', 'report', 'from_date', 'to_date', 'entity_id', 'column_name', 'value_text',
        'customer_id', 'hour_ending', 'value_number', 'hour_column', 'narrowing', 'key_count', 'sections',
        'is_for_every_entity', 'filed_record', 'filed_cause',
    ] %}
        {{ name }},
    {%- endfor %}
    concat_ws(', ', 'inputs/' || file_name, 'line ' || cast(source_line as string), hour_column) as record_id,
    -- What a case is named by. It leaves out the line and the last day, which move as the user keeps the file.
    coalesce(filed_cause, concat_ws(
        '|', report, column_name, coalesce(cast(entity_id as string), ''), coalesce(lower(narrowing), ''),
        case
            when hour_column is not null then cast({{ month_of('from_date') }} as string)
            else concat_ws('|', cast(from_date as string), coalesce(hour_ending, ''), value_text)
        end
    )) as cause_key,
    -- Where records overlap, the most specific counts. Two with the same reach have the same value, or are rejected.
    row_number() over (
        order by
            -- A filing's copy of a record counts only where the inputs say nothing.
            filed_record desc nulls first,
            entity_id is null asc,
            key_count desc,
            hour_ending is null asc,
            customer_id is null asc,
            {{ dbt.datediff('from_date', 'to_date', 'day') }} asc,
            file_name desc,
            source_line desc,
            hour_column asc
    ) as precedence,
    own_tolerance,
    has_stated_sign,
    is_load,
    greatest(
        cast(own_record_mwh as double), abs(cast(value_number as double)) * cast(own_record_percent as double) / 100
    ) as mw_tolerance
from records
