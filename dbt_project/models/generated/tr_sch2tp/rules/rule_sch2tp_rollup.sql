-- Generated from the report file of TR_SCH2TP. Do not edit it.
-- The subaccounts sum to the customer's row in: Energy Transaction Units; Energy Transaction Units Dollars;
-- Volumetric Measures; Volumetric Measures Dollars; Submitted Increment Offers and Decrement Bids; Submitted
-- Increment Offers and Decrement Bids Dollars; Cleared Increment Offers and Decrement Bids; Cleared Increment
-- Offers and Decrement Bids Dollars; Submitted FTR Auction Bids; Submitted FTR Auction Bids Dollars; Cleared
-- FTR Auction Bids; Cleared FTR Auction Bids Dollars; Total ISO Schedule 2 Charges.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        {{ quoted("block") }},
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        min(absent_columns) as absent_columns,
        count(*) as split_rows,
        case
            when count(energy_transaction_units) = count(*) then sum(energy_transaction_units)
        end as split_energy_transaction_units,
        case
            when count(energy_transaction_units_dollars) = count(*) then sum(energy_transaction_units_dollars)
        end as split_energy_transaction_units_dollars,
        case
            when count(volumetric_measures) = count(*) then sum(volumetric_measures)
        end as split_volumetric_measures,
        case
            when count(volumetric_measures_dollars) = count(*) then sum(volumetric_measures_dollars)
        end as split_volumetric_measures_dollars,
        case
            when count(submitted_increment_offers_and_decrement_bids) = count(*)
                then sum(submitted_increment_offers_and_decrement_bids)
        end as split_submitted_increment_offers_and_decrement_bids,
        case
            when count(submitted_increment_offers_and_decrement_bids_dollars) = count(*)
                then sum(submitted_increment_offers_and_decrement_bids_dollars)
        end as split_submitted_increment_offers_and_decrement_bids_dollars,
        case
            when count(cleared_increment_offers_and_decrement_bids) = count(*)
                then sum(cleared_increment_offers_and_decrement_bids)
        end as split_cleared_increment_offers_and_decrement_bids,
        case
            when count(cleared_increment_offers_and_decrement_bids_dollars) = count(*)
                then sum(cleared_increment_offers_and_decrement_bids_dollars)
        end as split_cleared_increment_offers_and_decrement_bids_dollars,
        case
            when count(submitted_ftr_auction_bids) = count(*) then sum(submitted_ftr_auction_bids)
        end as split_submitted_ftr_auction_bids,
        case
            when count(submitted_ftr_auction_bids_dollars) = count(*) then sum(submitted_ftr_auction_bids_dollars)
        end as split_submitted_ftr_auction_bids_dollars,
        case
            when count(cleared_ftr_auction_bids) = count(*) then sum(cleared_ftr_auction_bids)
        end as split_cleared_ftr_auction_bids,
        case
            when count(cleared_ftr_auction_bids_dollars) = count(*) then sum(cleared_ftr_auction_bids_dollars)
        end as split_cleared_ftr_auction_bids_dollars,
        case
            when count(total_iso_schedule_2_charges) = count(*) then sum(total_iso_schedule_2_charges)
        end as split_total_iso_schedule_2_charges
    from {{ ref('fct_sch2tp_subaccounts') }}
    where version_id > {{ judged_through('audit_tr_sch2tp') }}
    group by version_id, {{ quoted("block") }}
),

customer as (
    select *
    from {{ ref('fct_sch2tp_blocks') }}
    where version_id > {{ judged_through('audit_tr_sch2tp') }} and version_id in (select split.version_id
        from split)
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        customer.energy_transaction_units,
        customer.energy_transaction_units_dollars,
        customer.volumetric_measures,
        customer.volumetric_measures_dollars,
        customer.submitted_increment_offers_and_decrement_bids,
        customer.submitted_increment_offers_and_decrement_bids_dollars,
        customer.cleared_increment_offers_and_decrement_bids,
        customer.cleared_increment_offers_and_decrement_bids_dollars,
        customer.submitted_ftr_auction_bids,
        customer.submitted_ftr_auction_bids_dollars,
        customer.cleared_ftr_auction_bids,
        customer.cleared_ftr_auction_bids_dollars,
        customer.total_iso_schedule_2_charges,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.{{ quoted("block") }}, split.{{ quoted("block") }}) as {{ quoted("block") }},
        split.split_rows,
        split.split_energy_transaction_units,
        split.split_energy_transaction_units_dollars,
        split.split_volumetric_measures,
        split.split_volumetric_measures_dollars,
        split.split_submitted_increment_offers_and_decrement_bids,
        split.split_submitted_increment_offers_and_decrement_bids_dollars,
        split.split_cleared_increment_offers_and_decrement_bids,
        split.split_cleared_increment_offers_and_decrement_bids_dollars,
        split.split_submitted_ftr_auction_bids,
        split.split_submitted_ftr_auction_bids_dollars,
        split.split_cleared_ftr_auction_bids,
        split.split_cleared_ftr_auction_bids_dollars,
        split.split_total_iso_schedule_2_charges,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id and customer.{{ quoted("block") }} = split.{{ quoted("block") }}
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from paired as wide
    cross join (
        values
        (1),  -- Energy Transaction Units
        (2),  -- Energy Transaction Units Dollars
        (3),  -- Volumetric Measures
        (4),  -- Volumetric Measures Dollars
        (5),  -- Submitted Increment Offers and Decrement Bids
        (6),  -- Submitted Increment Offers and Decrement Bids Dollars
        (7),  -- Cleared Increment Offers and Decrement Bids
        (8),  -- Cleared Increment Offers and Decrement Bids Dollars
        (9),  -- Submitted FTR Auction Bids
        (10),  -- Submitted FTR Auction Bids Dollars
        (11),  -- Cleared FTR Auction Bids
        (12),  -- Cleared FTR Auction Bids Dollars
        (13)  -- Total ISO Schedule 2 Charges
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(energy_transaction_units as double)
            when 2 then cast(energy_transaction_units_dollars as double)
            when 3 then cast(volumetric_measures as double)
            when 4 then cast(volumetric_measures_dollars as double)
            when 5 then cast(submitted_increment_offers_and_decrement_bids as double)
            when 6 then cast(submitted_increment_offers_and_decrement_bids_dollars as double)
            when 7 then cast(cleared_increment_offers_and_decrement_bids as double)
            when 8 then cast(cleared_increment_offers_and_decrement_bids_dollars as double)
            when 9 then cast(submitted_ftr_auction_bids as double)
            when 10 then cast(submitted_ftr_auction_bids_dollars as double)
            when 11 then cast(cleared_ftr_auction_bids as double)
            when 12 then cast(cleared_ftr_auction_bids_dollars as double)
            when 13 then cast(total_iso_schedule_2_charges as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_energy_transaction_units is not null or (split_rows is null
                    and energy_transaction_units is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.energy_transaction_units', 'sch2tp_subaccounts.energy_transaction_units']) }}
                    then coalesce(cast(split_energy_transaction_units as double), 0)
            end
            when 2 then case
                when (split_energy_transaction_units_dollars is not null or (split_rows is null
                    and energy_transaction_units_dollars is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.energy_transaction_units_dollars', 'sch2tp_subaccounts.energy_transaction_units_dollars']) }}
                    then coalesce(cast(split_energy_transaction_units_dollars as double), 0)
            end
            when 3 then case
                when (split_volumetric_measures is not null or (split_rows is null
                    and volumetric_measures is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.volumetric_measures', 'sch2tp_subaccounts.volumetric_measures']) }}
                    then coalesce(cast(split_volumetric_measures as double), 0)
            end
            when 4 then case
                when (split_volumetric_measures_dollars is not null or (split_rows is null
                    and volumetric_measures_dollars is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.volumetric_measures_dollars', 'sch2tp_subaccounts.volumetric_measures_dollars']) }}
                    then coalesce(cast(split_volumetric_measures_dollars as double), 0)
            end
            when 5 then case
                when (split_submitted_increment_offers_and_decrement_bids is not null or (split_rows is null
                    and submitted_increment_offers_and_decrement_bids is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.submitted_increment_offers_and_decrement_bids', 'sch2tp_subaccounts.submitted_increment_offers_and_decrement_bids']) }}
                    then coalesce(cast(split_submitted_increment_offers_and_decrement_bids as double), 0)
            end
            when 6 then case
                when (split_submitted_increment_offers_and_decrement_bids_dollars is not null or (split_rows is null
                    and submitted_increment_offers_and_decrement_bids_dollars is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.submitted_increment_offers_and_decrement_bids_dollars', 'sch2tp_subaccounts.submitted_increment_offers_and_decrement_bids_dollars']) }}
                    then coalesce(cast(split_submitted_increment_offers_and_decrement_bids_dollars as double), 0)
            end
            when 7 then case
                when (split_cleared_increment_offers_and_decrement_bids is not null or (split_rows is null
                    and cleared_increment_offers_and_decrement_bids is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.cleared_increment_offers_and_decrement_bids', 'sch2tp_subaccounts.cleared_increment_offers_and_decrement_bids']) }}
                    then coalesce(cast(split_cleared_increment_offers_and_decrement_bids as double), 0)
            end
            when 8 then case
                when (split_cleared_increment_offers_and_decrement_bids_dollars is not null or (split_rows is null
                    and cleared_increment_offers_and_decrement_bids_dollars is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.cleared_increment_offers_and_decrement_bids_dollars', 'sch2tp_subaccounts.cleared_increment_offers_and_decrement_bids_dollars']) }}
                    then coalesce(cast(split_cleared_increment_offers_and_decrement_bids_dollars as double), 0)
            end
            when 9 then case
                when (split_submitted_ftr_auction_bids is not null or (split_rows is null
                    and submitted_ftr_auction_bids is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.submitted_ftr_auction_bids', 'sch2tp_subaccounts.submitted_ftr_auction_bids']) }}
                    then coalesce(cast(split_submitted_ftr_auction_bids as double), 0)
            end
            when 10 then case
                when (split_submitted_ftr_auction_bids_dollars is not null or (split_rows is null
                    and submitted_ftr_auction_bids_dollars is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.submitted_ftr_auction_bids_dollars', 'sch2tp_subaccounts.submitted_ftr_auction_bids_dollars']) }}
                    then coalesce(cast(split_submitted_ftr_auction_bids_dollars as double), 0)
            end
            when 11 then case
                when (split_cleared_ftr_auction_bids is not null or (split_rows is null
                    and cleared_ftr_auction_bids is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.cleared_ftr_auction_bids', 'sch2tp_subaccounts.cleared_ftr_auction_bids']) }}
                    then coalesce(cast(split_cleared_ftr_auction_bids as double), 0)
            end
            when 12 then case
                when (split_cleared_ftr_auction_bids_dollars is not null or (split_rows is null
                    and cleared_ftr_auction_bids_dollars is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.cleared_ftr_auction_bids_dollars', 'sch2tp_subaccounts.cleared_ftr_auction_bids_dollars']) }}
                    then coalesce(cast(split_cleared_ftr_auction_bids_dollars as double), 0)
            end
            when 13 then case
                when (split_total_iso_schedule_2_charges is not null or (split_rows is null
                    and total_iso_schedule_2_charges is not null))
                    and not {{ lacks_any('absent_columns', ['sch2tp_blocks.total_iso_schedule_2_charges', 'sch2tp_subaccounts.total_iso_schedule_2_charges']) }}
                    then coalesce(cast(split_total_iso_schedule_2_charges as double), 0)
            end
        end as expected,
        case column_number
            when 1 then 0
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 3 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 4 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 5 then 0
            when 6 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 7 then 0
            when 8 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 9 then 0
            when 10 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 11 then 0
            when 12 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 13 then cast(1 + coalesce(split_rows, 0) as double) * 0.03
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
    'sch2tp_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Energy Transaction Units'
        when 2 then 'Energy Transaction Units Dollars'
        when 3 then 'Volumetric Measures'
        when 4 then 'Volumetric Measures Dollars'
        when 5 then 'Submitted Increment Offers and Decrement Bids'
        when 6 then 'Submitted Increment Offers and Decrement Bids Dollars'
        when 7 then 'Cleared Increment Offers and Decrement Bids'
        when 8 then 'Cleared Increment Offers and Decrement Bids Dollars'
        when 9 then 'Submitted FTR Auction Bids'
        when 10 then 'Submitted FTR Auction Bids Dollars'
        when 11 then 'Cleared FTR Auction Bids'
        when 12 then 'Cleared FTR Auction Bids Dollars'
        when 13 then 'Total ISO Schedule 2 Charges'
    end as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    {{ quoted("block") }} as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'sch2tp_blocks', coalesce({{ quoted("block") }}, ''))
    end as row_key,
    case column_number
        when 1 then false
        when 2 then true
        when 3 then false
        when 4 then true
        when 5 then false
        when 6 then true
        when 7 then false
        when 8 then true
        when 9 then false
        when 10 then true
        when 11 then false
        when 12 then true
        when 13 then true
    end as is_dollars,
    case column_number
        when 1 then cast(energy_transaction_units as decimal(30, 9))
        when 2 then cast(energy_transaction_units_dollars as decimal(30, 9))
        when 3 then cast(volumetric_measures as decimal(30, 9))
        when 4 then cast(volumetric_measures_dollars as decimal(30, 9))
        when 5 then cast(submitted_increment_offers_and_decrement_bids as decimal(30, 9))
        when 6 then cast(submitted_increment_offers_and_decrement_bids_dollars as decimal(30, 9))
        when 7 then cast(cleared_increment_offers_and_decrement_bids as decimal(30, 9))
        when 8 then cast(cleared_increment_offers_and_decrement_bids_dollars as decimal(30, 9))
        when 9 then cast(submitted_ftr_auction_bids as decimal(30, 9))
        when 10 then cast(submitted_ftr_auction_bids_dollars as decimal(30, 9))
        when 11 then cast(cleared_ftr_auction_bids as decimal(30, 9))
        when 12 then cast(cleared_ftr_auction_bids_dollars as decimal(30, 9))
        when 13 then cast(total_iso_schedule_2_charges as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_energy_transaction_units, 0) as string), 'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_energy_transaction_units_dollars, 0) as string), 'null') || '}'
            when 3 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_volumetric_measures,
                0) as string), 'null') || '}'
            when 4 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_volumetric_measures_dollars, 0) as string), 'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_submitted_increment_offers_and_decrement_bids, 0) as string),
                'null') || '}'
            when 6 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_submitted_increment_offers_and_decrement_bids_dollars,
                0) as string), 'null') || '}'
            when 7 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_cleared_increment_offers_and_decrement_bids, 0) as string),
                'null') || '}'
            when 8 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_cleared_increment_offers_and_decrement_bids_dollars,
                0) as string), 'null') || '}'
            when 9 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_submitted_ftr_auction_bids, 0) as string), 'null') || '}'
            when 10 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_submitted_ftr_auction_bids_dollars, 0) as string), 'null')
                || '}'
            when 11 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_cleared_ftr_auction_bids, 0) as string), 'null') || '}'
            when 12 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_cleared_ftr_auction_bids_dollars, 0) as string), 'null') || '}'
            when 13 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_total_iso_schedule_2_charges, 0) as string), 'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
