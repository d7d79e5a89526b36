-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    cast(null as string) as hour_ending,
    fact.location_id as entity_id,
    fact.location_name as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'arrawdsum_details', coalesce(fact.market_name, ''), coalesce(fact.class_type, ''),
        coalesce(cast(fact.location_id as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Market Name' then 'text'
        when 'Class Type' then 'text'
        when 'Location ID' then 'text'
        when 'Location Name' then 'text'
        when 'Peak Hour Load' then 'mw'
        when 'Excepted Transaction MW' then 'mw'
        when 'NEMA Contract MW' then 'mw'
        when 'Adjusted Peak Hour Load' then 'mw'
        when 'Load Share' then 'percent'
        when 'Excepted Transaction Dollars' then 'dollars'
        when 'NEMA Contract Dollars' then 'dollars'
        when 'Load Share Dollars' then 'dollars'
        when 'Long-Term Firm Transmission Service Dollars' then 'dollars'
        when 'Zonal Peak Hour Load' then 'mw'
        when 'Zonal Excepted Transaction MW' then 'mw'
        when 'Zonal NEMA Contract MW' then 'mw'
        when 'Zonal Adjusted Peak Hour Load' then 'mw'
        when 'Zonal Excepted Transaction Dollars' then 'dollars'
        when 'Zonal NEMA Contract Dollars' then 'dollars'
        when 'Zonal Load Share Dollars' then 'dollars'
        when 'Total Long-Term Firm Transmission Service Dollars' then 'dollars'
        when 'Locational ARR Scaled Dollars' then 'dollars'
        when 'Asset Related Demand MWs' then 'mw'
        when 'Asset Related Demand Dollars' then 'dollars'
        when 'Zonal Asset Related Demand MWs' then 'mw'
        when 'Zonal Asset Related Demand Dollars' then 'dollars'
    end as kind,
    case own.column_name
        when 'Market Name' then 'arrawdsum_details.market_name'
        when 'Class Type' then 'arrawdsum_details.class_type'
        when 'Location ID' then 'arrawdsum_details.location_id'
        when 'Location Name' then 'arrawdsum_details.location_name'
        when 'Peak Hour Load' then 'arrawdsum_details.peak_hour_load'
        when 'Excepted Transaction MW' then 'arrawdsum_details.excepted_transaction_mw'
        when 'NEMA Contract MW' then 'arrawdsum_details.nema_contract_mw'
        when 'Adjusted Peak Hour Load' then 'arrawdsum_details.adjusted_peak_hour_load'
        when 'Load Share' then 'arrawdsum_details.load_share'
        when 'Excepted Transaction Dollars' then 'arrawdsum_details.excepted_transaction_dollars'
        when 'NEMA Contract Dollars' then 'arrawdsum_details.nema_contract_dollars'
        when 'Load Share Dollars' then 'arrawdsum_details.load_share_dollars'
        when 'Long-Term Firm Transmission Service Dollars'
            then 'arrawdsum_details.long_term_firm_transmission_service_dollars'
        when 'Zonal Peak Hour Load' then 'arrawdsum_details.zonal_peak_hour_load'
        when 'Zonal Excepted Transaction MW' then 'arrawdsum_details.zonal_excepted_transaction_mw'
        when 'Zonal NEMA Contract MW' then 'arrawdsum_details.zonal_nema_contract_mw'
        when 'Zonal Adjusted Peak Hour Load' then 'arrawdsum_details.zonal_adjusted_peak_hour_load'
        when 'Zonal Excepted Transaction Dollars' then 'arrawdsum_details.zonal_excepted_transaction_dollars'
        when 'Zonal NEMA Contract Dollars' then 'arrawdsum_details.zonal_nema_contract_dollars'
        when 'Zonal Load Share Dollars' then 'arrawdsum_details.zonal_load_share_dollars'
        when 'Total Long-Term Firm Transmission Service Dollars'
            then 'arrawdsum_details.total_long_term_firm_transmission_service_dollars'
        when 'Locational ARR Scaled Dollars' then 'arrawdsum_details.locational_arr_scaled_dollars'
        when 'Asset Related Demand MWs' then 'arrawdsum_details.asset_related_demand_mws'
        when 'Asset Related Demand Dollars' then 'arrawdsum_details.asset_related_demand_dollars'
        when 'Zonal Asset Related Demand MWs' then 'arrawdsum_details.zonal_asset_related_demand_mws'
        when 'Zonal Asset Related Demand Dollars' then 'arrawdsum_details.zonal_asset_related_demand_dollars'
    end as full_name,
    case own.column_name
        when 'Peak Hour Load' then cast(fact.peak_hour_load as decimal(30, 9))
        when 'Excepted Transaction MW' then cast(fact.excepted_transaction_mw as decimal(30, 9))
        when 'NEMA Contract MW' then cast(fact.nema_contract_mw as decimal(30, 9))
        when 'Adjusted Peak Hour Load' then cast(fact.adjusted_peak_hour_load as decimal(30, 9))
        when 'Load Share' then cast(fact.load_share as decimal(30, 9))
        when 'Excepted Transaction Dollars' then cast(fact.excepted_transaction_dollars as decimal(30, 9))
        when 'NEMA Contract Dollars' then cast(fact.nema_contract_dollars as decimal(30, 9))
        when 'Load Share Dollars' then cast(fact.load_share_dollars as decimal(30, 9))
        when 'Long-Term Firm Transmission Service Dollars'
            then cast(fact.long_term_firm_transmission_service_dollars as decimal(30, 9))
        when 'Zonal Peak Hour Load' then cast(fact.zonal_peak_hour_load as decimal(30, 9))
        when 'Zonal Excepted Transaction MW' then cast(fact.zonal_excepted_transaction_mw as decimal(30, 9))
        when 'Zonal NEMA Contract MW' then cast(fact.zonal_nema_contract_mw as decimal(30, 9))
        when 'Zonal Adjusted Peak Hour Load' then cast(fact.zonal_adjusted_peak_hour_load as decimal(30, 9))
        when 'Zonal Excepted Transaction Dollars'
            then cast(fact.zonal_excepted_transaction_dollars as decimal(30, 9))
        when 'Zonal NEMA Contract Dollars' then cast(fact.zonal_nema_contract_dollars as decimal(30, 9))
        when 'Zonal Load Share Dollars' then cast(fact.zonal_load_share_dollars as decimal(30, 9))
        when 'Total Long-Term Firm Transmission Service Dollars'
            then cast(fact.total_long_term_firm_transmission_service_dollars as decimal(30, 9))
        when 'Locational ARR Scaled Dollars' then cast(fact.locational_arr_scaled_dollars as decimal(30, 9))
        when 'Asset Related Demand MWs' then cast(fact.asset_related_demand_mws as decimal(30, 9))
        when 'Asset Related Demand Dollars' then cast(fact.asset_related_demand_dollars as decimal(30, 9))
        when 'Zonal Asset Related Demand MWs' then cast(fact.zonal_asset_related_demand_mws as decimal(30, 9))
        when 'Zonal Asset Related Demand Dollars'
            then cast(fact.zonal_asset_related_demand_dollars as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Peak Hour Load' then cast(fact.peak_hour_load as double)
        when 'Excepted Transaction MW' then cast(fact.excepted_transaction_mw as double)
        when 'NEMA Contract MW' then cast(fact.nema_contract_mw as double)
        when 'Adjusted Peak Hour Load' then cast(fact.adjusted_peak_hour_load as double)
        when 'Load Share' then cast(fact.load_share as double)
        when 'Excepted Transaction Dollars' then cast(fact.excepted_transaction_dollars as double)
        when 'NEMA Contract Dollars' then cast(fact.nema_contract_dollars as double)
        when 'Load Share Dollars' then cast(fact.load_share_dollars as double)
        when 'Long-Term Firm Transmission Service Dollars'
            then cast(fact.long_term_firm_transmission_service_dollars as double)
        when 'Zonal Peak Hour Load' then cast(fact.zonal_peak_hour_load as double)
        when 'Zonal Excepted Transaction MW' then cast(fact.zonal_excepted_transaction_mw as double)
        when 'Zonal NEMA Contract MW' then cast(fact.zonal_nema_contract_mw as double)
        when 'Zonal Adjusted Peak Hour Load' then cast(fact.zonal_adjusted_peak_hour_load as double)
        when 'Zonal Excepted Transaction Dollars' then cast(fact.zonal_excepted_transaction_dollars as double)
        when 'Zonal NEMA Contract Dollars' then cast(fact.zonal_nema_contract_dollars as double)
        when 'Zonal Load Share Dollars' then cast(fact.zonal_load_share_dollars as double)
        when 'Total Long-Term Firm Transmission Service Dollars'
            then cast(fact.total_long_term_firm_transmission_service_dollars as double)
        when 'Locational ARR Scaled Dollars' then cast(fact.locational_arr_scaled_dollars as double)
        when 'Asset Related Demand MWs' then cast(fact.asset_related_demand_mws as double)
        when 'Asset Related Demand Dollars' then cast(fact.asset_related_demand_dollars as double)
        when 'Zonal Asset Related Demand MWs' then cast(fact.zonal_asset_related_demand_mws as double)
        when 'Zonal Asset Related Demand Dollars' then cast(fact.zonal_asset_related_demand_dollars as double)
    end as figure,
    case own.column_name
        when 'Peak Hour Load' then cast(cast(case (cast(fact.operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as double)
        when 'Excepted Transaction MW' then cast(cast(case (cast(fact.operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as double)
        when 'NEMA Contract MW' then cast(cast(case (cast(fact.operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as double)
        when 'Adjusted Peak Hour Load' then cast(cast(case (cast(fact.operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as double)
        when 'Load Share' then cast(5e-05 as double)
        when 'Excepted Transaction Dollars' then cast(0.005 as double)
        when 'NEMA Contract Dollars' then cast(0.005 as double)
        when 'Load Share Dollars' then cast(0.005 as double)
        when 'Long-Term Firm Transmission Service Dollars' then cast(0.005 as double)
        when 'Zonal Peak Hour Load' then cast(cast(case (cast(fact.operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as double)
        when 'Zonal Excepted Transaction MW'
            then cast(cast(case (cast(fact.operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as double)
        when 'Zonal NEMA Contract MW' then cast(cast(case (cast(fact.operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as double)
        when 'Zonal Adjusted Peak Hour Load'
            then cast(cast(case (cast(fact.operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as double)
        when 'Zonal Excepted Transaction Dollars' then cast(0.005 as double)
        when 'Zonal NEMA Contract Dollars' then cast(0.005 as double)
        when 'Zonal Load Share Dollars' then cast(0.005 as double)
        when 'Total Long-Term Firm Transmission Service Dollars' then cast(0.005 as double)
        when 'Locational ARR Scaled Dollars' then cast(0.005 as double)
        when 'Asset Related Demand MWs'
            then cast(cast(case (cast(fact.operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as double)
        when 'Asset Related Demand Dollars' then cast(0.005 as double)
        when 'Zonal Asset Related Demand MWs'
            then cast(cast(case (cast(fact.operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as double)
        when 'Zonal Asset Related Demand Dollars' then cast(0.005 as double)
    end as tolerance,
    case own.column_name
        when 'Market Name' then cast(fact.market_name as string)
        when 'Class Type' then cast(fact.class_type as string)
        when 'Location ID' then cast(fact.location_id as string)
        when 'Location Name' then cast(fact.location_name as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    cast(null as string) as absent_columns
from {{ with_own_records(ref('fct_arrawdsum_details'), 'arrawdsum_details', "fact.location_id", none, is_whole_month=true) }}
where
    own.column_name in ('Market Name', 'Class Type', 'Location ID', 'Location Name', 'Peak Hour Load',
        'Excepted Transaction MW', 'NEMA Contract MW', 'Adjusted Peak Hour Load', 'Load Share',
        'Excepted Transaction Dollars', 'NEMA Contract Dollars', 'Load Share Dollars',
        'Long-Term Firm Transmission Service Dollars', 'Zonal Peak Hour Load', 'Zonal Excepted Transaction MW',
        'Zonal NEMA Contract MW', 'Zonal Adjusted Peak Hour Load', 'Zonal Excepted Transaction Dollars',
        'Zonal NEMA Contract Dollars', 'Zonal Load Share Dollars',
        'Total Long-Term Firm Transmission Service Dollars', 'Locational ARR Scaled Dollars',
        'Asset Related Demand MWs', 'Asset Related Demand Dollars', 'Zonal Asset Related Demand MWs',
        'Zonal Asset Related Demand Dollars')
    and {{ is_within("fact.market_name", "Market Name") }}
    and {{ is_within("fact.class_type", "Class Type") }}
    and {{ is_within("fact.location_id", "Location ID") }}
