-- Generated from the report file of TR_SCH2TP. Do not edit it.
-- Total ISO Schedule 2 Charges = Energy Transaction Units Dollars + Volumetric Measures Dollars + Submitted
-- Increment Offers and Decrement Bids Dollars + Cleared Increment Offers and Decrement Bids Dollars +
-- Submitted FTR Auction Bids Dollars + Cleared FTR Auction Bids Dollars.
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
        total_iso_schedule_2_charges as total_iso_schedule_2_charges_printed,
        energy_transaction_units_dollars as energy_transaction_units_dollars_printed,
        cast(energy_transaction_units_dollars as double) as energy_transaction_units_dollars,
        volumetric_measures_dollars as volumetric_measures_dollars_printed,
        cast(volumetric_measures_dollars as double) as volumetric_measures_dollars,
        submitted_increment_offers_and_decrement_bids_dollars as submitted_increment_offers_and_decrement_bids_dollars_printed,
        cast(submitted_increment_offers_and_decrement_bids_dollars as double) as submitted_increment_offers_and_decrement_bids_dollars,
        cleared_increment_offers_and_decrement_bids_dollars as cleared_increment_offers_and_decrement_bids_dollars_printed,
        cast(cleared_increment_offers_and_decrement_bids_dollars as double) as cleared_increment_offers_and_decrement_bids_dollars,
        submitted_ftr_auction_bids_dollars as submitted_ftr_auction_bids_dollars_printed,
        cast(submitted_ftr_auction_bids_dollars as double) as submitted_ftr_auction_bids_dollars,
        cleared_ftr_auction_bids_dollars as cleared_ftr_auction_bids_dollars_printed,
        cast(cleared_ftr_auction_bids_dollars as double) as cleared_ftr_auction_bids_dollars,
        {{ lacks_any('absent_columns', ['sch2tp_subaccounts.total_iso_schedule_2_charges', 'sch2tp_subaccounts.energy_transaction_units_dollars', 'sch2tp_subaccounts.volumetric_measures_dollars', 'sch2tp_subaccounts.submitted_increment_offers_and_decrement_bids_dollars', 'sch2tp_subaccounts.cleared_increment_offers_and_decrement_bids_dollars', 'sch2tp_subaccounts.submitted_ftr_auction_bids_dollars', 'sch2tp_subaccounts.cleared_ftr_auction_bids_dollars']) }} as total_iso_schedule_2_charges_is_not_checkable
    from {{ ref('fct_sch2tp_subaccounts') }}
    where version_id > {{ judged_through('audit_tr_sch2tp') }}
),

compared as (
    select
        *,
        cast(total_iso_schedule_2_charges_printed as double) as reported,
        case
            when not total_iso_schedule_2_charges_is_not_checkable then energy_transaction_units_dollars
                + volumetric_measures_dollars + submitted_increment_offers_and_decrement_bids_dollars
                + cleared_increment_offers_and_decrement_bids_dollars + submitted_ftr_auction_bids_dollars
                + cleared_ftr_auction_bids_dollars
        end as expected,
        0.035 as tolerance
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
    'sch2tp_subaccount_total' as rule,
    fails,
    'Total ISO Schedule 2 Charges' as column_name,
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
    cast(total_iso_schedule_2_charges_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Energy Transaction Units Dollars] + [Volumetric Measures Dollars] + [Submitted Increment Offers and Decrement Bids Dollars] + [Cleared Increment Offers and Decrement Bids Dollars] + [Submitted FTR Auction Bids Dollars] + [Cleared FTR Auction Bids Dollars]'
    end as formula,
    case
        when fails then '{' || '"Energy Transaction Units Dollars": '
            || coalesce(cast(energy_transaction_units_dollars_printed as string), 'null')
            || ', "Volumetric Measures Dollars": '
            || coalesce(cast(volumetric_measures_dollars_printed as string), 'null')
            || ', "Submitted Increment Offers and Decrement Bids Dollars": '
            || coalesce(cast(submitted_increment_offers_and_decrement_bids_dollars_printed as string), 'null')
            || ', "Cleared Increment Offers and Decrement Bids Dollars": '
            || coalesce(cast(cleared_increment_offers_and_decrement_bids_dollars_printed as string), 'null')
            || ', "Submitted FTR Auction Bids Dollars": '
            || coalesce(cast(submitted_ftr_auction_bids_dollars_printed as string), 'null')
            || ', "Cleared FTR Auction Bids Dollars": '
            || coalesce(cast(cleared_ftr_auction_bids_dollars_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
