-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Once retired, these are blank: Excepted Transaction MW; Excepted Transaction Dollars; Long-Term Firm
-- Transmission Service Dollars; Zonal Excepted Transaction MW; Zonal Excepted Transaction Dollars; Total
-- Long-Term Firm Transmission Service Dollars.
{{ config(materialized='ephemeral') }}

with figures as (
    select * from {{ ref('fct_arrawdsum_details') }}
    where {{ is_stale('version_id') }}
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from figures as wide
    cross join (
        values
        (1),  -- Excepted Transaction MW
        (2),  -- Excepted Transaction Dollars
        (3),  -- Long-Term Firm Transmission Service Dollars
        (4),  -- Zonal Excepted Transaction MW
        (5),  -- Zonal Excepted Transaction Dollars
        (6)  -- Total Long-Term Firm Transmission Service Dollars
    ) as numbers (column_number)
),

compared as (
    select
        *,
        cast(null as double) as reported,
        cast(null as double) as expected,
        cast(null as double) as tolerance
    from each_cell
    where case column_number
        when 1 then cast(operating_date as string) >= '2019-10-01'
        when 2 then cast(operating_date as string) >= '2019-10-01'
        when 3 then cast(operating_date as string) >= '2012-01-01'
        when 4 then cast(operating_date as string) >= '2019-10-01'
        when 5 then cast(operating_date as string) >= '2019-10-01'
        when 6 then cast(operating_date as string) >= '2012-01-01'
    end
),

judged as (
    select
        *,
        case column_number
            when 1 then excepted_transaction_mw is not null
            when 2 then excepted_transaction_dollars is not null
            when 3 then long_term_firm_transmission_service_dollars is not null
            when 4 then zonal_excepted_transaction_mw is not null
            when 5 then zonal_excepted_transaction_dollars is not null
            when 6 then total_long_term_firm_transmission_service_dollars is not null
        end as fails
    from compared
)

select
    version_id,
    'arrawdsum_retired_columns_blank' as rule,
    fails,
    case column_number
        when 1 then 'Excepted Transaction MW'
        when 2 then 'Excepted Transaction Dollars'
        when 3 then 'Long-Term Firm Transmission Service Dollars'
        when 4 then 'Zonal Excepted Transaction MW'
        when 5 then 'Zonal Excepted Transaction Dollars'
        when 6 then 'Total Long-Term Firm Transmission Service Dollars'
    end as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    location_id as entity_id,
    location_name as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'arrawdsum_details', coalesce(market_name, ''),
            coalesce(class_type, ''), coalesce(cast(location_id as string), ''))
    end as row_key,
    case column_number
        when 1 then false
        when 2 then true
        when 3 then true
        when 4 then false
        when 5 then true
        when 6 then true
    end as is_dollars,
    case column_number
        when 1 then cast(excepted_transaction_mw as decimal(30, 9))
        when 2 then cast(excepted_transaction_dollars as decimal(30, 9))
        when 3 then cast(long_term_firm_transmission_service_dollars as decimal(30, 9))
        when 4 then cast(zonal_excepted_transaction_mw as decimal(30, 9))
        when 5 then cast(zonal_excepted_transaction_dollars as decimal(30, 9))
        when 6 then cast(total_long_term_firm_transmission_service_dollars as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    cast(null as string) as formula,
    cast(null as string) as inputs,
    case when fails then 'The column is retired, and should be blank.' end as detail
from judged
