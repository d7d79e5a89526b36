-- Generated from the report file of TR_SCH2TP. Do not edit it.
-- Cleared FTR Auction Bids Dollars = Cleared FTR Auction Bids × Cleared FTR Auction Bids Rate. This rule is
-- inferred from a sample file. The ISO does not document it.
-- depends_on: {{ ref('fct_sch2tp_subaccounts') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'sample',
    'description': "Cleared FTR Auction Bids Dollars = Cleared FTR Auction Bids × Cleared FTR Auction Bids Rate. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_sch2tp_subaccounts'}},
    'report': 'TR_SCH2TP',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_sch2tp_subaccount_cleared_ftr_bids') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('sch2tp_subaccount_cleared_ftr_bids', 'audit_tr_sch2tp') }}
