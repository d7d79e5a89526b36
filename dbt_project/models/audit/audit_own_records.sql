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

-- Load that is typed as positive would be a claim for twice the load. So would any figures that mirror the report's.
signed as (
    select
        *,
        coalesce(
            kind = 'mw' and not has_stated_sign
            and max(sign(figure * expected)) over one_series < 1 and min(sign(figure * expected)) over one_series < 0
            and (
                (is_load and sum(expected) over one_series > 0)
                or sum(abs(figure + expected)) over one_series < 0.25 * sum(abs(figure)) over one_series
            ),
            false
        ) as is_opposite
    from recorded
    window one_series as (partition by version_id, record_file, full_name, entity_id)
),

compared as (
    select
        *,
        'own_records_agree' as rule,
        case when not is_opposite then {{ differs_from_record('expected') }} end as fails,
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
    from signed
),

judged as (
    {{ tally('compared', also=['record_id']) }}
),

-- For the coverage: the line items that have a compared figure among their inputs.
backed as (
    select distinct
        items.version_id,
        items.source_line,
        items.column_name,
        items.amount
    from compared
    inner join {{ source('raw', 'raw_amount_inputs') }} as inputs on compared.full_name = inputs.input_name
    inner join {{ stale_line_items(among=source('raw', 'raw_own_records')) }} as items
        on
            compared.version_id = items.version_id
            and compared.source_line = items.source_line
            and inputs.amount_column = items.column_name
    where compared.fails is not null
),

-- The last two selects count no cell. mart_coverage and mart_left_out read them.
results as (
    select {{ judged_columns(also=['record_id']) }}
    from judged
    union all
    select {{ audit_columns({
        'version_id': 'version_id',
        'rule': "'own_records_agree'",
        'outcome': "'passed'",
        'row_count': '0',
        'recomputed': 'sum(amount)',
    }) }}
    from backed
    group by version_id
    union all
    select {{ audit_columns({
        'version_id': 'version_id',
        'rule': "'own_records_agree'",
        'outcome': "'not_checkable'",
        'row_count': '0',
        'column_name': 'column_name',
        'record_id': 'min(record_id)',
        'detail': 'record_file',
    }) }}
    from compared
    where is_opposite
    group by version_id, column_name, record_file
)

{{ rows_to_store('results') }}
