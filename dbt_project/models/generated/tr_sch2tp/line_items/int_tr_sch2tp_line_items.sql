-- Generated from the report file of TR_SCH2TP. Do not edit it.
with amounts_of_sch2tp_blocks as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_sch2tp_blocks') }} as wide
    cross join (
        values
        (1),  -- Energy Transaction Units Dollars
        (2),  -- Volumetric Measures Dollars
        (3),  -- Submitted Increment Offers and Decrement Bids Dollars
        (4),  -- Cleared Increment Offers and Decrement Bids Dollars
        (5),  -- Submitted FTR Auction Bids Dollars
        (6)  -- Cleared FTR Auction Bids Dollars
    ) as numbers (item__number)
),

amounts_of_sch2tp_subaccounts as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_sch2tp_subaccounts') }} as wide
    cross join (
        values
        (1),  -- Energy Transaction Units Dollars
        (2),  -- Volumetric Measures Dollars
        (3),  -- Submitted Increment Offers and Decrement Bids Dollars
        (4),  -- Cleared Increment Offers and Decrement Bids Dollars
        (5),  -- Submitted FTR Auction Bids Dollars
        (6)  -- Cleared FTR Auction Bids Dollars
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
        cast(null as bigint) as entity_id,
        {{ quoted("block") }} as entity_name,
        coalesce(cast(null as string), file_subaccount_id) as subaccount_id,
        cast(null as string) as subaccount_name,
        concat_ws('|', 'sch2tp_blocks', coalesce({{ quoted("block") }}, '')) as row_key,
        case item__number
            when 1 then 'Energy Transaction Units Dollars'
            when 2 then 'Volumetric Measures Dollars'
            when 3 then 'Submitted Increment Offers and Decrement Bids Dollars'
            when 4 then 'Cleared Increment Offers and Decrement Bids Dollars'
            when 5 then 'Submitted FTR Auction Bids Dollars'
            when 6 then 'Cleared FTR Auction Bids Dollars'
        end as line_item,
        case item__number
            when 1 then try_cast(energy_transaction_units as decimal(18, 9))
            when 2 then try_cast(volumetric_measures as decimal(18, 9))
            when 3 then try_cast(submitted_increment_offers_and_decrement_bids as decimal(18, 9))
            when 4 then try_cast(cleared_increment_offers_and_decrement_bids as decimal(18, 9))
            when 5 then try_cast(submitted_ftr_auction_bids as decimal(18, 9))
            when 6 then try_cast(cleared_ftr_auction_bids as decimal(18, 9))
        end as quantity,
        case item__number
            when 1 then -cast(energy_transaction_units_rate as double)
            when 2 then -cast(volumetric_measures_rate as double)
            when 3 then -cast(submitted_increment_offers_and_decrement_bids_rate as double)
            when 4 then -cast(cleared_increment_offers_and_decrement_bids_rate as double)
            when 5 then -cast(submitted_ftr_auction_bids_rate as double)
            when 6 then -cast(cleared_ftr_auction_bids_rate as double)
        end as rate,
        cast(1 as double) as share,
        case item__number
            when 1 then -cast(energy_transaction_units_dollars as decimal(18, 2))
            when 2 then -cast(volumetric_measures_dollars as decimal(18, 2))
            when 3 then -cast(submitted_increment_offers_and_decrement_bids_dollars as decimal(18, 2))
            when 4 then -cast(cleared_increment_offers_and_decrement_bids_dollars as decimal(18, 2))
            when 5 then -cast(submitted_ftr_auction_bids_dollars as decimal(18, 2))
            when 6 then -cast(cleared_ftr_auction_bids_dollars as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Energy Transaction Units Dollars'
            when 2 then 'Volumetric Measures Dollars'
            when 3 then 'Submitted Increment Offers and Decrement Bids Dollars'
            when 4 then 'Cleared Increment Offers and Decrement Bids Dollars'
            when 5 then 'Submitted FTR Auction Bids Dollars'
            when 6 then 'Cleared FTR Auction Bids Dollars'
        end as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_sch2tp_blocks
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        cast(null as timestamp) as interval_start_utc,
        cast(null as int) as interval_minutes,
        cast(null as string) as hour_ending,
        cast(null as bigint) as entity_id,
        {{ quoted("block") }} as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'sch2tp_subaccounts', coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce({{ quoted("block") }}, '')) as row_key,
        case item__number
            when 1 then 'Energy Transaction Units Dollars'
            when 2 then 'Volumetric Measures Dollars'
            when 3 then 'Submitted Increment Offers and Decrement Bids Dollars'
            when 4 then 'Cleared Increment Offers and Decrement Bids Dollars'
            when 5 then 'Submitted FTR Auction Bids Dollars'
            when 6 then 'Cleared FTR Auction Bids Dollars'
        end as line_item,
        case item__number
            when 1 then try_cast(energy_transaction_units as decimal(18, 9))
            when 2 then try_cast(volumetric_measures as decimal(18, 9))
            when 3 then try_cast(submitted_increment_offers_and_decrement_bids as decimal(18, 9))
            when 4 then try_cast(cleared_increment_offers_and_decrement_bids as decimal(18, 9))
            when 5 then try_cast(submitted_ftr_auction_bids as decimal(18, 9))
            when 6 then try_cast(cleared_ftr_auction_bids as decimal(18, 9))
        end as quantity,
        case item__number
            when 1 then -cast(energy_transaction_units_rate as double)
            when 2 then -cast(volumetric_measures_rate as double)
            when 3 then -cast(submitted_increment_offers_and_decrement_bids_rate as double)
            when 4 then -cast(cleared_increment_offers_and_decrement_bids_rate as double)
            when 5 then -cast(submitted_ftr_auction_bids_rate as double)
            when 6 then -cast(cleared_ftr_auction_bids_rate as double)
        end as rate,
        cast(1 as double) as share,
        case item__number
            when 1 then -cast(energy_transaction_units_dollars as decimal(18, 2))
            when 2 then -cast(volumetric_measures_dollars as decimal(18, 2))
            when 3 then -cast(submitted_increment_offers_and_decrement_bids_dollars as decimal(18, 2))
            when 4 then -cast(cleared_increment_offers_and_decrement_bids_dollars as decimal(18, 2))
            when 5 then -cast(submitted_ftr_auction_bids_dollars as decimal(18, 2))
            when 6 then -cast(cleared_ftr_auction_bids_dollars as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Energy Transaction Units Dollars'
            when 2 then 'Volumetric Measures Dollars'
            when 3 then 'Submitted Increment Offers and Decrement Bids Dollars'
            when 4 then 'Cleared Increment Offers and Decrement Bids Dollars'
            when 5 then 'Submitted FTR Auction Bids Dollars'
            when 6 then 'Cleared FTR Auction Bids Dollars'
        end as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_sch2tp_subaccounts
)

select * from items
where amount is not null
