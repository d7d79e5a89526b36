-- Generated from the report file of SD_DAASDT. Do not edit it.
{%- set inputs = ['public_fer_clearing_price', 'da_cleared_import', 'rt_import_offer'] %}

with figures as (
    select
        version_id, source_line, operating_date, hour_ending, external_transaction_id, subaccount_id, location_id,
        location_name, subaccount_name, day_ahead_reserves__source, import_fer_credit, corresponding_transaction,
        coalesce(fer_price is null, false) as fer_price__is_not_checkable,
        {{ as_doubles(inputs) }},
        {{ as_doubles(['fer_price']) }}
    from {{ ref('int_daasdt_imports_linked') }}
),

stage_1 as (
    select
        *,
        case
            when da_cleared_import is not null and rt_import_offer is not null then least(da_cleared_import,
                rt_import_offer)
        end as part__1
    from figures
)

select
    version_id, source_line, operating_date, hour_ending, external_transaction_id, subaccount_id, location_id,
    location_name, subaccount_name, day_ahead_reserves__source, corresponding_transaction,
    {{ as_printed(inputs) }},

    -- FER Price = Public FER Clearing Price.
    fer_price__printed as fer_price,
    case when not fer_price__is_not_checkable then public_fer_clearing_price end as fer_price_expected,
    0.005 as fer_price_tolerance,

    -- Import FER Credit = IF(Corresponding Transaction = "Y", MIN(DA Cleared Import, RT Import Offer) × FER Price,
    -- 0).
    import_fer_credit,
    case
        when corresponding_transaction = 'Y' then part__1 * fer_price
        when not (corresponding_transaction = 'Y') then 0
    end as import_fer_credit_expected,
    case when corresponding_transaction = 'Y' then 0.0005 * abs(fer_price) else 0 end + 0.005
        as import_fer_credit_tolerance
from stage_1
