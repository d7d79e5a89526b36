-- Generated from the report file of SD_DAASDT. Do not edit it.
-- An hour has one value, wherever the file repeats it, of: FER Price.
{{ config(materialized='ephemeral') }}

with figures as {{ inlined() }} (
    select
        version_id,
        operating_date,
        source_line,
        hour_ending,
        asset_id as entity_id,
        asset_name as entity_name,
        subaccount_id,
        subaccount_name,
        concat_ws('|', 'daasdt_asset_fer', coalesce(hour_ending, ''), coalesce(cast(asset_id as string), ''),
            coalesce(trim(leading '0' from subaccount_id), ''), coalesce(asset_type, '')) as row_key,
        coalesce(hour_ending, '') as figure_hour,
        1 as column_number,
        coalesce(cast(null as string), '') as figure_per,
        cast(fer_price as decimal(18, 9)) as figure
    from {{ ref('fct_daasdt_asset_fer') }}
    where {{ is_stale('version_id') }}
    union all
    select
        version_id,
        operating_date,
        source_line,
        hour_ending,
        external_transaction_id as entity_id,
        location_name as entity_name,
        subaccount_id,
        subaccount_name,
        concat_ws('|', 'daasdt_imports', coalesce(hour_ending, ''),
            coalesce(cast(external_transaction_id as string), ''), coalesce(trim(leading '0' from subaccount_id),
            ''), coalesce(cast(location_id as string), '')) as row_key,
        coalesce(hour_ending, '') as figure_hour,
        1 as column_number,
        coalesce(cast(null as string), '') as figure_per,
        cast(fer_price as decimal(18, 9)) as figure
    from {{ ref('fct_daasdt_imports') }}
    where {{ is_stale('version_id') }}
    union all
    select
        version_id,
        operating_date,
        source_line,
        hour_ending,
        external_transaction_id as entity_id,
        location_name as entity_name,
        subaccount_id,
        subaccount_name,
        concat_ws('|', 'daasdt_exports', coalesce(hour_ending, ''),
            coalesce(cast(external_transaction_id as string), ''), coalesce(trim(leading '0' from subaccount_id),
            ''), coalesce(cast(location_id as string), '')) as row_key,
        coalesce(hour_ending, '') as figure_hour,
        1 as column_number,
        coalesce(cast(null as string), '') as figure_per,
        cast(fer_price as decimal(18, 9)) as figure
    from {{ ref('fct_daasdt_exports') }}
    where {{ is_stale('version_id') }}
),

counted as (
    select
        version_id,
        operating_date,
        figure_hour,
        column_number,
        figure_per,
        figure as usual_figure,
        min(source_line) as usual_line,
        count(*) as times
    from figures
    where figure is not null
    group by version_id, operating_date, figure_hour, column_number, figure_per, figure
),

usual as (
    select
        *,
        sum(times) over (partition by version_id, operating_date, figure_hour, column_number, figure_per) as repeats
    from counted
    qualify
        row_number() over (partition by version_id, operating_date, figure_hour, column_number, figure_per order by times desc, usual_line asc) = 1
),

paired as (
    select
        figures.*,
        usual.usual_figure,
        usual.usual_line,
        usual.repeats
    from figures
    left join usual
        on
            figures.version_id = usual.version_id
            and figures.operating_date = usual.operating_date
            and figures.figure_hour = usual.figure_hour
            and figures.column_number = usual.column_number
            and figures.figure_per = usual.figure_per
),

compared as (
    select
        *,
        cast(figure as double) as reported,
        case when repeats > 1 and figure is not null then cast(usual_figure as double) end as expected,
        0 as tolerance
    from paired
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'daasdt_fer_price_agrees' as rule,
    fails,
    'FER Price' as column_name,
    source_line,
    operating_date,
    hour_ending,
    entity_id,
    entity_name,
    subaccount_id,
    case when coalesce(fails, true) then row_key end as row_key,
    false as is_dollars,
    cast(figure as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Value on the other rows]' end as formula,
    case
        when fails then '{' || '"Value on the other rows": ' || coalesce(cast(usual_figure as string), 'null')
            || '}'
    end as inputs,
    case
        when fails then 'Line ' || cast(usual_line as string)
            || ' has the value that this hour has most often, or first.'
    end as detail
from judged
