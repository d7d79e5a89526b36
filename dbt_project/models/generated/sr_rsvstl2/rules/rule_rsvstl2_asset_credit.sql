-- Generated from the report file of SR_RSVSTL2. Do not edit it.
-- Real-Time Reserve Credit = Real-Time TMSR Credit + Real-Time TMNSR Credit + Real-Time TMOR Credit.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        asset_id,
        subaccount_id,
        asset_name,
        subaccount_name,
        real_time_reserve_credit as real_time_reserve_credit_printed,
        real_time_tmsr_credit as real_time_tmsr_credit_printed,
        cast(real_time_tmsr_credit as double) as real_time_tmsr_credit,
        real_time_tmnsr_credit as real_time_tmnsr_credit_printed,
        cast(real_time_tmnsr_credit as double) as real_time_tmnsr_credit,
        real_time_tmor_credit as real_time_tmor_credit_printed,
        cast(real_time_tmor_credit as double) as real_time_tmor_credit,
        {{ lacks_any('absent_columns', ['rsvstl2_assets.real_time_reserve_credit', 'rsvstl2_assets.real_time_tmsr_credit', 'rsvstl2_assets.real_time_tmnsr_credit', 'rsvstl2_assets.real_time_tmor_credit']) }} as real_time_reserve_credit_is_not_checkable
    from {{ ref('fct_rsvstl2_assets') }}
    where version_id > {{ judged_through('audit_sr_rsvstl2') }}
),

compared as (
    select
        *,
        cast(real_time_reserve_credit_printed as double) as reported,
        case
            when not real_time_reserve_credit_is_not_checkable then real_time_tmsr_credit + real_time_tmnsr_credit
                + real_time_tmor_credit
        end as expected,
        0.02 as tolerance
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
    'rsvstl2_asset_credit' as rule,
    fails,
    'Real-Time Reserve Credit' as column_name,
    source_line,
    operating_date,
    hour_ending,
    asset_id as entity_id,
    asset_name as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rsvstl2_assets', coalesce(hour_ending, ''),
            coalesce(cast(asset_id as string), ''), coalesce(trim(leading '0' from subaccount_id), ''))
    end as row_key,
    true as is_dollars,
    cast(real_time_reserve_credit_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then '[Real-Time TMSR Credit] + [Real-Time TMNSR Credit] + [Real-Time TMOR Credit]'
    end as formula,
    case
        when fails then '{' || '"Real-Time TMSR Credit": '
            || coalesce(cast(real_time_tmsr_credit_printed as string), 'null') || ', "Real-Time TMNSR Credit": '
            || coalesce(cast(real_time_tmnsr_credit_printed as string), 'null') || ', "Real-Time TMOR Credit": '
            || coalesce(cast(real_time_tmor_credit_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
