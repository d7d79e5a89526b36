select
    *,
    'inputs/' || file_name || ', line ' || cast(source_line as string) as record_id,
    -- Where records overlap, the most specific counts, and then the last.
    row_number() over (
        order by
            hour_ending is null asc,
            customer_id is null asc,
            {{ dbt.datediff('from_date', 'to_date', 'day') }} asc,
            file_name desc,
            source_line desc
    ) as precedence
from {{ ref('stg_own_records') }}
