-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Import FER Credit = IF(Corresponding Transaction = "Y", MIN(DA Cleared Import, RT Import Offer) × FER Price,
-- 0).
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        external_transaction_id,
        subaccount_id,
        location_id,
        location_name,
        subaccount_name,
        import_fer_credit as import_fer_credit_printed,
        corresponding_transaction,
        da_cleared_import as da_cleared_import_printed,
        cast(da_cleared_import as double) as da_cleared_import,
        rt_import_offer as rt_import_offer_printed,
        cast(rt_import_offer as double) as rt_import_offer,
        fer_price as fer_price_printed,
        cast(fer_price as double) as fer_price
    from {{ ref('fct_daasdt_imports') }}
    where {{ is_stale('version_id') }}
),

stage_1 as (
    select
        *,
        case
            when da_cleared_import is not null and rt_import_offer is not null then least(da_cleared_import,
                rt_import_offer)
        end as part_1
    from figures
),

compared as (
    select
        *,
        cast(import_fer_credit_printed as double) as reported,
        case
            when corresponding_transaction = 'Y' then part_1 * fer_price
            when not (corresponding_transaction = 'Y') then 0
        end as expected,
        case when corresponding_transaction = 'Y' then 0.0005 * abs(fer_price) else 0 end + 0.005 as tolerance
    from stage_1
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'daasdt_import_fer_credit' as rule,
    fails,
    'Import FER Credit' as column_name,
    source_line,
    operating_date,
    hour_ending,
    external_transaction_id as entity_id,
    location_name as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'daasdt_imports', coalesce(hour_ending, ''),
            coalesce(cast(external_transaction_id as string), ''), coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce(cast(location_id as string), ''))
    end as row_key,
    true as is_dollars,
    cast(import_fer_credit_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("import_fer_credit_printed") }} as billed,
    case
        when fails
            then 'IF([Corresponding Transaction] = "Y", MIN([DA Cleared Import], [RT Import Offer]) * [FER Price], 0)'
    end as formula,
    case
        when fails then '{' || '"DA Cleared Import": ' || coalesce(cast(da_cleared_import_printed as string),
            'null') || ', "RT Import Offer": ' || coalesce(cast(rt_import_offer_printed as string), 'null')
            || ', "FER Price": ' || coalesce(cast(fer_price_printed as string), 'null')
            || ', "Corresponding Transaction": ' || coalesce({{ json_text("corresponding_transaction") }},
            'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
