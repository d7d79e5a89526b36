-- Generated from the report file of TR_SCH2TP. Do not edit it.
-- Cleared FTR Auction Bids Dollars = Cleared FTR Auction Bids × Cleared FTR Auction Bids Rate.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        {{ quoted("block") }},
        cleared_ftr_auction_bids_dollars as cleared_ftr_auction_bids_dollars_printed,
        cleared_ftr_auction_bids as cleared_ftr_auction_bids_printed,
        cast(cleared_ftr_auction_bids as double) as cleared_ftr_auction_bids,
        cleared_ftr_auction_bids_rate as cleared_ftr_auction_bids_rate_printed,
        cast(cleared_ftr_auction_bids_rate as double) as cleared_ftr_auction_bids_rate,
        {{ lacks_any('absent_columns', ['sch2tp_blocks.cleared_ftr_auction_bids_dollars', 'sch2tp_blocks.cleared_ftr_auction_bids', 'sch2tp_blocks.cleared_ftr_auction_bids_rate']) }} as cleared_ftr_auction_bids_dollars_is_not_checkable
    from {{ ref('fct_sch2tp_blocks') }}
    where version_id > {{ judged_through('audit_tr_sch2tp') }}
),

compared as (
    select
        *,
        cast(cleared_ftr_auction_bids_dollars_printed as double) as reported,
        case
            when not cleared_ftr_auction_bids_dollars_is_not_checkable then cleared_ftr_auction_bids
                * cleared_ftr_auction_bids_rate
        end as expected,
        0.005 as tolerance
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
    'sch2tp_cleared_ftr_bids' as rule,
    fails,
    'Cleared FTR Auction Bids Dollars' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    {{ quoted("block") }} as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'sch2tp_blocks', coalesce({{ quoted("block") }}, ''))
    end as row_key,
    true as is_dollars,
    cast(cleared_ftr_auction_bids_dollars_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    -{{ to_the_cent("cleared_ftr_auction_bids_dollars_printed") }} as billed,
    case when fails then '[Cleared FTR Auction Bids] * [Cleared FTR Auction Bids Rate]' end as formula,
    case
        when fails then '{' || '"Cleared FTR Auction Bids": '
            || coalesce(cast(cleared_ftr_auction_bids_printed as string), 'null')
            || ', "Cleared FTR Auction Bids Rate": '
            || coalesce(cast(cleared_ftr_auction_bids_rate_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
