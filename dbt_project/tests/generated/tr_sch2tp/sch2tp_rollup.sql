-- Generated from the report file of TR_SCH2TP. Do not edit it.
-- The subaccounts sum to the customer's row in: Energy Transaction Units; Energy Transaction Units Dollars;
-- Volumetric Measures; Volumetric Measures Dollars; Submitted Increment Offers and Decrement Bids; Submitted
-- Increment Offers and Decrement Bids Dollars; Cleared Increment Offers and Decrement Bids; Cleared Increment
-- Offers and Decrement Bids Dollars; Submitted FTR Auction Bids; Submitted FTR Auction Bids Dollars; Cleared
-- FTR Auction Bids; Cleared FTR Auction Bids Dollars; Total ISO Schedule 2 Charges. This rule is inferred from
-- a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_sch2tp_blocks') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'sample',
    'description': "The subaccounts sum to the customer's row in: Energy Transaction Units; Energy Transaction Units Dollars; Volumetric Measures; Volumetric Measures Dollars; Submitted Increment Offers and Decrement Bids; Submitted Increment Offers and Decrement Bids Dollars; Cleared Increment Offers and Decrement Bids; Cleared Increment Offers and Decrement Bids Dollars; Submitted FTR Auction Bids; Submitted FTR Auction Bids Dollars; Cleared FTR Auction Bids; Cleared FTR Auction Bids Dollars; Total ISO Schedule 2 Charges. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_sch2tp_blocks'}},
    'report': 'TR_SCH2TP',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_sch2tp_rollup') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('sch2tp_rollup', 'audit_tr_sch2tp') }}
