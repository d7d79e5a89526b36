-- Generated from the report file of TR_SCH2TP. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    fact.{{ quoted("block") }} as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'sch2tp_blocks', coalesce(fact.{{ quoted("block") }}, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Block' then 'text'
        when 'Energy Transaction Units' then 'number'
        when 'Energy Transaction Units Rate' then 'price'
        when 'Energy Transaction Units Dollars' then 'dollars'
        when 'Volumetric Measures' then 'number'
        when 'Volumetric Measures Rate' then 'price'
        when 'Volumetric Measures Dollars' then 'dollars'
        when 'Submitted Increment Offers and Decrement Bids' then 'number'
        when 'Submitted Increment Offers and Decrement Bids Rate' then 'price'
        when 'Submitted Increment Offers and Decrement Bids Dollars' then 'dollars'
        when 'Cleared Increment Offers and Decrement Bids' then 'number'
        when 'Cleared Increment Offers and Decrement Bids Rate' then 'price'
        when 'Cleared Increment Offers and Decrement Bids Dollars' then 'dollars'
        when 'Submitted FTR Auction Bids' then 'number'
        when 'Submitted FTR Auction Bids Rate' then 'price'
        when 'Submitted FTR Auction Bids Dollars' then 'dollars'
        when 'Cleared FTR Auction Bids' then 'number'
        when 'Cleared FTR Auction Bids Rate' then 'price'
        when 'Cleared FTR Auction Bids Dollars' then 'dollars'
        when 'Total ISO Schedule 2 Charges' then 'dollars'
    end as kind,
    case own.column_name
        when 'Block' then 'sch2tp_blocks.block'
        when 'Energy Transaction Units' then 'sch2tp_blocks.energy_transaction_units'
        when 'Energy Transaction Units Rate' then 'sch2tp_blocks.energy_transaction_units_rate'
        when 'Energy Transaction Units Dollars' then 'sch2tp_blocks.energy_transaction_units_dollars'
        when 'Volumetric Measures' then 'sch2tp_blocks.volumetric_measures'
        when 'Volumetric Measures Rate' then 'sch2tp_blocks.volumetric_measures_rate'
        when 'Volumetric Measures Dollars' then 'sch2tp_blocks.volumetric_measures_dollars'
        when 'Submitted Increment Offers and Decrement Bids'
            then 'sch2tp_blocks.submitted_increment_offers_and_decrement_bids'
        when 'Submitted Increment Offers and Decrement Bids Rate'
            then 'sch2tp_blocks.submitted_increment_offers_and_decrement_bids_rate'
        when 'Submitted Increment Offers and Decrement Bids Dollars'
            then 'sch2tp_blocks.submitted_increment_offers_and_decrement_bids_dollars'
        when 'Cleared Increment Offers and Decrement Bids'
            then 'sch2tp_blocks.cleared_increment_offers_and_decrement_bids'
        when 'Cleared Increment Offers and Decrement Bids Rate'
            then 'sch2tp_blocks.cleared_increment_offers_and_decrement_bids_rate'
        when 'Cleared Increment Offers and Decrement Bids Dollars'
            then 'sch2tp_blocks.cleared_increment_offers_and_decrement_bids_dollars'
        when 'Submitted FTR Auction Bids' then 'sch2tp_blocks.submitted_ftr_auction_bids'
        when 'Submitted FTR Auction Bids Rate' then 'sch2tp_blocks.submitted_ftr_auction_bids_rate'
        when 'Submitted FTR Auction Bids Dollars' then 'sch2tp_blocks.submitted_ftr_auction_bids_dollars'
        when 'Cleared FTR Auction Bids' then 'sch2tp_blocks.cleared_ftr_auction_bids'
        when 'Cleared FTR Auction Bids Rate' then 'sch2tp_blocks.cleared_ftr_auction_bids_rate'
        when 'Cleared FTR Auction Bids Dollars' then 'sch2tp_blocks.cleared_ftr_auction_bids_dollars'
        when 'Total ISO Schedule 2 Charges' then 'sch2tp_blocks.total_iso_schedule_2_charges'
    end as full_name,
    case own.column_name
        when 'Energy Transaction Units' then cast(fact.energy_transaction_units as decimal(30, 9))
        when 'Energy Transaction Units Rate' then cast(fact.energy_transaction_units_rate as decimal(30, 9))
        when 'Energy Transaction Units Dollars'
            then cast(fact.energy_transaction_units_dollars as decimal(30, 9))
        when 'Volumetric Measures' then cast(fact.volumetric_measures as decimal(30, 9))
        when 'Volumetric Measures Rate' then cast(fact.volumetric_measures_rate as decimal(30, 9))
        when 'Volumetric Measures Dollars' then cast(fact.volumetric_measures_dollars as decimal(30, 9))
        when 'Submitted Increment Offers and Decrement Bids'
            then cast(fact.submitted_increment_offers_and_decrement_bids as decimal(30, 9))
        when 'Submitted Increment Offers and Decrement Bids Rate'
            then cast(fact.submitted_increment_offers_and_decrement_bids_rate as decimal(30, 9))
        when 'Submitted Increment Offers and Decrement Bids Dollars'
            then cast(fact.submitted_increment_offers_and_decrement_bids_dollars as decimal(30, 9))
        when 'Cleared Increment Offers and Decrement Bids'
            then cast(fact.cleared_increment_offers_and_decrement_bids as decimal(30, 9))
        when 'Cleared Increment Offers and Decrement Bids Rate'
            then cast(fact.cleared_increment_offers_and_decrement_bids_rate as decimal(30, 9))
        when 'Cleared Increment Offers and Decrement Bids Dollars'
            then cast(fact.cleared_increment_offers_and_decrement_bids_dollars as decimal(30, 9))
        when 'Submitted FTR Auction Bids' then cast(fact.submitted_ftr_auction_bids as decimal(30, 9))
        when 'Submitted FTR Auction Bids Rate' then cast(fact.submitted_ftr_auction_bids_rate as decimal(30, 9))
        when 'Submitted FTR Auction Bids Dollars'
            then cast(fact.submitted_ftr_auction_bids_dollars as decimal(30, 9))
        when 'Cleared FTR Auction Bids' then cast(fact.cleared_ftr_auction_bids as decimal(30, 9))
        when 'Cleared FTR Auction Bids Rate' then cast(fact.cleared_ftr_auction_bids_rate as decimal(30, 9))
        when 'Cleared FTR Auction Bids Dollars'
            then cast(fact.cleared_ftr_auction_bids_dollars as decimal(30, 9))
        when 'Total ISO Schedule 2 Charges' then cast(fact.total_iso_schedule_2_charges as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Energy Transaction Units' then cast(fact.energy_transaction_units as double)
        when 'Energy Transaction Units Rate' then cast(fact.energy_transaction_units_rate as double)
        when 'Energy Transaction Units Dollars' then cast(fact.energy_transaction_units_dollars as double)
        when 'Volumetric Measures' then cast(fact.volumetric_measures as double)
        when 'Volumetric Measures Rate' then cast(fact.volumetric_measures_rate as double)
        when 'Volumetric Measures Dollars' then cast(fact.volumetric_measures_dollars as double)
        when 'Submitted Increment Offers and Decrement Bids'
            then cast(fact.submitted_increment_offers_and_decrement_bids as double)
        when 'Submitted Increment Offers and Decrement Bids Rate'
            then cast(fact.submitted_increment_offers_and_decrement_bids_rate as double)
        when 'Submitted Increment Offers and Decrement Bids Dollars'
            then cast(fact.submitted_increment_offers_and_decrement_bids_dollars as double)
        when 'Cleared Increment Offers and Decrement Bids'
            then cast(fact.cleared_increment_offers_and_decrement_bids as double)
        when 'Cleared Increment Offers and Decrement Bids Rate'
            then cast(fact.cleared_increment_offers_and_decrement_bids_rate as double)
        when 'Cleared Increment Offers and Decrement Bids Dollars'
            then cast(fact.cleared_increment_offers_and_decrement_bids_dollars as double)
        when 'Submitted FTR Auction Bids' then cast(fact.submitted_ftr_auction_bids as double)
        when 'Submitted FTR Auction Bids Rate' then cast(fact.submitted_ftr_auction_bids_rate as double)
        when 'Submitted FTR Auction Bids Dollars' then cast(fact.submitted_ftr_auction_bids_dollars as double)
        when 'Cleared FTR Auction Bids' then cast(fact.cleared_ftr_auction_bids as double)
        when 'Cleared FTR Auction Bids Rate' then cast(fact.cleared_ftr_auction_bids_rate as double)
        when 'Cleared FTR Auction Bids Dollars' then cast(fact.cleared_ftr_auction_bids_dollars as double)
        when 'Total ISO Schedule 2 Charges' then cast(fact.total_iso_schedule_2_charges as double)
    end as figure,
    case own.column_name
        when 'Energy Transaction Units' then cast(0 as double)
        when 'Energy Transaction Units Rate' then cast(0 as double)
        when 'Energy Transaction Units Dollars' then cast(0.005 as double)
        when 'Volumetric Measures' then cast(0.0005 as double)
        when 'Volumetric Measures Rate' then cast(0 as double)
        when 'Volumetric Measures Dollars' then cast(0.005 as double)
        when 'Submitted Increment Offers and Decrement Bids' then cast(0 as double)
        when 'Submitted Increment Offers and Decrement Bids Rate' then cast(0 as double)
        when 'Submitted Increment Offers and Decrement Bids Dollars' then cast(0.005 as double)
        when 'Cleared Increment Offers and Decrement Bids' then cast(0 as double)
        when 'Cleared Increment Offers and Decrement Bids Rate' then cast(0 as double)
        when 'Cleared Increment Offers and Decrement Bids Dollars' then cast(0.005 as double)
        when 'Submitted FTR Auction Bids' then cast(0 as double)
        when 'Submitted FTR Auction Bids Rate' then cast(0 as double)
        when 'Submitted FTR Auction Bids Dollars' then cast(0.005 as double)
        when 'Cleared FTR Auction Bids' then cast(0 as double)
        when 'Cleared FTR Auction Bids Rate' then cast(0 as double)
        when 'Cleared FTR Auction Bids Dollars' then cast(0.005 as double)
        when 'Total ISO Schedule 2 Charges' then cast(0.005 as double)
    end as tolerance,
    case own.column_name when 'Block' then cast(fact.{{ quoted("block") }} as string) end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_sch2tp_blocks'), 'sch2tp_blocks', none, none, is_whole_month=true) }}
where
    own.column_name in ('Block', 'Energy Transaction Units', 'Energy Transaction Units Rate',
        'Energy Transaction Units Dollars', 'Volumetric Measures', 'Volumetric Measures Rate',
        'Volumetric Measures Dollars', 'Submitted Increment Offers and Decrement Bids',
        'Submitted Increment Offers and Decrement Bids Rate',
        'Submitted Increment Offers and Decrement Bids Dollars', 'Cleared Increment Offers and Decrement Bids',
        'Cleared Increment Offers and Decrement Bids Rate',
        'Cleared Increment Offers and Decrement Bids Dollars', 'Submitted FTR Auction Bids',
        'Submitted FTR Auction Bids Rate', 'Submitted FTR Auction Bids Dollars', 'Cleared FTR Auction Bids',
        'Cleared FTR Auction Bids Rate', 'Cleared FTR Auction Bids Dollars', 'Total ISO Schedule 2 Charges')
    and {{ is_within("fact." ~ quoted("block"), "Block") }}
