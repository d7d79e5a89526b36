-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Adjusted Peak Hour Load = Peak Hour Load + NEMA Contract MW - Asset Related Demand MWs.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        market_name,
        class_type,
        location_id,
        location_name,
        adjusted_peak_hour_load as adjusted_peak_hour_load_printed,
        peak_hour_load as peak_hour_load_printed,
        cast(peak_hour_load as double) as peak_hour_load,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as peak_hour_load_rounding,
        nema_contract_mw as nema_contract_mw_printed,
        cast(nema_contract_mw as double) as nema_contract_mw,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as nema_contract_mw_rounding,
        asset_related_demand_mws as asset_related_demand_mws_printed,
        cast(asset_related_demand_mws as double) as asset_related_demand_mws,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as asset_related_demand_mws_rounding,
        coalesce(cast(operating_date as string) < '2019-10-01' and coalesce(excepted_transaction_mw, 0) <> 0,
            false) as adjusted_peak_hour_load_is_not_checkable,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as adjusted_peak_hour_load_rounding
    from {{ ref('fct_arrawdsum_details') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(adjusted_peak_hour_load_printed as double) as reported,
        case
            when not adjusted_peak_hour_load_is_not_checkable then peak_hour_load + nema_contract_mw
                - asset_related_demand_mws
        end as expected,
        peak_hour_load_rounding + nema_contract_mw_rounding + asset_related_demand_mws_rounding
            + adjusted_peak_hour_load_rounding as tolerance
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
    'arrawdsum_adjusted_peak_hour_load' as rule,
    fails,
    'Adjusted Peak Hour Load' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    location_id as entity_id,
    location_name as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'arrawdsum_details', coalesce(market_name, ''),
            coalesce(class_type, ''), coalesce(cast(location_id as string), ''))
    end as row_key,
    false as is_dollars,
    cast(adjusted_peak_hour_load_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Peak Hour Load] + [NEMA Contract MW] - [Asset Related Demand MWs]' end as formula,
    case
        when fails then '{' || '"Peak Hour Load": ' || coalesce(cast(peak_hour_load_printed as string), 'null')
            || ', "NEMA Contract MW": ' || coalesce(cast(nema_contract_mw_printed as string), 'null')
            || ', "Asset Related Demand MWs": ' || coalesce(cast(asset_related_demand_mws_printed as string),
            'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
