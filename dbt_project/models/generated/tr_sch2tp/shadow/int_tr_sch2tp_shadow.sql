-- Generated from the report file of TR_SCH2TP. Do not edit it.
-- The customer's dollars on each row of TR_SCH2TP that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_tr_sch2tp') }}
),

sch2tp_blocks__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Energy Transaction Units' then 1
            when 'Energy Transaction Units Rate' then 2
            when 'Volumetric Measures' then 3
            when 'Volumetric Measures Rate' then 4
            when 'Submitted Increment Offers and Decrement Bids' then 5
            when 'Submitted Increment Offers and Decrement Bids Rate' then 6
            when 'Cleared Increment Offers and Decrement Bids' then 7
            when 'Cleared Increment Offers and Decrement Bids Rate' then 8
            when 'Submitted FTR Auction Bids' then 9
            when 'Submitted FTR Auction Bids Rate' then 10
            when 'Cleared FTR Auction Bids' then 11
            when 'Cleared FTR Auction Bids Rate' then 12
            when 'Energy Transaction Units Dollars' then 13
            when 'Volumetric Measures Dollars' then 14
            when 'Submitted Increment Offers and Decrement Bids Dollars' then 15
            when 'Cleared Increment Offers and Decrement Bids Dollars' then 16
            when 'Submitted FTR Auction Bids Dollars' then 17
            when 'Cleared FTR Auction Bids Dollars' then 18
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'sch2tp_blocks' and cause_column in ('Energy Transaction Units',
        'Energy Transaction Units Rate', 'Volumetric Measures', 'Volumetric Measures Rate',
        'Submitted Increment Offers and Decrement Bids', 'Submitted Increment Offers and Decrement Bids Rate',
        'Cleared Increment Offers and Decrement Bids', 'Cleared Increment Offers and Decrement Bids Rate',
        'Submitted FTR Auction Bids', 'Submitted FTR Auction Bids Rate', 'Cleared FTR Auction Bids',
        'Cleared FTR Auction Bids Rate', 'Energy Transaction Units Dollars', 'Volumetric Measures Dollars',
        'Submitted Increment Offers and Decrement Bids Dollars',
        'Cleared Increment Offers and Decrement Bids Dollars', 'Submitted FTR Auction Bids Dollars',
        'Cleared FTR Auction Bids Dollars')
),

sch2tp_blocks__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Energy Transaction Units' then held_figure
        end) as energy_transaction_units__held,
        max(case
            when held_column = 'Energy Transaction Units Rate' then held_figure
        end) as energy_transaction_units_rate__held,
        max(case when held_column = 'Volumetric Measures' then held_figure end) as volumetric_measures__held,
        max(case
            when held_column = 'Volumetric Measures Rate' then held_figure
        end) as volumetric_measures_rate__held,
        max(case
            when held_column = 'Submitted Increment Offers and Decrement Bids' then held_figure
        end) as submitted_increment_offers_and_decrement_bids__held,
        max(case
            when held_column = 'Submitted Increment Offers and Decrement Bids Rate' then held_figure
        end) as submitted_increment_offers_and_decrement_bids_rate__held,
        max(case
            when held_column = 'Cleared Increment Offers and Decrement Bids' then held_figure
        end) as cleared_increment_offers_and_decrement_bids__held,
        max(case
            when held_column = 'Cleared Increment Offers and Decrement Bids Rate' then held_figure
        end) as cleared_increment_offers_and_decrement_bids_rate__held,
        max(case
            when held_column = 'Submitted FTR Auction Bids' then held_figure
        end) as submitted_ftr_auction_bids__held,
        max(case
            when held_column = 'Submitted FTR Auction Bids Rate' then held_figure
        end) as submitted_ftr_auction_bids_rate__held,
        max(case
            when held_column = 'Cleared FTR Auction Bids' then held_figure
        end) as cleared_ftr_auction_bids__held,
        max(case
            when held_column = 'Cleared FTR Auction Bids Rate' then held_figure
        end) as cleared_ftr_auction_bids_rate__held,
        max(case
            when held_column = 'Energy Transaction Units Dollars' then held_figure
        end) as energy_transaction_units_dollars__held,
        max(case
            when held_column = 'Volumetric Measures Dollars' then held_figure
        end) as volumetric_measures_dollars__held,
        max(case
            when held_column = 'Submitted Increment Offers and Decrement Bids Dollars' then held_figure
        end) as submitted_increment_offers_and_decrement_bids_dollars__held,
        max(case
            when held_column = 'Cleared Increment Offers and Decrement Bids Dollars' then held_figure
        end) as cleared_increment_offers_and_decrement_bids_dollars__held,
        max(case
            when held_column = 'Submitted FTR Auction Bids Dollars' then held_figure
        end) as submitted_ftr_auction_bids_dollars__held,
        max(case
            when held_column = 'Cleared FTR Auction Bids Dollars' then held_figure
        end) as cleared_ftr_auction_bids_dollars__held
    from ({{ shadow_moments('sch2tp_blocks__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

sch2tp_blocks__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Energy Transaction Units Dollars' as energy_transaction_units_dollars__line_item,
        cast(null as string) as energy_transaction_units_dollars__hour_ending,
        cast(null as bigint) as energy_transaction_units_dollars__entity_id,
        'Volumetric Measures Dollars' as volumetric_measures_dollars__line_item,
        cast(null as string) as volumetric_measures_dollars__hour_ending,
        cast(null as bigint) as volumetric_measures_dollars__entity_id,
        'Submitted Increment Offers and Decrement Bids Dollars' as submitted_increment_offers_and_decrement_bids_dollars__line_item,
        cast(null as string) as submitted_increment_offers_and_decrement_bids_dollars__hour_ending,
        cast(null as bigint) as submitted_increment_offers_and_decrement_bids_dollars__entity_id,
        'Cleared Increment Offers and Decrement Bids Dollars' as cleared_increment_offers_and_decrement_bids_dollars__line_item,
        cast(null as string) as cleared_increment_offers_and_decrement_bids_dollars__hour_ending,
        cast(null as bigint) as cleared_increment_offers_and_decrement_bids_dollars__entity_id,
        'Submitted FTR Auction Bids Dollars' as submitted_ftr_auction_bids_dollars__line_item,
        cast(null as string) as submitted_ftr_auction_bids_dollars__hour_ending,
        cast(null as bigint) as submitted_ftr_auction_bids_dollars__entity_id,
        'Cleared FTR Auction Bids Dollars' as cleared_ftr_auction_bids_dollars__line_item,
        cast(null as string) as cleared_ftr_auction_bids_dollars__hour_ending,
        cast(null as bigint) as cleared_ftr_auction_bids_dollars__entity_id,
        cast(energy_transaction_units as double) as energy_transaction_units__printed,
        cast(energy_transaction_units_rate as double) as energy_transaction_units_rate__printed,
        {{ lacks_any('absent_columns', ['sch2tp_blocks.energy_transaction_units_dollars', 'sch2tp_blocks.energy_transaction_units', 'sch2tp_blocks.energy_transaction_units_rate']) }} as energy_transaction_units_dollars__is_unchecked,
        cast(energy_transaction_units_dollars as double) as energy_transaction_units_dollars__printed,
        cast(volumetric_measures as double) as volumetric_measures__printed,
        cast(volumetric_measures_rate as double) as volumetric_measures_rate__printed,
        {{ lacks_any('absent_columns', ['sch2tp_blocks.volumetric_measures_dollars', 'sch2tp_blocks.volumetric_measures', 'sch2tp_blocks.volumetric_measures_rate']) }} as volumetric_measures_dollars__is_unchecked,
        cast(volumetric_measures_dollars as double) as volumetric_measures_dollars__printed,
        cast(submitted_increment_offers_and_decrement_bids as double) as submitted_increment_offers_and_decrement_bids__printed,
        cast(submitted_increment_offers_and_decrement_bids_rate as double) as submitted_increment_offers_and_decrement_bids_rate__printed,
        {{ lacks_any('absent_columns', ['sch2tp_blocks.submitted_increment_offers_and_decrement_bids_dollars', 'sch2tp_blocks.submitted_increment_offers_and_decrement_bids', 'sch2tp_blocks.submitted_increment_offers_and_decrement_bids_rate']) }} as submitted_increment_offers_and_decrement_bids_dollars__is_unchecked,
        cast(submitted_increment_offers_and_decrement_bids_dollars as double) as submitted_increment_offers_and_decrement_bids_dollars__printed,
        cast(cleared_increment_offers_and_decrement_bids as double) as cleared_increment_offers_and_decrement_bids__printed,
        cast(cleared_increment_offers_and_decrement_bids_rate as double) as cleared_increment_offers_and_decrement_bids_rate__printed,
        {{ lacks_any('absent_columns', ['sch2tp_blocks.cleared_increment_offers_and_decrement_bids_dollars', 'sch2tp_blocks.cleared_increment_offers_and_decrement_bids', 'sch2tp_blocks.cleared_increment_offers_and_decrement_bids_rate']) }} as cleared_increment_offers_and_decrement_bids_dollars__is_unchecked,
        cast(cleared_increment_offers_and_decrement_bids_dollars as double) as cleared_increment_offers_and_decrement_bids_dollars__printed,
        cast(submitted_ftr_auction_bids as double) as submitted_ftr_auction_bids__printed,
        cast(submitted_ftr_auction_bids_rate as double) as submitted_ftr_auction_bids_rate__printed,
        {{ lacks_any('absent_columns', ['sch2tp_blocks.submitted_ftr_auction_bids_dollars', 'sch2tp_blocks.submitted_ftr_auction_bids', 'sch2tp_blocks.submitted_ftr_auction_bids_rate']) }} as submitted_ftr_auction_bids_dollars__is_unchecked,
        cast(submitted_ftr_auction_bids_dollars as double) as submitted_ftr_auction_bids_dollars__printed,
        cast(cleared_ftr_auction_bids as double) as cleared_ftr_auction_bids__printed,
        cast(cleared_ftr_auction_bids_rate as double) as cleared_ftr_auction_bids_rate__printed,
        {{ lacks_any('absent_columns', ['sch2tp_blocks.cleared_ftr_auction_bids_dollars', 'sch2tp_blocks.cleared_ftr_auction_bids', 'sch2tp_blocks.cleared_ftr_auction_bids_rate']) }} as cleared_ftr_auction_bids_dollars__is_unchecked,
        cast(cleared_ftr_auction_bids_dollars as double) as cleared_ftr_auction_bids_dollars__printed
    from {{ ref('fct_sch2tp_blocks') }}
    where {{ is_to_be_shadowed('version_id') }}
),

sch2tp_blocks__rows as (
    select
        held.*,
        printed.*
    from sch2tp_blocks__held as held
    inner join sch2tp_blocks__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

sch2tp_blocks__stage_1 as (
    select
        *,
        coalesce(energy_transaction_units__held, energy_transaction_units__printed) as energy_transaction_units__now,
        coalesce(energy_transaction_units_rate__held,
            energy_transaction_units_rate__printed) as energy_transaction_units_rate__now,
        coalesce(volumetric_measures__held, volumetric_measures__printed) as volumetric_measures__now,
        coalesce(volumetric_measures_rate__held, volumetric_measures_rate__printed) as volumetric_measures_rate__now,
        coalesce(submitted_increment_offers_and_decrement_bids__held,
            submitted_increment_offers_and_decrement_bids__printed) as submitted_increment_offers_and_decrement_bids__now,
        coalesce(submitted_increment_offers_and_decrement_bids_rate__held,
            submitted_increment_offers_and_decrement_bids_rate__printed) as submitted_increment_offers_and_decrement_bids_rate__now,
        coalesce(cleared_increment_offers_and_decrement_bids__held,
            cleared_increment_offers_and_decrement_bids__printed) as cleared_increment_offers_and_decrement_bids__now,
        coalesce(cleared_increment_offers_and_decrement_bids_rate__held,
            cleared_increment_offers_and_decrement_bids_rate__printed) as cleared_increment_offers_and_decrement_bids_rate__now,
        coalesce(submitted_ftr_auction_bids__held,
            submitted_ftr_auction_bids__printed) as submitted_ftr_auction_bids__now,
        coalesce(submitted_ftr_auction_bids_rate__held,
            submitted_ftr_auction_bids_rate__printed) as submitted_ftr_auction_bids_rate__now,
        coalesce(cleared_ftr_auction_bids__held, cleared_ftr_auction_bids__printed) as cleared_ftr_auction_bids__now,
        coalesce(cleared_ftr_auction_bids_rate__held,
            cleared_ftr_auction_bids_rate__printed) as cleared_ftr_auction_bids_rate__now
    from sch2tp_blocks__rows
),

sch2tp_blocks__stage_2 as (
    select
        *,
        coalesce(energy_transaction_units_dollars__held, case
            when not energy_transaction_units_dollars__is_unchecked
                then cast(energy_transaction_units__now as double)
                * cast(energy_transaction_units_rate__now as double)
        end, case
            when energy_transaction_units__held is null and energy_transaction_units_rate__held is null
                then energy_transaction_units_dollars__printed
        end) as energy_transaction_units_dollars__now,
        coalesce(volumetric_measures_dollars__held, case
            when not volumetric_measures_dollars__is_unchecked then cast(volumetric_measures__now as double)
                * cast(volumetric_measures_rate__now as double)
        end, case
            when volumetric_measures__held is null and volumetric_measures_rate__held is null
                then volumetric_measures_dollars__printed
        end) as volumetric_measures_dollars__now,
        coalesce(submitted_increment_offers_and_decrement_bids_dollars__held, case
            when not submitted_increment_offers_and_decrement_bids_dollars__is_unchecked
                then cast(submitted_increment_offers_and_decrement_bids__now as double)
                * cast(submitted_increment_offers_and_decrement_bids_rate__now as double)
        end, case
            when submitted_increment_offers_and_decrement_bids__held is null
                and submitted_increment_offers_and_decrement_bids_rate__held is null
                then submitted_increment_offers_and_decrement_bids_dollars__printed
        end) as submitted_increment_offers_and_decrement_bids_dollars__now,
        coalesce(cleared_increment_offers_and_decrement_bids_dollars__held, case
            when not cleared_increment_offers_and_decrement_bids_dollars__is_unchecked
                then cast(cleared_increment_offers_and_decrement_bids__now as double)
                * cast(cleared_increment_offers_and_decrement_bids_rate__now as double)
        end, case
            when cleared_increment_offers_and_decrement_bids__held is null
                and cleared_increment_offers_and_decrement_bids_rate__held is null
                then cleared_increment_offers_and_decrement_bids_dollars__printed
        end) as cleared_increment_offers_and_decrement_bids_dollars__now,
        coalesce(submitted_ftr_auction_bids_dollars__held, case
            when not submitted_ftr_auction_bids_dollars__is_unchecked
                then cast(submitted_ftr_auction_bids__now as double)
                * cast(submitted_ftr_auction_bids_rate__now as double)
        end, case
            when submitted_ftr_auction_bids__held is null and submitted_ftr_auction_bids_rate__held is null
                then submitted_ftr_auction_bids_dollars__printed
        end) as submitted_ftr_auction_bids_dollars__now,
        coalesce(cleared_ftr_auction_bids_dollars__held, case
            when not cleared_ftr_auction_bids_dollars__is_unchecked
                then cast(cleared_ftr_auction_bids__now as double)
                * cast(cleared_ftr_auction_bids_rate__now as double)
        end, case
            when cleared_ftr_auction_bids__held is null and cleared_ftr_auction_bids_rate__held is null
                then cleared_ftr_auction_bids_dollars__printed
        end) as cleared_ftr_auction_bids_dollars__now
    from sch2tp_blocks__stage_1
),

sch2tp_blocks__amounts as (
    select
        wide.*,
        numbers.item__number
    from sch2tp_blocks__stage_2 as wide
    cross join (
        values
        (1),  -- Energy Transaction Units Dollars
        (2),  -- Volumetric Measures Dollars
        (3),  -- Submitted Increment Offers and Decrement Bids Dollars
        (4),  -- Cleared Increment Offers and Decrement Bids Dollars
        (5),  -- Submitted FTR Auction Bids Dollars
        (6)  -- Cleared FTR Auction Bids Dollars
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
        when 1 then energy_transaction_units_dollars__line_item
        when 2 then volumetric_measures_dollars__line_item
        when 3 then submitted_increment_offers_and_decrement_bids_dollars__line_item
        when 4 then cleared_increment_offers_and_decrement_bids_dollars__line_item
        when 5 then submitted_ftr_auction_bids_dollars__line_item
        when 6 then cleared_ftr_auction_bids_dollars__line_item
    end as line_item,
    case item__number
        when 1 then energy_transaction_units_dollars__hour_ending
        when 2 then volumetric_measures_dollars__hour_ending
        when 3 then submitted_increment_offers_and_decrement_bids_dollars__hour_ending
        when 4 then cleared_increment_offers_and_decrement_bids_dollars__hour_ending
        when 5 then submitted_ftr_auction_bids_dollars__hour_ending
        when 6 then cleared_ftr_auction_bids_dollars__hour_ending
    end as hour_ending,
    case item__number
        when 1 then energy_transaction_units_dollars__entity_id
        when 2 then volumetric_measures_dollars__entity_id
        when 3 then submitted_increment_offers_and_decrement_bids_dollars__entity_id
        when 4 then cleared_increment_offers_and_decrement_bids_dollars__entity_id
        when 5 then submitted_ftr_auction_bids_dollars__entity_id
        when 6 then cleared_ftr_auction_bids_dollars__entity_id
    end as entity_id,
    case item__number
        when 1 then 'Energy Transaction Units Dollars'
        when 2 then 'Volumetric Measures Dollars'
        when 3 then 'Submitted Increment Offers and Decrement Bids Dollars'
        when 4 then 'Cleared Increment Offers and Decrement Bids Dollars'
        when 5 then 'Submitted FTR Auction Bids Dollars'
        when 6 then 'Cleared FTR Auction Bids Dollars'
    end as amount_column,
    -1 as printed_sign,
    false as sums_details,
    case item__number
        when 1 then {{ within_range("energy_transaction_units_dollars__now") }}
        when 2 then {{ within_range("volumetric_measures_dollars__now") }}
        when 3 then {{ within_range("submitted_increment_offers_and_decrement_bids_dollars__now") }}
        when 4 then {{ within_range("cleared_increment_offers_and_decrement_bids_dollars__now") }}
        when 5 then {{ within_range("submitted_ftr_auction_bids_dollars__now") }}
        when 6 then {{ within_range("cleared_ftr_auction_bids_dollars__now") }}
    end as amount
from sch2tp_blocks__amounts
where case item__number
    when 1 then wrong_column in ('Energy Transaction Units', 'Energy Transaction Units Rate',
        'Energy Transaction Units Dollars')
    when 2 then wrong_column in ('Volumetric Measures', 'Volumetric Measures Rate',
        'Volumetric Measures Dollars')
    when 3 then wrong_column in ('Submitted Increment Offers and Decrement Bids',
        'Submitted Increment Offers and Decrement Bids Rate',
        'Submitted Increment Offers and Decrement Bids Dollars')
    when 4 then wrong_column in ('Cleared Increment Offers and Decrement Bids',
        'Cleared Increment Offers and Decrement Bids Rate',
        'Cleared Increment Offers and Decrement Bids Dollars')
    when 5 then wrong_column in ('Submitted FTR Auction Bids', 'Submitted FTR Auction Bids Rate',
        'Submitted FTR Auction Bids Dollars')
    when 6 then wrong_column in ('Cleared FTR Auction Bids', 'Cleared FTR Auction Bids Rate',
        'Cleared FTR Auction Bids Dollars')
end
