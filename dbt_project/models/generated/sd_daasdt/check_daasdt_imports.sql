-- Generated from the report file of SD_DAASDT. Do not edit it.
{%- set inputs = ['da_cleared_import', 'rt_import_offer', 'fer_price'] %}

with figures as (
    select
        version_id, source_line, operating_date, hour_ending, external_transaction_id, subaccount_id, location_id,
        location_name, subaccount_name, corresponding_transaction, import_fer_credit,
        {{ as_doubles(inputs) }}
    from {{ ref('fct_daasdt_imports') }}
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
    location_name, subaccount_name, corresponding_transaction,
    {{ as_printed(inputs) }},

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
