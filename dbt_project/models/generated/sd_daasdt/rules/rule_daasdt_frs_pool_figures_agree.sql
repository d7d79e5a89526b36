-- Generated from the report file of SD_DAASDT. Do not edit it.
-- An hour has one value, wherever the file repeats it, of: Pool RT Load Obligation for FRS Charge Allocation;
-- Pool DA TMSR Credit; Pool DA TMNSR Credit; Pool DA TMOR Credit; Pool DA TMSR Close-Out Charge; Pool DA TMNSR
-- Close-Out Charge; Pool DA TMOR Close-Out Charge.
{{ config(materialized='ephemeral') }}

with cells_of_daasdt_frs as {{ inlined() }} (
    select
        wide.*,
        numbers.column_number
    from {{ ref('fct_daasdt_frs') }} as wide
    cross join (
        values
        (1),  -- Pool RT Load Obligation for FRS Charge Allocation
        (2),  -- Pool DA TMSR Credit
        (3),  -- Pool DA TMNSR Credit
        (4),  -- Pool DA TMOR Credit
        (5),  -- Pool DA TMSR Close-Out Charge
        (6),  -- Pool DA TMNSR Close-Out Charge
        (7)  -- Pool DA TMOR Close-Out Charge
    ) as numbers (column_number)
),

cells_of_daasdt_subaccount_frs as {{ inlined() }} (
    select
        wide.*,
        numbers.column_number
    from {{ ref('fct_daasdt_subaccount_frs') }} as wide
    cross join (
        values
        (1),  -- Pool RT Load Obligation for FRS Charge Allocation
        (2),  -- Pool DA TMSR Credit
        (3),  -- Pool DA TMNSR Credit
        (4),  -- Pool DA TMOR Credit
        (5),  -- Pool DA TMSR Close-Out Charge
        (6),  -- Pool DA TMNSR Close-Out Charge
        (7)  -- Pool DA TMOR Close-Out Charge
    ) as numbers (column_number)
),

figures as {{ inlined() }} (
    select
        version_id,
        operating_date,
        source_line,
        hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        cast(null as string) as subaccount_id,
        cast(null as string) as subaccount_name,
        concat_ws('|', 'daasdt_frs', coalesce(hour_ending, '')) as row_key,
        coalesce(hour_ending, '') as figure_hour,
        column_number,
        coalesce(cast(null as string), '') as figure_per,
        case column_number
            when 1 then cast(pool_frs_load as decimal(28, 9))
            when 2 then cast(pool_da_tmsr_credit as decimal(28, 9))
            when 3 then cast(pool_da_tmnsr_credit as decimal(28, 9))
            when 4 then cast(pool_da_tmor_credit as decimal(28, 9))
            when 5 then cast(pool_da_tmsr_close_out_charge as decimal(28, 9))
            when 6 then cast(pool_da_tmnsr_close_out_charge as decimal(28, 9))
            when 7 then cast(pool_da_tmor_close_out_charge as decimal(28, 9))
        end as figure
    from cells_of_daasdt_frs
    where {{ is_stale('version_id') }}
    union all
    select
        version_id,
        operating_date,
        source_line,
        hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        subaccount_id,
        subaccount_name,
        concat_ws('|', 'daasdt_subaccount_frs', coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce(hour_ending, '')) as row_key,
        coalesce(hour_ending, '') as figure_hour,
        column_number,
        coalesce(cast(null as string), '') as figure_per,
        case column_number
            when 1 then cast(pool_frs_load as decimal(28, 9))
            when 2 then cast(pool_da_tmsr_credit as decimal(28, 9))
            when 3 then cast(pool_da_tmnsr_credit as decimal(28, 9))
            when 4 then cast(pool_da_tmor_credit as decimal(28, 9))
            when 5 then cast(pool_da_tmsr_close_out_charge as decimal(28, 9))
            when 6 then cast(pool_da_tmnsr_close_out_charge as decimal(28, 9))
            when 7 then cast(pool_da_tmor_close_out_charge as decimal(28, 9))
        end as figure
    from cells_of_daasdt_subaccount_frs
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
    'daasdt_frs_pool_figures_agree' as rule,
    fails,
    case column_number
        when 1 then 'Pool RT Load Obligation for FRS Charge Allocation'
        when 2 then 'Pool DA TMSR Credit'
        when 3 then 'Pool DA TMNSR Credit'
        when 4 then 'Pool DA TMOR Credit'
        when 5 then 'Pool DA TMSR Close-Out Charge'
        when 6 then 'Pool DA TMNSR Close-Out Charge'
        when 7 then 'Pool DA TMOR Close-Out Charge'
    end as column_name,
    source_line,
    operating_date,
    hour_ending,
    entity_id,
    entity_name,
    subaccount_id,
    case when coalesce(fails, true) then row_key end as row_key,
    case column_number
        when 1 then false
        when 2 then true
        when 3 then true
        when 4 then true
        when 5 then true
        when 6 then true
        when 7 then true
    end as is_dollars,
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
