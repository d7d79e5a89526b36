-- Generated from the report file of TR_SCH2TP. Do not edit it.
-- Submitted FTR Auction Bids Dollars = Submitted FTR Auction Bids × Submitted FTR Auction Bids Rate.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        {{ quoted("block") }},
        submitted_ftr_auction_bids_dollars as submitted_ftr_auction_bids_dollars_printed,
        submitted_ftr_auction_bids as submitted_ftr_auction_bids_printed,
        cast(submitted_ftr_auction_bids as double) as submitted_ftr_auction_bids,
        submitted_ftr_auction_bids_rate as submitted_ftr_auction_bids_rate_printed,
        cast(submitted_ftr_auction_bids_rate as double) as submitted_ftr_auction_bids_rate,
        {{ lacks_any('absent_columns', ['sch2tp_blocks.submitted_ftr_auction_bids_dollars', 'sch2tp_blocks.submitted_ftr_auction_bids', 'sch2tp_blocks.submitted_ftr_auction_bids_rate']) }} as submitted_ftr_auction_bids_dollars_is_not_checkable
    from {{ ref('fct_sch2tp_blocks') }}
    where version_id > {{ judged_through('audit_tr_sch2tp') }}
),

compared as (
    select
        *,
        cast(submitted_ftr_auction_bids_dollars_printed as double) as reported,
        case
            when not submitted_ftr_auction_bids_dollars_is_not_checkable then submitted_ftr_auction_bids
                * submitted_ftr_auction_bids_rate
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
    'sch2tp_submitted_ftr_bids' as rule,
    fails,
    'Submitted FTR Auction Bids Dollars' as column_name,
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
    cast(submitted_ftr_auction_bids_dollars_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    -{{ to_the_cent("submitted_ftr_auction_bids_dollars_printed") }} as billed,
    case when fails then '[Submitted FTR Auction Bids] * [Submitted FTR Auction Bids Rate]' end as formula,
    case
        when fails then '{' || '"Submitted FTR Auction Bids": '
            || coalesce(cast(submitted_ftr_auction_bids_printed as string), 'null')
            || ', "Submitted FTR Auction Bids Rate": '
            || coalesce(cast(submitted_ftr_auction_bids_rate_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
