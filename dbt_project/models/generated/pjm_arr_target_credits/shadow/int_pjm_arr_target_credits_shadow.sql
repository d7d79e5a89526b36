-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
-- The customer's dollars on each row of PJM_ARR_TARGET_CREDITS that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_pjm_arr_target_credits') }}
),

pjm_arr_target_credits__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'ARR MW' then 1
            when 'ARR Rate ($/MW per day)' then 2
            when 'ARR Total Target Credit ($)' then 3
            when 'ARR Ownership Share' then 4
            when 'ARR Target Credit ($)' then 5
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'pjm_arr_target_credits' and cause_column in ('ARR MW', 'ARR Rate ($/MW per day)',
        'ARR Total Target Credit ($)', 'ARR Ownership Share', 'ARR Target Credit ($)')
),

pjm_arr_target_credits__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case when held_column = 'ARR MW' then held_figure end) as arr_mw__held,
        max(case when held_column = 'ARR Rate ($/MW per day)' then held_figure end) as arr_rate__held,
        max(case
            when held_column = 'ARR Total Target Credit ($)' then held_figure
        end) as arr_total_target_credit__held,
        max(case when held_column = 'ARR Ownership Share' then held_figure end) as arr_ownership_share__held,
        max(case when held_column = 'ARR Target Credit ($)' then held_figure end) as arr_target_credit__held
    from ({{ shadow_moments('pjm_arr_target_credits__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

pjm_arr_target_credits__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'ARR Target Credit' as arr_target_credit__line_item,
        cast(null as string) as arr_target_credit__hour_ending,
        arr_id as arr_target_credit__entity_id,
        cast(arr_mw as double) as arr_mw__printed,
        cast(arr_rate as double) as arr_rate__printed,
        cast(arr_total_target_credit as double) as arr_total_target_credit__printed,
        cast(arr_ownership_share as double) as arr_ownership_share__printed,
        cast(arr_target_credit as double) as arr_target_credit__printed
    from {{ ref('fct_pjm_arr_target_credits') }}
    where {{ is_stale('version_id') }}
),

pjm_arr_target_credits__rows as (
    select
        held.*,
        printed.*
    from pjm_arr_target_credits__held as held
    inner join pjm_arr_target_credits__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

pjm_arr_target_credits__stage_1 as (
    select
        *,
        coalesce(arr_mw__held, arr_mw__printed) as arr_mw__now,
        coalesce(arr_rate__held, arr_rate__printed) as arr_rate__now,
        coalesce(arr_ownership_share__held, arr_ownership_share__printed) as arr_ownership_share__now
    from pjm_arr_target_credits__rows
),

pjm_arr_target_credits__stage_2 as (
    select
        *,
        coalesce(arr_total_target_credit__held, cast(arr_mw__now as double) * cast(arr_rate__now as double), case
            when arr_mw__held is null and arr_rate__held is null then arr_total_target_credit__printed
        end) as arr_total_target_credit__now
    from pjm_arr_target_credits__stage_1
),

pjm_arr_target_credits__stage_3 as (
    select
        *,
        coalesce(arr_target_credit__held, cast(arr_total_target_credit__now as double)
            * cast(arr_ownership_share__now as double), case
            when arr_mw__held is null and arr_rate__held is null and arr_total_target_credit__held is null
                and arr_ownership_share__held is null then arr_target_credit__printed
        end) as arr_target_credit__now
    from pjm_arr_target_credits__stage_2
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
    arr_target_credit__line_item as line_item,
    arr_target_credit__hour_ending as hour_ending,
    arr_target_credit__entity_id as entity_id,
    'ARR Target Credit ($)' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("arr_target_credit__now") }} as amount
from pjm_arr_target_credits__stage_3
where wrong_column in ('ARR MW', 'ARR Rate ($/MW per day)', 'ARR Total Target Credit ($)',
    'ARR Ownership Share', 'ARR Target Credit ($)')
