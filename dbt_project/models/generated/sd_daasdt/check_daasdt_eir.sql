-- Generated from the report file of SD_DAASDT. Do not edit it.
{%- set inputs = [
    'rt_load_obligation', 'rt_load_obligation_at_external_nodes', 'rt_dard_load_obligation_reduction',
    'pool_da_eir_credit', 'pool_fer_credit', 'pool_export_fer_charge', 'pool_eir_load', 'pool_da_eir_close_out_charge',
] %}

with figures as (
    select
        version_id, source_line, operating_date, hour_ending, fer_and_da_eir_charge, da_eir_close_out_credit,
        {{ as_doubles(inputs) }},
        {{ as_doubles(['pool_fer_and_da_eir_net_credits', 'eir_load']) }}
    from {{ ref('fct_daasdt_eir') }}
)

select
    version_id, source_line, operating_date, hour_ending,
    {{ as_printed(inputs) }},

    -- RT Load Obligation for DA EIR Charge Allocation = RT Load Obligation - RT Load Obligation at External Nodes -
    -- RT DARD Load Obligation Reduction.
    eir_load__printed as eir_load,
    rt_load_obligation - rt_load_obligation_at_external_nodes - rt_dard_load_obligation_reduction
        as eir_load_expected,
    0.002 as eir_load_tolerance,

    -- Pool FER & DA EIR Net Credits = Pool DA EIR Credit + Pool FER Credit + Pool Export FER Charge.
    pool_fer_and_da_eir_net_credits__printed as pool_fer_and_da_eir_net_credits,
    pool_da_eir_credit + pool_fer_credit + pool_export_fer_charge as pool_fer_and_da_eir_net_credits_expected,
    0.02 as pool_fer_and_da_eir_net_credits_tolerance,

    -- FER & DA EIR Charge = -Pool FER & DA EIR Net Credits × RT Load Obligation for DA EIR Charge Allocation / Pool
    -- RT Load Obligation for DA EIR Charge Allocation.
    fer_and_da_eir_charge,
    case
        when abs(pool_eir_load) > 0.0005 then -pool_fer_and_da_eir_net_credits * eir_load / pool_eir_load
        when pool_eir_load = 0 and -pool_fer_and_da_eir_net_credits * eir_load = 0 then 0
    end as fer_and_da_eir_charge_expected,
    case
        when abs(pool_eir_load) > 0.0005 then (abs(pool_fer_and_da_eir_net_credits) * 0.0005 + 0.005
            * (abs(eir_load) + 0.0005) + abs(-pool_fer_and_da_eir_net_credits * eir_load / pool_eir_load) * 0.0005)
            / (abs(pool_eir_load) - 0.0005)
        else 0
    end + 0.005 as fer_and_da_eir_charge_tolerance,
    pool_eir_load = 0 and -pool_fer_and_da_eir_net_credits * eir_load = 0
        as fer_and_da_eir_charge_is_zero_over_zero,

    -- DA EIR Close-Out Credit = -Pool DA EIR Close-Out Charge × RT Load Obligation for DA EIR Charge Allocation /
    -- Pool RT Load Obligation for DA EIR Charge Allocation.
    da_eir_close_out_credit,
    case
        when abs(pool_eir_load) > 0.0005 then -pool_da_eir_close_out_charge * eir_load / pool_eir_load
        when pool_eir_load = 0 and -pool_da_eir_close_out_charge * eir_load = 0 then 0
    end as da_eir_close_out_credit_expected,
    case
        when abs(pool_eir_load) > 0.0005 then (abs(pool_da_eir_close_out_charge) * 0.0005 + 0.005 * (abs(eir_load)
            + 0.0005) + abs(-pool_da_eir_close_out_charge * eir_load / pool_eir_load) * 0.0005)
            / (abs(pool_eir_load) - 0.0005)
        else 0
    end + 0.005 as da_eir_close_out_credit_tolerance,
    pool_eir_load = 0 and -pool_da_eir_close_out_charge * eir_load = 0 as da_eir_close_out_credit_is_zero_over_zero
from figures
