{{ replaces_stale_days() }}

-- Each cell beside its most specific record.
with recorded as (
    select
        *,
        {{ recorded_figure() }} as expected
    from {{ stale_recorded_cells() }}
    where
        {{ is_printed() }}
        and record_id not in (
            select own.record_id from {{ ref('dim_own_records') }} as own
            where not {{ gives_findings('own') }}
        )
    qualify row_number() over (partition by version_id, source_line, column_name order by precedence) = 1
),

compared as (
    select
        *,
        'own_records_agree' as rule,
        {{ differs_from_record('expected') }} as fails,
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
),

results as (
    select {{ judged_columns(also=['record_id']) }}
    from judged
)

{{ rows_to_store('results') }}
