-- Generated from the report file of SR_DALOCSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Day Ahead Cleared Generation; Day Ahead Cleared Increments;
-- Day Ahead Cleared Imports; Day Ahead Generation Obligation; Day Ahead Cleared Demand Bids; Day Ahead Cleared
-- Decrements; Day Ahead Cleared Exports; Day Ahead Load Obligation; Day Ahead Internal Bilateral For
-- Purchases; Day Ahead Internal Bilateral For Sales; Day Ahead Adjusted Load Obligation; Day Ahead Adjusted
-- Net Interchange; Day Ahead Energy Charge / Credit; Day Ahead Congestion Charge / Credit; Day Ahead Loss
-- Charge / Credit; Day Ahead Cleared Asset Related Demand Bids; Day Ahead Load Obligation For Charge
-- Allocation; Day Ahead Demand Reduction; Day Ahead Demand Reduction Obligation; Day Ahead Cleared SODERA
-- Load; Day Ahead Cleared SODERA Generation. This rule is inferred from a sample file. The ISO does not
-- document it.
-- depends_on: {{ ref('fct_dalocsum_locations') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'sample',
    'description': "The subaccounts sum to the customer's row in: Day Ahead Cleared Generation; Day Ahead Cleared Increments; Day Ahead Cleared Imports; Day Ahead Generation Obligation; Day Ahead Cleared Demand Bids; Day Ahead Cleared Decrements; Day Ahead Cleared Exports; Day Ahead Load Obligation; Day Ahead Internal Bilateral For Purchases; Day Ahead Internal Bilateral For Sales; Day Ahead Adjusted Load Obligation; Day Ahead Adjusted Net Interchange; Day Ahead Energy Charge / Credit; Day Ahead Congestion Charge / Credit; Day Ahead Loss Charge / Credit; Day Ahead Cleared Asset Related Demand Bids; Day Ahead Load Obligation For Charge Allocation; Day Ahead Demand Reduction; Day Ahead Demand Reduction Obligation; Day Ahead Cleared SODERA Load; Day Ahead Cleared SODERA Generation. This rule is inferred from a sample file. The ISO does not document it.",
    'dagster': {'ref': {'name': 'fct_dalocsum_locations'}},
    'report': 'SR_DALOCSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_dalocsum_rollup') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('dalocsum_rollup', 'audit_sr_dalocsum') }}
