-- Generated from the report file of TR_SCH3P2. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    {{ quoted("description") }},
    day_hour,
    {{ quoted("rate") }},
    {{ quoted("kwh") }},
    {{ quoted("charges") }}
from {{ source('raw', 'raw_sch3p2_charges') }}
