-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- The customer's dollars on each row of SD_ARRAWDSUM that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_sd_arrawdsum') }}
),

arrawdsum_details__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Peak Hour Load' then 1
            when 'NEMA Contract MW' then 2
            when 'Asset Related Demand MWs' then 3
            when 'Adjusted Peak Hour Load' then 4
            when 'Zonal Peak Hour Load' then 5
            when 'Zonal NEMA Contract MW' then 6
            when 'Zonal Asset Related Demand MWs' then 7
            when 'Zonal Adjusted Peak Hour Load' then 8
            when 'Zonal Load Share Dollars' then 9
            when 'Load Share' then 10
            when 'Excepted Transaction Dollars' then 11
            when 'NEMA Contract Dollars' then 12
            when 'Load Share Dollars' then 13
            when 'Long-Term Firm Transmission Service Dollars' then 14
            when 'Asset Related Demand Dollars' then 15
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'arrawdsum_details' and cause_column in ('Peak Hour Load', 'NEMA Contract MW',
        'Asset Related Demand MWs', 'Adjusted Peak Hour Load', 'Zonal Peak Hour Load', 'Zonal NEMA Contract MW',
        'Zonal Asset Related Demand MWs', 'Zonal Adjusted Peak Hour Load', 'Zonal Load Share Dollars',
        'Load Share', 'Excepted Transaction Dollars', 'NEMA Contract Dollars', 'Load Share Dollars',
        'Long-Term Firm Transmission Service Dollars', 'Asset Related Demand Dollars')
),

arrawdsum_details__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case when held_column = 'Peak Hour Load' then held_figure end) as peak_hour_load__held,
        max(case when held_column = 'NEMA Contract MW' then held_figure end) as nema_contract_mw__held,
        max(case
            when held_column = 'Asset Related Demand MWs' then held_figure
        end) as asset_related_demand_mws__held,
        max(case when held_column = 'Adjusted Peak Hour Load' then held_figure end) as adjusted_peak_hour_load__held,
        max(case when held_column = 'Zonal Peak Hour Load' then held_figure end) as zonal_peak_hour_load__held,
        max(case when held_column = 'Zonal NEMA Contract MW' then held_figure end) as zonal_nema_contract_mw__held,
        max(case
            when held_column = 'Zonal Asset Related Demand MWs' then held_figure
        end) as zonal_asset_related_demand_mws__held,
        max(case
            when held_column = 'Zonal Adjusted Peak Hour Load' then held_figure
        end) as zonal_adjusted_peak_hour_load__held,
        max(case
            when held_column = 'Zonal Load Share Dollars' then held_figure
        end) as zonal_load_share_dollars__held,
        max(case when held_column = 'Load Share' then held_figure end) as load_share__held,
        max(case
            when held_column = 'Excepted Transaction Dollars' then held_figure
        end) as excepted_transaction_dollars__held,
        max(case when held_column = 'NEMA Contract Dollars' then held_figure end) as nema_contract_dollars__held,
        max(case when held_column = 'Load Share Dollars' then held_figure end) as load_share_dollars__held,
        max(case
            when held_column = 'Long-Term Firm Transmission Service Dollars' then held_figure
        end) as long_term_firm_transmission_service_dollars__held,
        max(case
            when held_column = 'Asset Related Demand Dollars' then held_figure
        end) as asset_related_demand_dollars__held
    from ({{ shadow_moments('arrawdsum_details__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

arrawdsum_details__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Excepted Transaction Dollars' as excepted_transaction_dollars__line_item,
        cast(null as string) as excepted_transaction_dollars__hour_ending,
        location_id as excepted_transaction_dollars__entity_id,
        'NEMA Contract Dollars' as nema_contract_dollars__line_item,
        cast(null as string) as nema_contract_dollars__hour_ending,
        location_id as nema_contract_dollars__entity_id,
        'Load Share Dollars' as load_share_dollars__line_item,
        cast(null as string) as load_share_dollars__hour_ending,
        location_id as load_share_dollars__entity_id,
        'Long-Term Firm Transmission Service Dollars' as long_term_firm_transmission_service_dollars__line_item,
        cast(null as string) as long_term_firm_transmission_service_dollars__hour_ending,
        location_id as long_term_firm_transmission_service_dollars__entity_id,
        'Asset Related Demand Dollars' as asset_related_demand_dollars__line_item,
        cast(null as string) as asset_related_demand_dollars__hour_ending,
        location_id as asset_related_demand_dollars__entity_id,
        cast(excepted_transaction_dollars as double) as excepted_transaction_dollars__printed,
        cast(nema_contract_dollars as double) as nema_contract_dollars__printed,
        cast(zonal_load_share_dollars as double) as zonal_load_share_dollars__printed,
        cast(peak_hour_load as double) as peak_hour_load__printed,
        cast(nema_contract_mw as double) as nema_contract_mw__printed,
        cast(asset_related_demand_mws as double) as asset_related_demand_mws__printed,
        coalesce(cast(operating_date as string) < '2019-10-01' and coalesce(excepted_transaction_mw, 0) <> 0,
            false) as adjusted_peak_hour_load__is_unchecked,
        cast(adjusted_peak_hour_load as double) as adjusted_peak_hour_load__printed,
        cast(zonal_peak_hour_load as double) as zonal_peak_hour_load__printed,
        cast(zonal_nema_contract_mw as double) as zonal_nema_contract_mw__printed,
        cast(zonal_asset_related_demand_mws as double) as zonal_asset_related_demand_mws__printed,
        coalesce(cast(operating_date as string) < '2019-10-01' and coalesce(zonal_excepted_transaction_mw, 0) <> 0,
            false) as zonal_adjusted_peak_hour_load__is_unchecked,
        cast(zonal_adjusted_peak_hour_load as double) as zonal_adjusted_peak_hour_load__printed,
        cast(load_share as double) as load_share__printed,
        cast(load_share_dollars as double) as load_share_dollars__printed,
        cast(long_term_firm_transmission_service_dollars as double) as long_term_firm_transmission_service_dollars__printed,
        cast(asset_related_demand_dollars as double) as asset_related_demand_dollars__printed
    from {{ ref('fct_arrawdsum_details') }}
    where {{ is_stale('version_id') }}
),

arrawdsum_details__rows as (
    select
        held.*,
        printed.*
    from arrawdsum_details__held as held
    inner join arrawdsum_details__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

arrawdsum_details__stage_1 as (
    select
        *,
        coalesce(excepted_transaction_dollars__held,
            excepted_transaction_dollars__printed) as excepted_transaction_dollars__now,
        coalesce(nema_contract_dollars__held, nema_contract_dollars__printed) as nema_contract_dollars__now,
        coalesce(zonal_load_share_dollars__held, zonal_load_share_dollars__printed) as zonal_load_share_dollars__now,
        coalesce(peak_hour_load__held, peak_hour_load__printed) as peak_hour_load__now,
        coalesce(nema_contract_mw__held, nema_contract_mw__printed) as nema_contract_mw__now,
        coalesce(asset_related_demand_mws__held, asset_related_demand_mws__printed) as asset_related_demand_mws__now,
        coalesce(zonal_peak_hour_load__held, zonal_peak_hour_load__printed) as zonal_peak_hour_load__now,
        coalesce(zonal_nema_contract_mw__held, zonal_nema_contract_mw__printed) as zonal_nema_contract_mw__now,
        coalesce(zonal_asset_related_demand_mws__held,
            zonal_asset_related_demand_mws__printed) as zonal_asset_related_demand_mws__now,
        coalesce(long_term_firm_transmission_service_dollars__held,
            long_term_firm_transmission_service_dollars__printed) as long_term_firm_transmission_service_dollars__now,
        coalesce(asset_related_demand_dollars__held,
            asset_related_demand_dollars__printed) as asset_related_demand_dollars__now
    from arrawdsum_details__rows
),

arrawdsum_details__stage_2 as (
    select
        *,
        coalesce(adjusted_peak_hour_load__held, case
            when not adjusted_peak_hour_load__is_unchecked then cast(peak_hour_load__now as double)
                + cast(nema_contract_mw__now as double) - cast(asset_related_demand_mws__now as double)
        end, case
            when peak_hour_load__held is null and nema_contract_mw__held is null
                and asset_related_demand_mws__held is null then adjusted_peak_hour_load__printed
        end) as adjusted_peak_hour_load__now,
        coalesce(zonal_adjusted_peak_hour_load__held, case
            when not zonal_adjusted_peak_hour_load__is_unchecked then cast(zonal_peak_hour_load__now as double)
                + cast(zonal_nema_contract_mw__now as double) - cast(zonal_asset_related_demand_mws__now as double)
        end, case
            when zonal_peak_hour_load__held is null and zonal_nema_contract_mw__held is null
                and zonal_asset_related_demand_mws__held is null then zonal_adjusted_peak_hour_load__printed
        end) as zonal_adjusted_peak_hour_load__now
    from arrawdsum_details__stage_1
),

arrawdsum_details__stage_3 as (
    select
        *,
        coalesce(load_share__held, cast(100 as double) * cast(adjusted_peak_hour_load__now as double)
            / nullif(cast(zonal_adjusted_peak_hour_load__now as double), 0), case
            when peak_hour_load__held is null and nema_contract_mw__held is null
                and asset_related_demand_mws__held is null and adjusted_peak_hour_load__held is null
                and zonal_peak_hour_load__held is null and zonal_nema_contract_mw__held is null
                and zonal_asset_related_demand_mws__held is null and zonal_adjusted_peak_hour_load__held is null
                then load_share__printed
        end) as load_share__now
    from arrawdsum_details__stage_2
),

arrawdsum_details__stage_4 as (
    select
        *,
        coalesce(load_share_dollars__held, cast(zonal_load_share_dollars__now as double)
            * cast(load_share__now as double) / 100, case
            when zonal_load_share_dollars__held is null and peak_hour_load__held is null
                and nema_contract_mw__held is null and asset_related_demand_mws__held is null
                and adjusted_peak_hour_load__held is null and zonal_peak_hour_load__held is null
                and zonal_nema_contract_mw__held is null and zonal_asset_related_demand_mws__held is null
                and zonal_adjusted_peak_hour_load__held is null and load_share__held is null
                then load_share_dollars__printed
        end) as load_share_dollars__now
    from arrawdsum_details__stage_3
),

arrawdsum_details__amounts as (
    select
        wide.*,
        numbers.item__number
    from arrawdsum_details__stage_4 as wide
    cross join (
        values
        (1),  -- Excepted Transaction Dollars
        (2),  -- NEMA Contract Dollars
        (3),  -- Load Share Dollars
        (4),  -- Long-Term Firm Transmission Service Dollars
        (5)  -- Asset Related Demand Dollars
    ) as numbers (item__number)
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
    case item__number
        when 1 then excepted_transaction_dollars__line_item
        when 2 then nema_contract_dollars__line_item
        when 3 then load_share_dollars__line_item
        when 4 then long_term_firm_transmission_service_dollars__line_item
        when 5 then asset_related_demand_dollars__line_item
    end as line_item,
    case item__number
        when 1 then excepted_transaction_dollars__hour_ending
        when 2 then nema_contract_dollars__hour_ending
        when 3 then load_share_dollars__hour_ending
        when 4 then long_term_firm_transmission_service_dollars__hour_ending
        when 5 then asset_related_demand_dollars__hour_ending
    end as hour_ending,
    case item__number
        when 1 then excepted_transaction_dollars__entity_id
        when 2 then nema_contract_dollars__entity_id
        when 3 then load_share_dollars__entity_id
        when 4 then long_term_firm_transmission_service_dollars__entity_id
        when 5 then asset_related_demand_dollars__entity_id
    end as entity_id,
    case item__number
        when 1 then 'Excepted Transaction Dollars'
        when 2 then 'NEMA Contract Dollars'
        when 3 then 'Load Share Dollars'
        when 4 then 'Long-Term Firm Transmission Service Dollars'
        when 5 then 'Asset Related Demand Dollars'
    end as amount_column,
    1 as printed_sign,
    false as sums_details,
    case item__number
        when 1 then {{ within_range("excepted_transaction_dollars__now") }}
        when 2 then {{ within_range("nema_contract_dollars__now") }}
        when 3 then {{ within_range("load_share_dollars__now") }}
        when 4 then {{ within_range("long_term_firm_transmission_service_dollars__now") }}
        when 5 then {{ within_range("asset_related_demand_dollars__now") }}
    end as amount
from arrawdsum_details__amounts
where case item__number
    when 1 then wrong_column in ('Excepted Transaction Dollars')
    when 2 then wrong_column in ('NEMA Contract Dollars')
    when 3 then wrong_column in ('Zonal Load Share Dollars', 'Peak Hour Load', 'NEMA Contract MW',
        'Asset Related Demand MWs', 'Adjusted Peak Hour Load', 'Zonal Peak Hour Load',
        'Zonal NEMA Contract MW', 'Zonal Asset Related Demand MWs', 'Zonal Adjusted Peak Hour Load',
        'Load Share', 'Load Share Dollars')
    when 4 then wrong_column in ('Long-Term Firm Transmission Service Dollars')
    when 5 then wrong_column in ('Asset Related Demand Dollars')
end
