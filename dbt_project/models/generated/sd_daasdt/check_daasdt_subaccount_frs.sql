-- Generated from the report file of SD_DAASDT. Do not edit it.
{%- set inputs = [
    'rt_load_obligation', 'rt_external_node_load_obligation', 'rt_dard_load_obligation_reduction',
    'pool_da_tmsr_credit', 'pool_frs_load', 'pool_da_tmnsr_credit', 'pool_da_tmor_credit',
    'pool_da_tmsr_close_out_charge', 'pool_da_tmnsr_close_out_charge', 'pool_da_tmor_close_out_charge',
] %}

with figures as (
    select
        version_id, source_line, operating_date, subaccount_id, hour_ending, subaccount_name, da_tmsr_charge,
        da_tmnsr_charge, da_tmor_charge, da_tmsr_close_out_credit, da_tmnsr_close_out_credit,
        da_tmor_close_out_credit,
        {{ as_doubles(inputs) }},
        {{ as_doubles(['frs_load']) }}
    from {{ ref('fct_daasdt_subaccount_frs') }}
)

select
    version_id, source_line, operating_date, subaccount_id, hour_ending, subaccount_name,
    {{ as_printed(inputs) }},

    -- RT Load Obligation for FRS Charge Allocation = RT Load Obligation - RT External Node Load Obligation - RT DARD
    -- Load Obligation Reduction.
    frs_load__printed as frs_load,
    rt_load_obligation - rt_external_node_load_obligation - rt_dard_load_obligation_reduction as frs_load_expected,
    0.002 as frs_load_tolerance,

    -- DA TMSR Charge = -Pool DA TMSR Credit × RT Load Obligation for FRS Charge Allocation / Pool RT Load Obligation
    -- for FRS Charge Allocation.
    da_tmsr_charge,
    case
        when abs(pool_frs_load) > 0.0005 then -pool_da_tmsr_credit * frs_load / pool_frs_load
        when pool_frs_load = 0 and -pool_da_tmsr_credit * frs_load = 0 then 0
    end as da_tmsr_charge_expected,
    case
        when abs(pool_frs_load) > 0.0005 then (abs(pool_da_tmsr_credit) * 0.0005 + 0.005 * (abs(frs_load) + 0.0005)
            + abs(-pool_da_tmsr_credit * frs_load / pool_frs_load) * 0.0005) / (abs(pool_frs_load) - 0.0005)
        else 0
    end + 0.005 as da_tmsr_charge_tolerance,
    pool_frs_load = 0 and -pool_da_tmsr_credit * frs_load = 0 as da_tmsr_charge_is_zero_over_zero,

    -- DA TMNSR Charge = -Pool DA TMNSR Credit × RT Load Obligation for FRS Charge Allocation / Pool RT Load
    -- Obligation for FRS Charge Allocation.
    da_tmnsr_charge,
    case
        when abs(pool_frs_load) > 0.0005 then -pool_da_tmnsr_credit * frs_load / pool_frs_load
        when pool_frs_load = 0 and -pool_da_tmnsr_credit * frs_load = 0 then 0
    end as da_tmnsr_charge_expected,
    case
        when abs(pool_frs_load) > 0.0005 then (abs(pool_da_tmnsr_credit) * 0.0005 + 0.005 * (abs(frs_load)
            + 0.0005) + abs(-pool_da_tmnsr_credit * frs_load / pool_frs_load) * 0.0005) / (abs(pool_frs_load)
            - 0.0005)
        else 0
    end + 0.005 as da_tmnsr_charge_tolerance,
    pool_frs_load = 0 and -pool_da_tmnsr_credit * frs_load = 0 as da_tmnsr_charge_is_zero_over_zero,

    -- DA TMOR Charge = -Pool DA TMOR Credit × RT Load Obligation for FRS Charge Allocation / Pool RT Load Obligation
    -- for FRS Charge Allocation.
    da_tmor_charge,
    case
        when abs(pool_frs_load) > 0.0005 then -pool_da_tmor_credit * frs_load / pool_frs_load
        when pool_frs_load = 0 and -pool_da_tmor_credit * frs_load = 0 then 0
    end as da_tmor_charge_expected,
    case
        when abs(pool_frs_load) > 0.0005 then (abs(pool_da_tmor_credit) * 0.0005 + 0.005 * (abs(frs_load) + 0.0005)
            + abs(-pool_da_tmor_credit * frs_load / pool_frs_load) * 0.0005) / (abs(pool_frs_load) - 0.0005)
        else 0
    end + 0.005 as da_tmor_charge_tolerance,
    pool_frs_load = 0 and -pool_da_tmor_credit * frs_load = 0 as da_tmor_charge_is_zero_over_zero,

    -- DA TMSR Close-Out Credit = -Pool DA TMSR Close-Out Charge × RT Load Obligation for FRS Charge Allocation / Pool
    -- RT Load Obligation for FRS Charge Allocation.
    da_tmsr_close_out_credit,
    case
        when abs(pool_frs_load) > 0.0005 then -pool_da_tmsr_close_out_charge * frs_load / pool_frs_load
        when pool_frs_load = 0 and -pool_da_tmsr_close_out_charge * frs_load = 0 then 0
    end as da_tmsr_close_out_credit_expected,
    case
        when abs(pool_frs_load) > 0.0005 then (abs(pool_da_tmsr_close_out_charge) * 0.0005 + 0.005 * (abs(frs_load)
            + 0.0005) + abs(-pool_da_tmsr_close_out_charge * frs_load / pool_frs_load) * 0.0005)
            / (abs(pool_frs_load) - 0.0005)
        else 0
    end + 0.005 as da_tmsr_close_out_credit_tolerance,
    pool_frs_load = 0 and -pool_da_tmsr_close_out_charge * frs_load = 0
        as da_tmsr_close_out_credit_is_zero_over_zero,

    -- DA TMNSR Close-Out Credit = -Pool DA TMNSR Close-Out Charge × RT Load Obligation for FRS Charge Allocation /
    -- Pool RT Load Obligation for FRS Charge Allocation.
    da_tmnsr_close_out_credit,
    case
        when abs(pool_frs_load) > 0.0005 then -pool_da_tmnsr_close_out_charge * frs_load / pool_frs_load
        when pool_frs_load = 0 and -pool_da_tmnsr_close_out_charge * frs_load = 0 then 0
    end as da_tmnsr_close_out_credit_expected,
    case
        when abs(pool_frs_load) > 0.0005 then (abs(pool_da_tmnsr_close_out_charge) * 0.0005 + 0.005
            * (abs(frs_load) + 0.0005) + abs(-pool_da_tmnsr_close_out_charge * frs_load / pool_frs_load) * 0.0005)
            / (abs(pool_frs_load) - 0.0005)
        else 0
    end + 0.005 as da_tmnsr_close_out_credit_tolerance,
    pool_frs_load = 0 and -pool_da_tmnsr_close_out_charge * frs_load = 0
        as da_tmnsr_close_out_credit_is_zero_over_zero,

    -- DA TMOR Close-Out Credit = -Pool DA TMOR Close-Out Charge × RT Load Obligation for FRS Charge Allocation / Pool
    -- RT Load Obligation for FRS Charge Allocation.
    da_tmor_close_out_credit,
    case
        when abs(pool_frs_load) > 0.0005 then -pool_da_tmor_close_out_charge * frs_load / pool_frs_load
        when pool_frs_load = 0 and -pool_da_tmor_close_out_charge * frs_load = 0 then 0
    end as da_tmor_close_out_credit_expected,
    case
        when abs(pool_frs_load) > 0.0005 then (abs(pool_da_tmor_close_out_charge) * 0.0005 + 0.005 * (abs(frs_load)
            + 0.0005) + abs(-pool_da_tmor_close_out_charge * frs_load / pool_frs_load) * 0.0005)
            / (abs(pool_frs_load) - 0.0005)
        else 0
    end + 0.005 as da_tmor_close_out_credit_tolerance,
    pool_frs_load = 0 and -pool_da_tmor_close_out_charge * frs_load = 0
        as da_tmor_close_out_credit_is_zero_over_zero
from figures
