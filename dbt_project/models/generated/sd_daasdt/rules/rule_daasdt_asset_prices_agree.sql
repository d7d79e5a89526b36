-- Generated from the report file of SD_DAASDT. Do not edit it.
-- An hour has one value, wherever the file repeats it, of: Product Clearing Price; Strike Price; Hub RT LMP.
{{ config(materialized='ephemeral') }}

with cells_of_daasdt_asset_credits as {{ inlined() }} (
    select
        wide.*,
        numbers.column_number
    from {{ ref('fct_daasdt_asset_credits') }} as wide
    cross join (
        values
        (1),  -- Product Clearing Price
        (2),  -- Strike Price
        (3)  -- Hub RT LMP
    ) as numbers (column_number)
),

figures as {{ inlined() }} (
    select
        version_id,
        operating_date,
        source_line,
        hour_ending,
        asset_id as entity_id,
        asset_name as entity_name,
        subaccount_id,
        subaccount_name,
        hour_ending as key__hour_ending,
        asset_id as key__asset_id,
        subaccount_id as key__subaccount_id,
        asset_type as key__asset_type,
        product_type as key__product_type,
        coalesce(hour_ending, '') as figure_hour,
        column_number,
        coalesce(case column_number when 1 then cast(product_type as string) end, '') as figure_per,
        case column_number
            when 1 then cast(product_clearing_price as decimal(18, 9))
            when 2 then cast(strike_price as decimal(18, 9))
            when 3 then cast(hub_rt_lmp as decimal(18, 9))
        end as figure
    from cells_of_daasdt_asset_credits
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
    'daasdt_asset_prices_agree' as rule,
    fails,
    case column_number
        when 1 then 'Product Clearing Price'
        when 2 then 'Strike Price'
        when 3 then 'Hub RT LMP'
    end as column_name,
    source_line,
    operating_date,
    hour_ending,
    entity_id,
    entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'daasdt_asset_credits', coalesce(key__hour_ending, ''),
            coalesce(cast(key__asset_id as string), ''), coalesce(trim(leading '0' from key__subaccount_id),
            ''), coalesce(key__asset_type, ''), coalesce(key__product_type, ''))
    end as row_key,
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
