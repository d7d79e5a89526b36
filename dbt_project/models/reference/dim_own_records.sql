{{ config(materialized='table') }}

select
    *,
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
    ) as precedence
from {{ source('raw', 'raw_own_records') }}
