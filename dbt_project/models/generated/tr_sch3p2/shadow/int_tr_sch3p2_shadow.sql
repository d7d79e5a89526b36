-- Generated from the report file of TR_SCH3P2. Do not edit it.
-- The customer's dollars on each row of TR_SCH3P2 that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_tr_sch3p2') }}
),

sch3p2_charges__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column when 'Rate' then 1 when 'Amount' then 2 when 'Charges' then 3 end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'sch3p2_charges' and cause_column in ('Rate', 'Amount', 'Charges')
),

sch3p2_charges__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case when held_column = 'Rate' then held_figure end) as rate__held,
        max(case when held_column = 'Amount' then held_figure end) as kwh__held,
        max(case when held_column = 'Charges' then held_figure end) as charges__held
    from ({{ shadow_moments('sch3p2_charges__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

sch3p2_charges__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        coalesce(nullif({{ quoted("description") }}, ''), 'Charges') as charges__line_item,
        cast(null as string) as charges__hour_ending,
        cast(null as bigint) as charges__entity_id,
        cast({{ quoted("rate") }} as double) as rate__printed,
        cast({{ quoted("kwh") }} as double) as kwh__printed,
        {{ lacks_any('absent_columns', ['sch3p2_charges.charges', 'sch3p2_charges.rate', 'sch3p2_charges.kwh']) }} as charges__is_unchecked,
        cast({{ quoted("charges") }} as double) as charges__printed
    from {{ ref('fct_sch3p2_charges') }}
    where {{ is_to_be_shadowed('version_id') }}
),

sch3p2_charges__rows as (
    select
        held.*,
        printed.*
    from sch3p2_charges__held as held
    inner join sch3p2_charges__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

sch3p2_charges__stage_1 as (
    select
        *,
        coalesce(rate__held, rate__printed) as rate__now,
        coalesce(kwh__held, kwh__printed) as kwh__now
    from sch3p2_charges__rows
),

sch3p2_charges__stage_2 as (
    select
        *,
        coalesce(charges__held, case
            when not charges__is_unchecked then cast(rate__now as double) * cast(kwh__now as double)
        end, case
            when rate__held is null and kwh__held is null then charges__printed
        end) as charges__now
    from sch3p2_charges__stage_1
)

select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    charges__line_item as line_item,
    charges__hour_ending as hour_ending,
    charges__entity_id as entity_id,
    'Charges' as amount_column,
    -1 as printed_sign,
    false as sums_details,
    {{ within_range("charges__now") }} as amount
from sch3p2_charges__stage_2
where wrong_column in ('Rate', 'Amount', 'Charges')
