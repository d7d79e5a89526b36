-- Generated from the report file of SD_DAASDT. Do not edit it.
with amounts_of_daasdt_asset_credits as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_daasdt_asset_credits') }} as wide
    cross join (
        values
        (1),  -- Customer Share of Product Credit
        (2)  -- Customer Share of Product Close-Out Charge
    ) as numbers (item__number)
),

amounts_of_daasdt_frs as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_daasdt_frs') }} as wide
    cross join (
        values
        (1),  -- DA TMSR Charge
        (2),  -- DA TMNSR Charge
        (3),  -- DA TMOR Charge
        (4),  -- DA TMSR Close-Out Credit
        (5),  -- DA TMNSR Close-Out Credit
        (6)  -- DA TMOR Close-Out Credit
    ) as numbers (item__number)
),

amounts_of_daasdt_eir as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_daasdt_eir') }} as wide
    cross join (
        values
        (1),  -- FER & DA EIR Charge
        (2)  -- DA EIR Close-Out Credit
    ) as numbers (item__number)
),

amounts_of_daasdt_subaccount_frs as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_daasdt_subaccount_frs') }} as wide
    cross join (
        values
        (1),  -- DA TMSR Charge
        (2),  -- DA TMNSR Charge
        (3),  -- DA TMOR Charge
        (4),  -- DA TMSR Close-Out Credit
        (5),  -- DA TMNSR Close-Out Credit
        (6)  -- DA TMOR Close-Out Credit
    ) as numbers (item__number)
),

amounts_of_daasdt_subaccount_eir as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_daasdt_subaccount_eir') }} as wide
    cross join (
        values
        (1),  -- FER & DA EIR Charge
        (2)  -- DA EIR Close-Out Credit
    ) as numbers (item__number)
),

items as (
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        asset_id as entity_id,
        asset_name as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'daasdt_asset_credits', coalesce(hour_ending, ''), coalesce(cast(asset_id as string), ''),
            coalesce(trim(leading '0' from subaccount_id), ''), coalesce(asset_type, ''), coalesce(product_type,
            '')) as row_key,
        case item__number
            when 1 then coalesce(nullif(coalesce(case (product_type is null)
                when true then 'Product'
                when false then coalesce(product_type, '')
            end, '') || ' Credit', ''), 'Customer Share of Product Credit')
            when 2 then coalesce(nullif(coalesce(case (product_type is null)
                when true then 'Product'
                when false then coalesce(product_type, '')
            end, '') || ' Close-Out Charge', ''), 'Customer Share of Product Close-Out Charge')
        end as line_item,
        try_cast(product_obligation as decimal(18, 9)) as quantity,
        case item__number
            when 1 then cast(product_clearing_price as double) * (cast(1 as double) + cast(coalesce(loss_factor,
                0) as double))
            when 2 then -cast(case
                when (cast(hub_rt_lmp as double) - cast(strike_price as double)) is not null
                    then greatest(cast(hub_rt_lmp as double) - cast(strike_price as double), 0)
            end as double) * (cast(1 as double) + cast(coalesce(loss_factor, 0) as double)) + 0
        end as rate,
        cast(ownership_share as double) / 100 as share,
        case item__number
            when 1 then cast(customer_share_of_product_credit as decimal(18, 2))
            when 2 then cast(customer_share_of_product_close_out_charge as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Customer Share of Product Credit'
            when 2 then 'Customer Share of Product Close-Out Charge'
        end as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_daasdt_asset_credits
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        asset_id as entity_id,
        asset_name as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'daasdt_asset_fer', coalesce(hour_ending, ''), coalesce(cast(asset_id as string), ''),
            coalesce(trim(leading '0' from subaccount_id), ''), coalesce(asset_type, '')) as row_key,
        'Asset FER Credit' as line_item,
        try_cast(da_cleared_energy as decimal(18, 9)) as quantity,
        cast(fer_price as double) * (cast(1 as double) + cast(coalesce(loss_factor, 0) as double)) as rate,
        cast(ownership_share as double) / 100 as share,
        cast(customer_share_of_asset_fer_credit as decimal(18, 2)) as amount,
        'Customer Share of Asset FER Credit' as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from {{ ref('fct_daasdt_asset_fer') }}
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        external_transaction_id as entity_id,
        location_name as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'daasdt_imports', coalesce(hour_ending, ''),
            coalesce(cast(external_transaction_id as string), ''), coalesce(trim(leading '0' from subaccount_id),
            ''), coalesce(cast(location_id as string), '')) as row_key,
        'Import FER Credit' as line_item,
        try_cast(case (corresponding_transaction = 'Y')
            when true then case
                when da_cleared_import is not null and rt_import_offer is not null then least(da_cleared_import,
                    rt_import_offer)
            end
            when false then 0
        end as decimal(18, 9)) as quantity,
        cast(fer_price as double) as rate,
        cast(1 as double) as share,
        cast(import_fer_credit as decimal(18, 2)) as amount,
        'Import FER Credit' as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from {{ ref('fct_daasdt_imports') }}
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        external_transaction_id as entity_id,
        location_name as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'daasdt_exports', coalesce(hour_ending, ''),
            coalesce(cast(external_transaction_id as string), ''), coalesce(trim(leading '0' from subaccount_id),
            ''), coalesce(cast(location_id as string), '')) as row_key,
        'Export FER Charge' as line_item,
        try_cast(da_cleared_export as decimal(18, 9)) as quantity,
        cast(fer_price as double) as rate,
        cast(1 as double) as share,
        cast({{ quoted("export_fer_charge") }} as decimal(18, 2)) as amount,
        'Export FER Charge' as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from {{ ref('fct_daasdt_exports') }}
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        coalesce(cast(null as string), file_subaccount_id) as subaccount_id,
        cast(null as string) as subaccount_name,
        concat_ws('|', 'daasdt_frs', coalesce(hour_ending, '')) as row_key,
        case item__number
            when 1 then 'DA TMSR Charge'
            when 2 then 'DA TMNSR Charge'
            when 3 then 'DA TMOR Charge'
            when 4 then 'DA TMSR Close-Out Credit'
            when 5 then 'DA TMNSR Close-Out Credit'
            when 6 then 'DA TMOR Close-Out Credit'
        end as line_item,
        try_cast(frs_load as decimal(18, 9)) as quantity,
        case item__number
            when 1 then -cast(pool_da_tmsr_credit as double) / nullif(cast(pool_frs_load as double), 0)
            when 2 then -cast(pool_da_tmnsr_credit as double) / nullif(cast(pool_frs_load as double), 0)
            when 3 then -cast(pool_da_tmor_credit as double) / nullif(cast(pool_frs_load as double), 0)
            when 4 then -cast(pool_da_tmsr_close_out_charge as double) / nullif(cast(pool_frs_load as double), 0)
            when 5 then -cast(pool_da_tmnsr_close_out_charge as double) / nullif(cast(pool_frs_load as double), 0)
            when 6 then -cast(pool_da_tmor_close_out_charge as double) / nullif(cast(pool_frs_load as double), 0)
        end as rate,
        cast(1 as double) as share,
        case item__number
            when 1 then cast(da_tmsr_charge as decimal(18, 2))
            when 2 then cast(da_tmnsr_charge as decimal(18, 2))
            when 3 then cast(da_tmor_charge as decimal(18, 2))
            when 4 then cast(da_tmsr_close_out_credit as decimal(18, 2))
            when 5 then cast(da_tmnsr_close_out_credit as decimal(18, 2))
            when 6 then cast(da_tmor_close_out_credit as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'DA TMSR Charge'
            when 2 then 'DA TMNSR Charge'
            when 3 then 'DA TMOR Charge'
            when 4 then 'DA TMSR Close-Out Credit'
            when 5 then 'DA TMNSR Close-Out Credit'
            when 6 then 'DA TMOR Close-Out Credit'
        end as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_daasdt_frs
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        coalesce(cast(null as string), file_subaccount_id) as subaccount_id,
        cast(null as string) as subaccount_name,
        concat_ws('|', 'daasdt_eir', coalesce(hour_ending, '')) as row_key,
        case item__number when 1 then 'FER & DA EIR Charge' when 2 then 'DA EIR Close-Out Credit' end as line_item,
        try_cast(eir_load as decimal(18, 9)) as quantity,
        case item__number
            when 1 then -cast(pool_fer_and_da_eir_net_credits as double) / nullif(cast(pool_eir_load as double), 0)
            when 2 then -cast(pool_da_eir_close_out_charge as double) / nullif(cast(pool_eir_load as double), 0)
        end as rate,
        cast(1 as double) as share,
        case item__number
            when 1 then cast(fer_and_da_eir_charge as decimal(18, 2))
            when 2 then cast(da_eir_close_out_credit as decimal(18, 2))
        end as amount,
        case item__number when 1 then 'FER & DA EIR Charge' when 2 then 'DA EIR Close-Out Credit' end as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_daasdt_eir
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'daasdt_subaccount_frs', coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce(hour_ending, '')) as row_key,
        case item__number
            when 1 then 'DA TMSR Charge'
            when 2 then 'DA TMNSR Charge'
            when 3 then 'DA TMOR Charge'
            when 4 then 'DA TMSR Close-Out Credit'
            when 5 then 'DA TMNSR Close-Out Credit'
            when 6 then 'DA TMOR Close-Out Credit'
        end as line_item,
        try_cast(frs_load as decimal(18, 9)) as quantity,
        case item__number
            when 1 then -cast(pool_da_tmsr_credit as double) / nullif(cast(pool_frs_load as double), 0)
            when 2 then -cast(pool_da_tmnsr_credit as double) / nullif(cast(pool_frs_load as double), 0)
            when 3 then -cast(pool_da_tmor_credit as double) / nullif(cast(pool_frs_load as double), 0)
            when 4 then -cast(pool_da_tmsr_close_out_charge as double) / nullif(cast(pool_frs_load as double), 0)
            when 5 then -cast(pool_da_tmnsr_close_out_charge as double) / nullif(cast(pool_frs_load as double), 0)
            when 6 then -cast(pool_da_tmor_close_out_charge as double) / nullif(cast(pool_frs_load as double), 0)
        end as rate,
        cast(1 as double) as share,
        case item__number
            when 1 then cast(da_tmsr_charge as decimal(18, 2))
            when 2 then cast(da_tmnsr_charge as decimal(18, 2))
            when 3 then cast(da_tmor_charge as decimal(18, 2))
            when 4 then cast(da_tmsr_close_out_credit as decimal(18, 2))
            when 5 then cast(da_tmnsr_close_out_credit as decimal(18, 2))
            when 6 then cast(da_tmor_close_out_credit as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'DA TMSR Charge'
            when 2 then 'DA TMNSR Charge'
            when 3 then 'DA TMOR Charge'
            when 4 then 'DA TMSR Close-Out Credit'
            when 5 then 'DA TMNSR Close-Out Credit'
            when 6 then 'DA TMOR Close-Out Credit'
        end as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_daasdt_subaccount_frs
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'daasdt_subaccount_eir', coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce(hour_ending, '')) as row_key,
        case item__number when 1 then 'FER & DA EIR Charge' when 2 then 'DA EIR Close-Out Credit' end as line_item,
        try_cast(eir_load as decimal(18, 9)) as quantity,
        case item__number
            when 1 then -cast(pool_fer_and_da_eir_net_credits as double) / nullif(cast(pool_eir_load as double), 0)
            when 2 then -cast(pool_da_eir_close_out_charge as double) / nullif(cast(pool_eir_load as double), 0)
        end as rate,
        cast(1 as double) as share,
        case item__number
            when 1 then cast(fer_and_da_eir_charge as decimal(18, 2))
            when 2 then cast(da_eir_close_out_credit as decimal(18, 2))
        end as amount,
        case item__number when 1 then 'FER & DA EIR Charge' when 2 then 'DA EIR Close-Out Credit' end as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_daasdt_subaccount_eir
)

select * from items
where amount is not null
