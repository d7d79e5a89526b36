-- Generated from the report file of SD_DAASDT. Do not edit it.
-- An hour has one value, wherever the file repeats it, of: Pool RT Load Obligation for DA EIR Charge
-- Allocation; Pool DA EIR Credit; Pool FER Credit; Pool Export FER Charge; Pool FER & DA EIR Net Credits; Pool
-- DA EIR Close-Out Charge.
{{ config(materialized='ephemeral') }}

with cells_of_daasdt_eir as {{ inlined() }} (
    select
        wide.*,
        numbers.column_number
    from {{ ref('fct_daasdt_eir') }} as wide
    cross join (
        values
        (1),  -- Pool RT Load Obligation for DA EIR Charge Allocation
        (2),  -- Pool DA EIR Credit
        (3),  -- Pool FER Credit
        (4),  -- Pool Export FER Charge
        (5),  -- Pool FER & DA EIR Net Credits
        (6)  -- Pool DA EIR Close-Out Charge
    ) as numbers (column_number)
),

cells_of_daasdt_subaccount_eir as {{ inlined() }} (
    select
        wide.*,
        numbers.column_number
    from {{ ref('fct_daasdt_subaccount_eir') }} as wide
    cross join (
        values
        (1),  -- Pool RT Load Obligation for DA EIR Charge Allocation
        (2),  -- Pool DA EIR Credit
        (3),  -- Pool FER Credit
        (4),  -- Pool Export FER Charge
        (5),  -- Pool FER & DA EIR Net Credits
        (6)  -- Pool DA EIR Close-Out Charge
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
        concat_ws('|', 'daasdt_eir', coalesce(hour_ending, '')) as row_key,
        coalesce(hour_ending, '') as figure_hour,
        column_number,
        coalesce(cast(null as string), '') as figure_per,
        case column_number
            when 1 then cast(pool_eir_load as decimal(28, 9))
            when 2 then cast(pool_da_eir_credit as decimal(28, 9))
            when 3 then cast(pool_fer_credit as decimal(28, 9))
            when 4 then cast(pool_export_fer_charge as decimal(28, 9))
            when 5 then cast(pool_fer_and_da_eir_net_credits as decimal(28, 9))
            when 6 then cast(pool_da_eir_close_out_charge as decimal(28, 9))
        end as figure
    from cells_of_daasdt_eir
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
        concat_ws('|', 'daasdt_subaccount_eir', coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce(hour_ending, '')) as row_key,
        coalesce(hour_ending, '') as figure_hour,
        column_number,
        coalesce(cast(null as string), '') as figure_per,
        case column_number
            when 1 then cast(pool_eir_load as decimal(28, 9))
            when 2 then cast(pool_da_eir_credit as decimal(28, 9))
            when 3 then cast(pool_fer_credit as decimal(28, 9))
            when 4 then cast(pool_export_fer_charge as decimal(28, 9))
            when 5 then cast(pool_fer_and_da_eir_net_credits as decimal(28, 9))
            when 6 then cast(pool_da_eir_close_out_charge as decimal(28, 9))
        end as figure
    from cells_of_daasdt_subaccount_eir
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
    'daasdt_eir_pool_figures_agree' as rule,
    fails,
    case column_number
        when 1 then 'Pool RT Load Obligation for DA EIR Charge Allocation'
        when 2 then 'Pool DA EIR Credit'
        when 3 then 'Pool FER Credit'
        when 4 then 'Pool Export FER Charge'
        when 5 then 'Pool FER & DA EIR Net Credits'
        when 6 then 'Pool DA EIR Close-Out Charge'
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
