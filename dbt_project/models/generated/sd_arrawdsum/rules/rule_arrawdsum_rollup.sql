-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Peak Hour Load; NEMA Contract MW; Adjusted Peak Hour Load;
-- NEMA Contract Dollars; Load Share Dollars; Asset Related Demand MWs; Asset Related Demand Dollars.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        market_name,
        class_type,
        location_id,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        min(location_name) as location_name,
        count(*) as split_rows,
        case when count(peak_hour_load) = count(*) then sum(peak_hour_load) end as split_peak_hour_load,
        case when count(nema_contract_mw) = count(*) then sum(nema_contract_mw) end as split_nema_contract_mw,
        case
            when count(subaccount_adjusted_peak_hour_load) = count(*) then sum(subaccount_adjusted_peak_hour_load)
        end as split_adjusted_peak_hour_load,
        case
            when count(nema_contract_dollars) = count(*) then sum(nema_contract_dollars)
        end as split_nema_contract_dollars,
        case when count(load_share_dollars) = count(*) then sum(load_share_dollars) end as split_load_share_dollars,
        case
            when count(asset_related_demand_mws) = count(*) then sum(asset_related_demand_mws)
        end as split_asset_related_demand_mws,
        case
            when count(asset_related_demand_dollars) = count(*) then sum(asset_related_demand_dollars)
        end as split_asset_related_demand_dollars
    from {{ ref('fct_arrawdsum_subaccounts') }}
    where {{ is_stale('version_id') }}
    group by version_id, market_name, class_type, location_id
),

customer as (
    select *
    from {{ ref('fct_arrawdsum_details') }}
    where {{ is_stale('version_id') }} and version_id in (select split.version_id from split)
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.location_name, split.location_name) as location_name,
        customer.peak_hour_load,
        customer.nema_contract_mw,
        customer.adjusted_peak_hour_load,
        customer.excepted_transaction_mw,
        customer.nema_contract_dollars,
        customer.load_share_dollars,
        customer.asset_related_demand_mws,
        customer.asset_related_demand_dollars,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.market_name, split.market_name) as market_name,
        coalesce(customer.class_type, split.class_type) as class_type,
        coalesce(customer.location_id, split.location_id) as location_id,
        split.split_rows,
        split.split_peak_hour_load,
        split.split_nema_contract_mw,
        split.split_adjusted_peak_hour_load,
        split.split_nema_contract_dollars,
        split.split_load_share_dollars,
        split.split_asset_related_demand_mws,
        split.split_asset_related_demand_dollars,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id and customer.market_name = split.market_name
            and customer.class_type = split.class_type and customer.location_id = split.location_id
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from paired as wide
    cross join (
        values
        (1),  -- Peak Hour Load
        (2),  -- NEMA Contract MW
        (3),  -- Adjusted Peak Hour Load
        (4),  -- NEMA Contract Dollars
        (5),  -- Load Share Dollars
        (6),  -- Asset Related Demand MWs
        (7)  -- Asset Related Demand Dollars
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(peak_hour_load as double)
            when 2 then cast(nema_contract_mw as double)
            when 3 then cast(adjusted_peak_hour_load as double)
            when 4 then cast(nema_contract_dollars as double)
            when 5 then cast(load_share_dollars as double)
            when 6 then cast(asset_related_demand_mws as double)
            when 7 then cast(asset_related_demand_dollars as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_peak_hour_load is not null or (split_rows is null and peak_hour_load is not null))
                    then coalesce(cast(split_peak_hour_load as double), 0)
            end
            when 2 then case
                when (split_nema_contract_mw is not null or (split_rows is null and nema_contract_mw is not null))
                    then coalesce(cast(split_nema_contract_mw as double), 0)
            end
            when 3 then case
                when (split_adjusted_peak_hour_load is not null or (split_rows is null
                    and adjusted_peak_hour_load is not null))
                    and not coalesce(cast(operating_date as string) < '2019-10-01'
                    and coalesce(excepted_transaction_mw, 0) <> 0, false)
                    then coalesce(cast(split_adjusted_peak_hour_load as double), 0)
            end
            when 4 then case
                when (split_nema_contract_dollars is not null or (split_rows is null
                    and nema_contract_dollars is not null))
                    then coalesce(cast(split_nema_contract_dollars as double), 0)
            end
            when 5 then case
                when (split_load_share_dollars is not null or (split_rows is null
                    and load_share_dollars is not null))
                    and not coalesce(cast(operating_date as string) < '2019-10-01'
                    and coalesce(excepted_transaction_mw, 0) <> 0, false)
                    then coalesce(cast(split_load_share_dollars as double), 0)
            end
            when 6 then case
                when (split_asset_related_demand_mws is not null or (split_rows is null
                    and asset_related_demand_mws is not null))
                    then coalesce(cast(split_asset_related_demand_mws as double), 0)
            end
            when 7 then case
                when (split_asset_related_demand_dollars is not null or (split_rows is null
                    and asset_related_demand_dollars is not null))
                    then coalesce(cast(split_asset_related_demand_dollars as double), 0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double)
                * cast(case (cast(operating_date as string) >= '2012-01-01')
                when true then 0.000005
                when false then 0.0005
            end as double)
            when 2 then cast(1 + coalesce(split_rows, 0) as double)
                * cast(case (cast(operating_date as string) >= '2012-01-01')
                when true then 0.000005
                when false then 0.0005
            end as double)
            when 3 then cast(1 + coalesce(split_rows, 0) as double)
                * cast(case (cast(operating_date as string) >= '2012-01-01')
                when true then 0.000005
                when false then 0.0005
            end as double)
            when 4 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 5 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 6 then cast(1 + coalesce(split_rows, 0) as double)
                * cast(case (cast(operating_date as string) >= '2012-01-01')
                when true then 0.000005
                when false then 0.0005
            end as double)
            when 7 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
        end as tolerance
    from each_cell
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'arrawdsum_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Peak Hour Load'
        when 2 then 'NEMA Contract MW'
        when 3 then 'Adjusted Peak Hour Load'
        when 4 then 'NEMA Contract Dollars'
        when 5 then 'Load Share Dollars'
        when 6 then 'Asset Related Demand MWs'
        when 7 then 'Asset Related Demand Dollars'
    end as column_name,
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
    case column_number
        when 1 then false
        when 2 then false
        when 3 then false
        when 4 then true
        when 5 then true
        when 6 then false
        when 7 then true
    end as is_dollars,
    case column_number
        when 1 then cast(peak_hour_load as decimal(30, 9))
        when 2 then cast(nema_contract_mw as decimal(30, 9))
        when 3 then cast(adjusted_peak_hour_load as decimal(30, 9))
        when 4 then cast(nema_contract_dollars as decimal(30, 9))
        when 5 then cast(load_share_dollars as decimal(30, 9))
        when 6 then cast(asset_related_demand_mws as decimal(30, 9))
        when 7 then cast(asset_related_demand_dollars as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_peak_hour_load,
                0) as string), 'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_nema_contract_mw,
                0) as string), 'null') || '}'
            when 3 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_adjusted_peak_hour_load, 0) as string), 'null') || '}'
            when 4 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_nema_contract_dollars, 0) as string), 'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_load_share_dollars,
                0) as string), 'null') || '}'
            when 6 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_asset_related_demand_mws, 0) as string), 'null') || '}'
            when 7 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_asset_related_demand_dollars, 0) as string), 'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
