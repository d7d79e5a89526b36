-- Generated from the report file of SR_REGSUM. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'regsum_participant', coalesce(fact.hour_ending, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'RT Load Obligation' then 'mw'
        when 'Regulation Obligation' then 'mw'
        when 'Regulation MWh' then 'mw'
        when 'Net Regulation Purchase' then 'mw'
        when 'Regulation Service Credit' then 'dollars'
        when 'Regulation Capacity Credit' then 'dollars'
        when 'Regulation Make Whole Cost Payment' then 'dollars'
        when 'Regulation Charge' then 'dollars'
        when 'Regulation Make Whole Cost Charge' then 'dollars'
        when 'Net Regulation Settlement' then 'dollars'
        when 'Pool Regulation MWh' then 'mw'
        when 'Pool RT Load Obligation' then 'mw'
        when 'Pool Net Regulation Purchase' then 'mw'
        when 'Pool Regulation Service Credit' then 'dollars'
        when 'Pool Regulation Capacity Credit' then 'dollars'
        when 'Pool Regulation Make Whole Cost Payment' then 'dollars'
        when 'Regulation Service Clearing Price' then 'price'
        when 'Regulation Capacity Clearing Price' then 'price'
        when 'RT Load Obligation for Charge Allocation' then 'mw'
        when 'Pool RT Load Obligation for Charge Allocation' then 'mw'
        when 'Regulation Up Reserve Charge' then 'dollars'
        when 'Pool Regulation Up Reserve Charge' then 'dollars'
        when 'Regulation Up Reserve Charge Credit' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'regsum_participant.hour_ending'
        when 'RT Load Obligation' then 'regsum_participant.rt_load_obligation'
        when 'Regulation Obligation' then 'regsum_participant.regulation_obligation'
        when 'Regulation MWh' then 'regsum_participant.regulation_mwh'
        when 'Net Regulation Purchase' then 'regsum_participant.net_regulation_purchase'
        when 'Regulation Service Credit' then 'regsum_participant.regulation_service_credit'
        when 'Regulation Capacity Credit' then 'regsum_participant.regulation_capacity_credit'
        when 'Regulation Make Whole Cost Payment' then 'regsum_participant.regulation_make_whole_cost_payment'
        when 'Regulation Charge' then 'regsum_participant.regulation_charge'
        when 'Regulation Make Whole Cost Charge' then 'regsum_participant.regulation_make_whole_cost_charge'
        when 'Net Regulation Settlement' then 'regsum_participant.net_regulation_settlement'
        when 'Pool Regulation MWh' then 'regsum_participant.pool_regulation_mwh'
        when 'Pool RT Load Obligation' then 'regsum_participant.pool_rt_load_obligation'
        when 'Pool Net Regulation Purchase' then 'regsum_participant.pool_net_regulation_purchase'
        when 'Pool Regulation Service Credit' then 'regsum_participant.pool_regulation_service_credit'
        when 'Pool Regulation Capacity Credit' then 'regsum_participant.pool_regulation_capacity_credit'
        when 'Pool Regulation Make Whole Cost Payment'
            then 'regsum_participant.pool_regulation_make_whole_cost_payment'
        when 'Regulation Service Clearing Price' then 'regsum_participant.regulation_service_clearing_price'
        when 'Regulation Capacity Clearing Price' then 'regsum_participant.regulation_capacity_clearing_price'
        when 'RT Load Obligation for Charge Allocation'
            then 'regsum_participant.rt_load_obligation_for_charge_allocation'
        when 'Pool RT Load Obligation for Charge Allocation'
            then 'regsum_participant.pool_rt_load_obligation_for_charge_allocation'
        when 'Regulation Up Reserve Charge' then 'regsum_participant.regulation_up_reserve_charge'
        when 'Pool Regulation Up Reserve Charge' then 'regsum_participant.pool_regulation_up_reserve_charge'
        when 'Regulation Up Reserve Charge Credit' then 'regsum_participant.regulation_up_reserve_charge_credit'
    end as full_name,
    case own.column_name
        when 'RT Load Obligation' then cast(fact.rt_load_obligation as decimal(30, 9))
        when 'Regulation Obligation' then cast(fact.regulation_obligation as decimal(30, 9))
        when 'Regulation MWh' then cast(fact.regulation_mwh as decimal(30, 9))
        when 'Net Regulation Purchase' then cast(fact.net_regulation_purchase as decimal(30, 9))
        when 'Regulation Service Credit' then cast(fact.regulation_service_credit as decimal(30, 9))
        when 'Regulation Capacity Credit' then cast(fact.regulation_capacity_credit as decimal(30, 9))
        when 'Regulation Make Whole Cost Payment'
            then cast(fact.regulation_make_whole_cost_payment as decimal(30, 9))
        when 'Regulation Charge' then cast(fact.regulation_charge as decimal(30, 9))
        when 'Regulation Make Whole Cost Charge'
            then cast(fact.regulation_make_whole_cost_charge as decimal(30, 9))
        when 'Net Regulation Settlement' then cast(fact.net_regulation_settlement as decimal(30, 9))
        when 'Pool Regulation MWh' then cast(fact.pool_regulation_mwh as decimal(30, 9))
        when 'Pool RT Load Obligation' then cast(fact.pool_rt_load_obligation as decimal(30, 9))
        when 'Pool Net Regulation Purchase' then cast(fact.pool_net_regulation_purchase as decimal(30, 9))
        when 'Pool Regulation Service Credit' then cast(fact.pool_regulation_service_credit as decimal(30, 9))
        when 'Pool Regulation Capacity Credit' then cast(fact.pool_regulation_capacity_credit as decimal(30, 9))
        when 'Pool Regulation Make Whole Cost Payment'
            then cast(fact.pool_regulation_make_whole_cost_payment as decimal(30, 9))
        when 'Regulation Service Clearing Price'
            then cast(fact.regulation_service_clearing_price as decimal(30, 9))
        when 'Regulation Capacity Clearing Price'
            then cast(fact.regulation_capacity_clearing_price as decimal(30, 9))
        when 'RT Load Obligation for Charge Allocation'
            then cast(fact.rt_load_obligation_for_charge_allocation as decimal(30, 9))
        when 'Pool RT Load Obligation for Charge Allocation'
            then cast(fact.pool_rt_load_obligation_for_charge_allocation as decimal(30, 9))
        when 'Regulation Up Reserve Charge' then cast(fact.regulation_up_reserve_charge as decimal(30, 9))
        when 'Pool Regulation Up Reserve Charge'
            then cast(fact.pool_regulation_up_reserve_charge as decimal(30, 9))
        when 'Regulation Up Reserve Charge Credit'
            then cast(fact.regulation_up_reserve_charge_credit as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'RT Load Obligation' then cast(fact.rt_load_obligation as double)
        when 'Regulation Obligation' then cast(fact.regulation_obligation as double)
        when 'Regulation MWh' then cast(fact.regulation_mwh as double)
        when 'Net Regulation Purchase' then cast(fact.net_regulation_purchase as double)
        when 'Regulation Service Credit' then cast(fact.regulation_service_credit as double)
        when 'Regulation Capacity Credit' then cast(fact.regulation_capacity_credit as double)
        when 'Regulation Make Whole Cost Payment' then cast(fact.regulation_make_whole_cost_payment as double)
        when 'Regulation Charge' then cast(fact.regulation_charge as double)
        when 'Regulation Make Whole Cost Charge' then cast(fact.regulation_make_whole_cost_charge as double)
        when 'Net Regulation Settlement' then cast(fact.net_regulation_settlement as double)
        when 'Pool Regulation MWh' then cast(fact.pool_regulation_mwh as double)
        when 'Pool RT Load Obligation' then cast(fact.pool_rt_load_obligation as double)
        when 'Pool Net Regulation Purchase' then cast(fact.pool_net_regulation_purchase as double)
        when 'Pool Regulation Service Credit' then cast(fact.pool_regulation_service_credit as double)
        when 'Pool Regulation Capacity Credit' then cast(fact.pool_regulation_capacity_credit as double)
        when 'Pool Regulation Make Whole Cost Payment'
            then cast(fact.pool_regulation_make_whole_cost_payment as double)
        when 'Regulation Service Clearing Price' then cast(fact.regulation_service_clearing_price as double)
        when 'Regulation Capacity Clearing Price' then cast(fact.regulation_capacity_clearing_price as double)
        when 'RT Load Obligation for Charge Allocation'
            then cast(fact.rt_load_obligation_for_charge_allocation as double)
        when 'Pool RT Load Obligation for Charge Allocation'
            then cast(fact.pool_rt_load_obligation_for_charge_allocation as double)
        when 'Regulation Up Reserve Charge' then cast(fact.regulation_up_reserve_charge as double)
        when 'Pool Regulation Up Reserve Charge' then cast(fact.pool_regulation_up_reserve_charge as double)
        when 'Regulation Up Reserve Charge Credit' then cast(fact.regulation_up_reserve_charge_credit as double)
    end as figure,
    case own.column_name
        when 'RT Load Obligation' then cast(0.0005 as double)
        when 'Regulation Obligation' then cast(0.0005 as double)
        when 'Regulation MWh' then cast(0.0005 as double)
        when 'Net Regulation Purchase' then cast(0.0005 as double)
        when 'Regulation Service Credit' then cast(0.005 as double)
        when 'Regulation Capacity Credit' then cast(0.005 as double)
        when 'Regulation Make Whole Cost Payment' then cast(0.005 as double)
        when 'Regulation Charge' then cast(0.005 as double)
        when 'Regulation Make Whole Cost Charge' then cast(0.005 as double)
        when 'Net Regulation Settlement' then cast(0.005 as double)
        when 'Pool Regulation MWh' then cast(0.0005 as double)
        when 'Pool RT Load Obligation' then cast(0.0005 as double)
        when 'Pool Net Regulation Purchase' then cast(0.0005 as double)
        when 'Pool Regulation Service Credit' then cast(0.005 as double)
        when 'Pool Regulation Capacity Credit' then cast(0.005 as double)
        when 'Pool Regulation Make Whole Cost Payment' then cast(0.005 as double)
        when 'Regulation Service Clearing Price' then cast(0 as double)
        when 'Regulation Capacity Clearing Price' then cast(0 as double)
        when 'RT Load Obligation for Charge Allocation' then cast(0.0005 as double)
        when 'Pool RT Load Obligation for Charge Allocation' then cast(0.0005 as double)
        when 'Regulation Up Reserve Charge' then cast(0.005 as double)
        when 'Pool Regulation Up Reserve Charge' then cast(0.005 as double)
        when 'Regulation Up Reserve Charge Credit' then cast(0.005 as double)
    end as tolerance,
    case own.column_name when 'Trading Interval' then cast(fact.hour_ending as string) end as printed_text,
    case own.column_name
        when 'Net Regulation Purchase' then fact.layout in ('before_2015_03_31')
        when 'Pool Net Regulation Purchase' then fact.layout in ('before_2015_03_31')
        when 'RT Load Obligation for Charge Allocation' then fact.layout in ('from_2015_12_15',
            'from_2017_03_01')
        when 'Pool RT Load Obligation for Charge Allocation' then fact.layout in ('from_2015_12_15',
            'from_2017_03_01')
        when 'Regulation Up Reserve Charge' then fact.layout in ('from_2017_03_01')
        when 'Pool Regulation Up Reserve Charge' then fact.layout in ('from_2017_03_01')
        when 'Regulation Up Reserve Charge Credit' then fact.layout in ('from_2017_03_01')
    end as is_in_layout,
    cast(null as string) as absent_columns
from {{ with_own_records(ref('fct_regsum_participant'), 'regsum_participant', none, "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'RT Load Obligation', 'Regulation Obligation', 'Regulation MWh',
        'Net Regulation Purchase', 'Regulation Service Credit', 'Regulation Capacity Credit',
        'Regulation Make Whole Cost Payment', 'Regulation Charge', 'Regulation Make Whole Cost Charge',
        'Net Regulation Settlement', 'Pool Regulation MWh', 'Pool RT Load Obligation',
        'Pool Net Regulation Purchase', 'Pool Regulation Service Credit', 'Pool Regulation Capacity Credit',
        'Pool Regulation Make Whole Cost Payment', 'Regulation Service Clearing Price',
        'Regulation Capacity Clearing Price', 'RT Load Obligation for Charge Allocation',
        'Pool RT Load Obligation for Charge Allocation', 'Regulation Up Reserve Charge',
        'Pool Regulation Up Reserve Charge', 'Regulation Up Reserve Charge Credit')
