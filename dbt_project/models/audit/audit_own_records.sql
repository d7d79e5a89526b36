{{ config(materialized='incremental') }}

-- Each cell beside its most specific record. A blank amount is none, but a blank price or share says nothing.
with recorded as (
    select
        *,
        case when figure is not null or kind in ('dollars', 'mw') then cast(value_number as double) end as expected
    from {{ new_recorded_cells() }}
    where coalesce(is_in_layout, true) and coalesce(instr(' ' || absent_columns || ' ', ' ' || full_name || ' '), 0) = 0
    qualify row_number() over (partition by version_id, source_line, column_name order by precedence) = 1
),

compared as (
    select
        *,
        'own_records_agree' as rule,
        case
            when kind <> 'text' then {{ differs('figure', 'expected', 'tolerance') }}
            else lower(trim(leading '0' from coalesce(printed_text, ''))) <> lower(trim(leading '0' from value_text))
        end as fails,
        kind = 'dollars' as is_dollars,
        cast(null as decimal(18, 2)) as billed,
        case when kind <> 'text' then '[Our record]' end as formula,
        '{"Our record": ' || cast(value_number as string) || '}' as inputs,
        case
            when kind <> 'text' then 'Our record is ' || record_id || '.'
            else
                'The report has "' || coalesce(printed_text, '') || '", and ' || record_id
                || ' has "' || value_text || '".'
        end as detail
    from recorded
),

judged as (
    {{ tally('compared', also=['record_id']) }}
)

select {{ judged_columns(also=['record_id']) }}
from judged
