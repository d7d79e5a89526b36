-- Generated from the report file of TR_SCH2TP. Do not edit it.
-- Volumetric Measures Dollars = Volumetric Measures × Volumetric Measures Rate.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        {{ quoted("block") }},
        subaccount_name,
        volumetric_measures_dollars as volumetric_measures_dollars_printed,
        volumetric_measures as volumetric_measures_printed,
        cast(volumetric_measures as double) as volumetric_measures,
        volumetric_measures_rate as volumetric_measures_rate_printed,
        cast(volumetric_measures_rate as double) as volumetric_measures_rate,
        {{ lacks_any('absent_columns', ['sch2tp_subaccounts.volumetric_measures_dollars', 'sch2tp_subaccounts.volumetric_measures', 'sch2tp_subaccounts.volumetric_measures_rate']) }} as volumetric_measures_dollars_is_not_checkable
    from {{ ref('fct_sch2tp_subaccounts') }}
    where version_id > {{ judged_through('audit_tr_sch2tp') }}
),

compared as (
    select
        *,
        cast(volumetric_measures_dollars_printed as double) as reported,
        case
            when not volumetric_measures_dollars_is_not_checkable then volumetric_measures
                * volumetric_measures_rate
        end as expected,
        0.0005 * abs(volumetric_measures_rate) + 0.005 as tolerance
    from figures
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'sch2tp_subaccount_volumetric' as rule,
    fails,
    'Volumetric Measures Dollars' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    {{ quoted("block") }} as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'sch2tp_subaccounts', coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce({{ quoted("block") }}, ''))
    end as row_key,
    true as is_dollars,
    cast(volumetric_measures_dollars_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Volumetric Measures] * [Volumetric Measures Rate]' end as formula,
    case
        when fails then '{' || '"Volumetric Measures": '
            || coalesce(cast(volumetric_measures_printed as string), 'null') || ', "Volumetric Measures Rate": '
            || coalesce(cast(volumetric_measures_rate_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
