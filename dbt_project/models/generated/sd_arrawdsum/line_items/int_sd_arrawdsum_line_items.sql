-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
with amounts_of_arrawdsum_details as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_arrawdsum_details') }} as wide
    cross join (
        values
        (1),  -- Excepted Transaction Dollars
        (2),  -- NEMA Contract Dollars
        (3),  -- Load Share Dollars
        (4),  -- Long-Term Firm Transmission Service Dollars
        (5)  -- Asset Related Demand Dollars
    ) as numbers (item__number)
),

amounts_of_arrawdsum_subaccounts as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_arrawdsum_subaccounts') }} as wide
    cross join (
        values
        (1),  -- NEMA Contract Dollars
        (2),  -- Load Share Dollars
        (3)  -- Asset Related Demand Dollars
    ) as numbers (item__number)
),

items as (
    select
        iso,
        report,
        customer_id,
        operating_date,
        cast(null as timestamp) as interval_start_utc,
        cast(null as int) as interval_minutes,
        cast(null as string) as hour_ending,
        location_id as entity_id,
        location_name as entity_name,
        coalesce(cast(null as string), file_subaccount_id) as subaccount_id,
        cast(null as string) as subaccount_name,
        concat_ws('|', 'arrawdsum_details', coalesce(market_name, ''), coalesce(class_type, ''),
            coalesce(cast(location_id as string), '')) as row_key,
        case item__number
            when 1 then 'Excepted Transaction Dollars'
            when 2 then 'NEMA Contract Dollars'
            when 3 then 'Load Share Dollars'
            when 4 then 'Long-Term Firm Transmission Service Dollars'
            when 5 then 'Asset Related Demand Dollars'
        end as line_item,
        case item__number when 3 then try_cast(adjusted_peak_hour_load as decimal(18, 9)) end as quantity,
        case item__number
            when 3 then cast(zonal_load_share_dollars as double)
                / nullif(cast(zonal_adjusted_peak_hour_load as double), 0)
        end as rate,
        case item__number when 3 then cast(1 as double) end as share,
        case item__number
            when 1 then cast(excepted_transaction_dollars as decimal(18, 2))
            when 2 then cast(nema_contract_dollars as decimal(18, 2))
            when 3 then cast(load_share_dollars as decimal(18, 2))
            when 4 then cast(long_term_firm_transmission_service_dollars as decimal(18, 2))
            when 5 then cast(asset_related_demand_dollars as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Excepted Transaction Dollars'
            when 2 then 'NEMA Contract Dollars'
            when 3 then 'Load Share Dollars'
            when 4 then 'Long-Term Firm Transmission Service Dollars'
            when 5 then 'Asset Related Demand Dollars'
        end as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_arrawdsum_details
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        cast(null as timestamp) as interval_start_utc,
        cast(null as int) as interval_minutes,
        cast(null as string) as hour_ending,
        location_id as entity_id,
        location_name as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'arrawdsum_subaccounts', coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce(market_name, ''), coalesce(class_type, ''), coalesce(cast(location_id as string),
            '')) as row_key,
        case item__number
            when 1 then 'NEMA Contract Dollars'
            when 2 then 'Load Share Dollars'
            when 3 then 'Asset Related Demand Dollars'
        end as line_item,
        case item__number when 2 then try_cast(subaccount_adjusted_peak_hour_load as decimal(18, 9)) end as quantity,
        case item__number
            when 2 then cast(customer_load_share_dollars as double)
                / nullif(cast(customer_adjusted_peak_hour_load as double), 0)
        end as rate,
        case item__number when 2 then cast(1 as double) end as share,
        case item__number
            when 1 then cast(nema_contract_dollars as decimal(18, 2))
            when 2 then cast(load_share_dollars as decimal(18, 2))
            when 3 then cast(asset_related_demand_dollars as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'NEMA Contract Dollars'
            when 2 then 'Load Share Dollars'
            when 3 then 'Asset Related Demand Dollars'
        end as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_arrawdsum_subaccounts
)

select * from items
where amount is not null
