-- Generated from the report file of TR_SCH3P2. Do not edit it.
-- Charges = Rate × Amount.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        {{ quoted("description") }},
        day_hour,
        subaccount_name,
        {{ quoted("charges") }} as charges_printed,
        {{ quoted("rate") }} as rate_printed,
        cast({{ quoted("rate") }} as double) as {{ quoted("rate") }},
        {{ quoted("kwh") }} as kwh_printed,
        cast({{ quoted("kwh") }} as double) as {{ quoted("kwh") }},
        {{ lacks_any('absent_columns', ['sch3p2_subaccounts.charges', 'sch3p2_subaccounts.rate', 'sch3p2_subaccounts.kwh']) }} as charges_is_not_checkable
    from {{ ref('fct_sch3p2_subaccounts') }}
    where version_id > {{ judged_through('audit_tr_sch3p2') }}
),

compared as (
    select
        *,
        cast(charges_printed as double) as reported,
        case when not charges_is_not_checkable then {{ quoted("rate") }} * {{ quoted("kwh") }} end as expected,
        abs({{ quoted("rate") }}) * 0.0005 + 0.005 as tolerance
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
    'sch3p2_subaccount_charges' as rule,
    fails,
    'Charges' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    {{ quoted("description") }} as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'sch3p2_subaccounts', coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce({{ quoted("description") }}, ''),
            coalesce(cast(day_hour as string), ''))
    end as row_key,
    true as is_dollars,
    cast(charges_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Rate] * [Amount]' end as formula,
    case
        when fails then '{' || '"Rate": ' || coalesce(cast(rate_printed as string), 'null') || ', "Amount": '
            || coalesce(cast(kwh_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
