-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Revenue Metered Generation; Scheduled Imports; Real Time
-- Generation Obligation; Revenue Metered Load; Scheduled Exports; Internal Bilateral For Load; Real Time Load
-- Obligation; Real Time Internal Bilateral For Market Purchases; Real Time Internal Bilateral For Market
-- Sales; Real Time Adjusted Load Obligation; Real Time Adjusted Net Interchange; Adjusted Net Interchange
-- Deviation; Real Time Energy Charge/Credit; Real Time Congestion Charge/Credit; Real Time Loss Charge/Credit;
-- Real Time Internal Bilateral For Market Purchases Impacting MLRLO; Real Time Internal Bilateral For Market
-- Sales Impacting MLRLO; Marginal Loss Revenue Load Obligation (MLRLO); Real Time Generation Obligation For
-- Charge Allocation; Real Time Load Obligation For Charge Allocation; Real Time Adjusted Net Interchange For
-- Charge Allocation; Real Time Demand Reduction Obligation; Real Time Load Obligation for Demand Reduction
-- Allocation; Demand Reduction Obligation Deviation; Real Time Demand Reduction Credit; Real Time Demand
-- Reduction Charge; Real Time SATOA Obligation. This rule is inferred from a sample file. The ISO does not
-- document it.
-- depends_on: {{ ref('fct_rtlocsum_locations') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'sample',
    'description': "The subaccounts sum to the customer's row in: Revenue Metered Generation; Scheduled Imports; Real Time Generation Obligation; Revenue Metered Load; Scheduled Exports; Internal Bilateral For Load; Real Time Load Obligation; Real Time Internal Bilateral For Market Purchases; Real Time Internal Bilateral For Market Sales; Real Time Adjusted Load Obligation; Real Time Adjusted Net Interchange; Adjusted Net Interchange Deviation; Real Time Energy Charge/Credit; Real Time Congestion Charge/Credit; Real Time Loss Charge/Credit; Real Time Internal Bilateral For Market Purchases Impacting MLRLO; Real Time Internal Bilateral For Market Sales Impacting MLRLO; Marginal Loss Revenue Load Obligation (MLRLO); Real Time Generation Obligation For Charge Allocation; Real Time Load Obligation For Charge Allocation; Real Time Adjusted Net Interchange For Charge Allocation; Real Time Demand Reduction Obligation; Real Time Load Obligation for Demand Reduction Allocation; Demand Reduction Obligation Deviation; Real Time Demand Reduction Credit; Real Time Demand Reduction Charge; Real Time SATOA Obligation. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_rtlocsum_locations'}},
    'report': 'SR_RTLOCSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_rtlocsum_rollup') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('rtlocsum_rollup', 'audit_sr_rtlocsum') }}
