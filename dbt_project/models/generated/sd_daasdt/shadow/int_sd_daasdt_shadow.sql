-- Generated from the report file of SD_DAASDT. Do not edit it.
-- The customer's dollars on each row of SD_DAASDT that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_sd_daasdt') }}
),

daasdt_asset_credits__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Product Obligation' then 1
            when 'Product Clearing Price' then 2
            when 'Asset Type' then 3
            when 'Pool Distribution Loss Factor' then 4
            when 'Product Credit' then 5
            when 'Hub RT LMP' then 6
            when 'Strike Price' then 7
            when 'Product Close-Out Charge' then 8
            when 'Ownership Share' then 9
            when 'Customer Share of Product Credit' then 10
            when 'Customer Share of Product Close-Out Charge' then 11
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'daasdt_asset_credits' and cause_column in ('Product Obligation',
        'Product Clearing Price', 'Asset Type', 'Pool Distribution Loss Factor', 'Product Credit', 'Hub RT LMP',
        'Strike Price', 'Product Close-Out Charge', 'Ownership Share', 'Customer Share of Product Credit',
        'Customer Share of Product Close-Out Charge')
),

daasdt_asset_credits__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case when held_column = 'Product Obligation' then held_figure end) as product_obligation__held,
        max(case when held_column = 'Product Clearing Price' then held_figure end) as product_clearing_price__held,
        max(case when held_column = 'Asset Type' then try_cast(held_text as string) end) as asset_type__held,
        max(case when held_column = 'Pool Distribution Loss Factor' then held_figure end) as loss_factor__held,
        max(case when held_column = 'Product Credit' then held_figure end) as product_credit__held,
        max(case when held_column = 'Hub RT LMP' then held_figure end) as hub_rt_lmp__held,
        max(case when held_column = 'Strike Price' then held_figure end) as strike_price__held,
        max(case
            when held_column = 'Product Close-Out Charge' then held_figure
        end) as product_close_out_charge__held,
        max(case when held_column = 'Ownership Share' then held_figure end) as ownership_share__held,
        max(case
            when held_column = 'Customer Share of Product Credit' then held_figure
        end) as customer_share_of_product_credit__held,
        max(case
            when held_column = 'Customer Share of Product Close-Out Charge' then held_figure
        end) as customer_share_of_product_close_out_charge__held
    from ({{ shadow_moments('daasdt_asset_credits__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

daasdt_asset_credits__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        coalesce(nullif(coalesce(case (product_type is null)
            when true then 'Product'
            when false then coalesce(product_type, '')
        end, '') || ' Credit', ''),
            'Customer Share of Product Credit') as customer_share_of_product_credit__line_item,
        hour_ending as customer_share_of_product_credit__hour_ending,
        asset_id as customer_share_of_product_credit__entity_id,
        coalesce(nullif(coalesce(case (product_type is null)
            when true then 'Product'
            when false then coalesce(product_type, '')
        end, '') || ' Close-Out Charge', ''),
            'Customer Share of Product Close-Out Charge') as customer_share_of_product_close_out_charge__line_item,
        hour_ending as customer_share_of_product_close_out_charge__hour_ending,
        asset_id as customer_share_of_product_close_out_charge__entity_id,
        cast(product_obligation as double) as product_obligation__printed,
        cast(product_clearing_price as double) as product_clearing_price__printed,
        asset_type as asset_type__printed,
        cast(coalesce(loss_factor, 0) as double) as loss_factor__printed,
        cast(product_credit as double) as product_credit__printed,
        cast(ownership_share as double) as ownership_share__printed,
        cast(customer_share_of_product_credit as double) as customer_share_of_product_credit__printed,
        cast(hub_rt_lmp as double) as hub_rt_lmp__printed,
        cast(strike_price as double) as strike_price__printed,
        cast(product_close_out_charge as double) as product_close_out_charge__printed,
        cast(customer_share_of_product_close_out_charge as double) as customer_share_of_product_close_out_charge__printed
    from {{ ref('fct_daasdt_asset_credits') }}
    where {{ is_stale('version_id') }}
),

daasdt_asset_credits__rows as (
    select
        held.*,
        printed.*,
        factors.loss_factor as reference__loss_factor
    from daasdt_asset_credits__held as held
    inner join daasdt_asset_credits__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
    inner join {{ ref('dim_loss_factors') }} as factors on printed.row__day = factors.operating_date
),

daasdt_asset_credits__stage_1 as (
    select
        *,
        coalesce(product_obligation__held, product_obligation__printed) as product_obligation__now,
        coalesce(product_clearing_price__held, product_clearing_price__printed) as product_clearing_price__now,
        coalesce(asset_type__held, asset_type__printed) as asset_type__now,
        coalesce(ownership_share__held, ownership_share__printed) as ownership_share__now,
        coalesce(hub_rt_lmp__held, hub_rt_lmp__printed) as hub_rt_lmp__now,
        coalesce(strike_price__held, strike_price__printed) as strike_price__now
    from daasdt_asset_credits__rows
),

daasdt_asset_credits__stage_2 as (
    select
        *,
        coalesce(loss_factor__held, cast(case
            when asset_type__now = 'DEMAND RESPONSE RESOURCE' then reference__loss_factor
        end as double), 0) as loss_factor__now
    from daasdt_asset_credits__stage_1
),

daasdt_asset_credits__stage_3 as (
    select
        *,
        coalesce(product_credit__held, cast(product_obligation__now as double)
            * cast(product_clearing_price__now as double) * (cast(1 as double) + cast(loss_factor__now as double)),
            case
            when product_obligation__held is null and product_clearing_price__held is null
                and asset_type__held is null and loss_factor__held is null then product_credit__printed
        end) as product_credit__now,
        coalesce(product_close_out_charge__held, -cast(product_obligation__now as double) * cast(case
            when (cast(hub_rt_lmp__now as double) - cast(strike_price__now as double)) is not null
                then greatest(cast(hub_rt_lmp__now as double) - cast(strike_price__now as double), 0)
        end as double) * (cast(1 as double) + cast(loss_factor__now as double)), case
            when product_obligation__held is null and hub_rt_lmp__held is null and strike_price__held is null
                and asset_type__held is null and loss_factor__held is null then product_close_out_charge__printed
        end) as product_close_out_charge__now
    from daasdt_asset_credits__stage_2
),

daasdt_asset_credits__stage_4 as (
    select
        *,
        coalesce(customer_share_of_product_credit__held, cast(product_credit__now as double)
            * cast(ownership_share__now as double) / 100, case
            when product_obligation__held is null and product_clearing_price__held is null
                and asset_type__held is null and loss_factor__held is null and product_credit__held is null
                and ownership_share__held is null then customer_share_of_product_credit__printed
        end) as customer_share_of_product_credit__now,
        coalesce(customer_share_of_product_close_out_charge__held, cast(product_close_out_charge__now as double)
            * cast(ownership_share__now as double) / 100, case
            when product_obligation__held is null and hub_rt_lmp__held is null and strike_price__held is null
                and asset_type__held is null and loss_factor__held is null
                and product_close_out_charge__held is null and ownership_share__held is null
                then customer_share_of_product_close_out_charge__printed
        end) as customer_share_of_product_close_out_charge__now
    from daasdt_asset_credits__stage_3
),

daasdt_asset_credits__amounts as (
    select
        wide.*,
        numbers.item__number
    from daasdt_asset_credits__stage_4 as wide
    cross join (
        values
        (1),  -- Customer Share of Product Credit
        (2)  -- Customer Share of Product Close-Out Charge
    ) as numbers (item__number)
),

daasdt_asset_fer__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'DA Cleared Energy' then 1
            when 'FER Price' then 2
            when 'Asset Type' then 3
            when 'Pool Distribution Loss Factor' then 4
            when 'Asset FER Credit' then 5
            when 'Ownership Share' then 6
            when 'Customer Share of Asset FER Credit' then 7
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'daasdt_asset_fer' and cause_column in ('DA Cleared Energy', 'FER Price', 'Asset Type',
        'Pool Distribution Loss Factor', 'Asset FER Credit', 'Ownership Share',
        'Customer Share of Asset FER Credit')
),

daasdt_asset_fer__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case when held_column = 'DA Cleared Energy' then held_figure end) as da_cleared_energy__held,
        max(case when held_column = 'FER Price' then held_figure end) as fer_price__held,
        max(case when held_column = 'Asset Type' then try_cast(held_text as string) end) as asset_type__held,
        max(case when held_column = 'Pool Distribution Loss Factor' then held_figure end) as loss_factor__held,
        max(case when held_column = 'Asset FER Credit' then held_figure end) as asset_fer_credit__held,
        max(case when held_column = 'Ownership Share' then held_figure end) as ownership_share__held,
        max(case
            when held_column = 'Customer Share of Asset FER Credit' then held_figure
        end) as customer_share_of_asset_fer_credit__held
    from ({{ shadow_moments('daasdt_asset_fer__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

daasdt_asset_fer__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Asset FER Credit' as customer_share_of_asset_fer_credit__line_item,
        hour_ending as customer_share_of_asset_fer_credit__hour_ending,
        asset_id as customer_share_of_asset_fer_credit__entity_id,
        cast(da_cleared_energy as double) as da_cleared_energy__printed,
        cast(fer_price as double) as fer_price__printed,
        asset_type as asset_type__printed,
        cast(coalesce(loss_factor, 0) as double) as loss_factor__printed,
        cast(asset_fer_credit as double) as asset_fer_credit__printed,
        cast(ownership_share as double) as ownership_share__printed,
        cast(customer_share_of_asset_fer_credit as double) as customer_share_of_asset_fer_credit__printed
    from {{ ref('fct_daasdt_asset_fer') }}
    where {{ is_stale('version_id') }}
),

daasdt_asset_fer__rows as (
    select
        held.*,
        printed.*,
        factors.loss_factor as reference__loss_factor
    from daasdt_asset_fer__held as held
    inner join daasdt_asset_fer__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
    inner join {{ ref('dim_loss_factors') }} as factors on printed.row__day = factors.operating_date
),

daasdt_asset_fer__stage_1 as (
    select
        *,
        coalesce(da_cleared_energy__held, da_cleared_energy__printed) as da_cleared_energy__now,
        coalesce(fer_price__held, fer_price__printed) as fer_price__now,
        coalesce(asset_type__held, asset_type__printed) as asset_type__now,
        coalesce(ownership_share__held, ownership_share__printed) as ownership_share__now
    from daasdt_asset_fer__rows
),

daasdt_asset_fer__stage_2 as (
    select
        *,
        coalesce(loss_factor__held, cast(case
            when asset_type__now = 'DEMAND RESPONSE RESOURCE' then reference__loss_factor
        end as double), 0) as loss_factor__now
    from daasdt_asset_fer__stage_1
),

daasdt_asset_fer__stage_3 as (
    select
        *,
        coalesce(asset_fer_credit__held, cast(da_cleared_energy__now as double) * cast(fer_price__now as double)
            * (cast(1 as double) + cast(loss_factor__now as double)), case
            when da_cleared_energy__held is null and fer_price__held is null and asset_type__held is null
                and loss_factor__held is null then asset_fer_credit__printed
        end) as asset_fer_credit__now
    from daasdt_asset_fer__stage_2
),

daasdt_asset_fer__stage_4 as (
    select
        *,
        coalesce(customer_share_of_asset_fer_credit__held, cast(asset_fer_credit__now as double)
            * cast(ownership_share__now as double) / 100, case
            when da_cleared_energy__held is null and fer_price__held is null and asset_type__held is null
                and loss_factor__held is null and asset_fer_credit__held is null and ownership_share__held is null
                then customer_share_of_asset_fer_credit__printed
        end) as customer_share_of_asset_fer_credit__now
    from daasdt_asset_fer__stage_3
),

daasdt_imports__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'DA Cleared Import' then 1
            when 'RT Import Offer' then 2
            when 'Corresponding Transaction' then 3
            when 'FER Price' then 4
            when 'Import FER Credit' then 5
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'daasdt_imports' and cause_column in ('DA Cleared Import', 'RT Import Offer',
        'Corresponding Transaction', 'FER Price', 'Import FER Credit')
),

daasdt_imports__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case when held_column = 'DA Cleared Import' then held_figure end) as da_cleared_import__held,
        max(case when held_column = 'RT Import Offer' then held_figure end) as rt_import_offer__held,
        max(case
            when held_column = 'Corresponding Transaction' then try_cast(held_text as string)
        end) as corresponding_transaction__held,
        max(case when held_column = 'FER Price' then held_figure end) as fer_price__held,
        max(case when held_column = 'Import FER Credit' then held_figure end) as import_fer_credit__held
    from ({{ shadow_moments('daasdt_imports__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

daasdt_imports__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Import FER Credit' as import_fer_credit__line_item,
        hour_ending as import_fer_credit__hour_ending,
        external_transaction_id as import_fer_credit__entity_id,
        corresponding_transaction as corresponding_transaction__printed,
        cast(da_cleared_import as double) as da_cleared_import__printed,
        cast(rt_import_offer as double) as rt_import_offer__printed,
        cast(fer_price as double) as fer_price__printed,
        cast(import_fer_credit as double) as import_fer_credit__printed
    from {{ ref('fct_daasdt_imports') }}
    where {{ is_stale('version_id') }}
),

daasdt_imports__rows as (
    select
        held.*,
        printed.*
    from daasdt_imports__held as held
    inner join daasdt_imports__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

daasdt_imports__stage_1 as (
    select
        *,
        coalesce(corresponding_transaction__held,
            corresponding_transaction__printed) as corresponding_transaction__now,
        coalesce(da_cleared_import__held, da_cleared_import__printed) as da_cleared_import__now,
        coalesce(rt_import_offer__held, rt_import_offer__printed) as rt_import_offer__now,
        coalesce(fer_price__held, fer_price__printed) as fer_price__now
    from daasdt_imports__rows
),

daasdt_imports__stage_2 as (
    select
        *,
        coalesce(import_fer_credit__held, cast(case (corresponding_transaction__now = 'Y')
            when true then cast(case
                when da_cleared_import__now is not null and rt_import_offer__now is not null
                    then least(da_cleared_import__now, rt_import_offer__now)
            end as double) * cast(fer_price__now as double)
            when false then 0
        end as double), case
            when corresponding_transaction__held is null and da_cleared_import__held is null
                and rt_import_offer__held is null and fer_price__held is null then import_fer_credit__printed
        end) as import_fer_credit__now
    from daasdt_imports__stage_1
),

daasdt_exports__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'DA Cleared Export' then 1
            when 'FER Price' then 2
            when 'Export FER Charge' then 3
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'daasdt_exports' and cause_column in ('DA Cleared Export', 'FER Price',
        'Export FER Charge')
),

daasdt_exports__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case when held_column = 'DA Cleared Export' then held_figure end) as da_cleared_export__held,
        max(case when held_column = 'FER Price' then held_figure end) as fer_price__held,
        max(case
            when held_column = 'Export FER Charge' then held_figure
        end) as {{ quoted("export_fer_charge__held") }}
    from ({{ shadow_moments('daasdt_exports__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

daasdt_exports__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Export FER Charge' as {{ quoted("export_fer_charge__line_item") }},
        hour_ending as {{ quoted("export_fer_charge__hour_ending") }},
        external_transaction_id as {{ quoted("export_fer_charge__entity_id") }},
        cast(da_cleared_export as double) as da_cleared_export__printed,
        cast(fer_price as double) as fer_price__printed,
        cast({{ quoted("export_fer_charge") }} as double) as {{ quoted("export_fer_charge__printed") }}
    from {{ ref('fct_daasdt_exports') }}
    where {{ is_stale('version_id') }}
),

daasdt_exports__rows as (
    select
        held.*,
        printed.*
    from daasdt_exports__held as held
    inner join daasdt_exports__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

daasdt_exports__stage_1 as (
    select
        *,
        coalesce(da_cleared_export__held, da_cleared_export__printed) as da_cleared_export__now,
        coalesce(fer_price__held, fer_price__printed) as fer_price__now
    from daasdt_exports__rows
),

daasdt_exports__stage_2 as (
    select
        *,
        coalesce({{ quoted("export_fer_charge__held") }}, cast(da_cleared_export__now as double)
            * cast(fer_price__now as double), case
            when da_cleared_export__held is null and fer_price__held is null
                then {{ quoted("export_fer_charge__printed") }}
        end) as {{ quoted("export_fer_charge__now") }}
    from daasdt_exports__stage_1
),

daasdt_frs__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'RT Load Obligation' then 1
            when 'RT External Node Load Obligation' then 2
            when 'RT DARD Load Obligation Reduction' then 3
            when 'RT Load Obligation for FRS Charge Allocation' then 4
            when 'Pool RT Load Obligation for FRS Charge Allocation' then 5
            when 'Pool DA TMSR Credit' then 6
            when 'Pool DA TMNSR Credit' then 7
            when 'Pool DA TMOR Credit' then 8
            when 'Pool DA TMSR Close-Out Charge' then 9
            when 'Pool DA TMNSR Close-Out Charge' then 10
            when 'Pool DA TMOR Close-Out Charge' then 11
            when 'DA TMSR Charge' then 12
            when 'DA TMNSR Charge' then 13
            when 'DA TMOR Charge' then 14
            when 'DA TMSR Close-Out Credit' then 15
            when 'DA TMNSR Close-Out Credit' then 16
            when 'DA TMOR Close-Out Credit' then 17
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'daasdt_frs' and cause_column in ('RT Load Obligation',
        'RT External Node Load Obligation', 'RT DARD Load Obligation Reduction',
        'RT Load Obligation for FRS Charge Allocation', 'Pool RT Load Obligation for FRS Charge Allocation',
        'Pool DA TMSR Credit', 'Pool DA TMNSR Credit', 'Pool DA TMOR Credit', 'Pool DA TMSR Close-Out Charge',
        'Pool DA TMNSR Close-Out Charge', 'Pool DA TMOR Close-Out Charge', 'DA TMSR Charge', 'DA TMNSR Charge',
        'DA TMOR Charge', 'DA TMSR Close-Out Credit', 'DA TMNSR Close-Out Credit', 'DA TMOR Close-Out Credit')
),

daasdt_frs__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case when held_column = 'RT Load Obligation' then held_figure end) as rt_load_obligation__held,
        max(case
            when held_column = 'RT External Node Load Obligation' then held_figure
        end) as rt_external_node_load_obligation__held,
        max(case
            when held_column = 'RT DARD Load Obligation Reduction' then held_figure
        end) as rt_dard_load_obligation_reduction__held,
        max(case
            when held_column = 'RT Load Obligation for FRS Charge Allocation' then held_figure
        end) as frs_load__held,
        max(case
            when held_column = 'Pool RT Load Obligation for FRS Charge Allocation' then held_figure
        end) as pool_frs_load__held,
        max(case when held_column = 'Pool DA TMSR Credit' then held_figure end) as pool_da_tmsr_credit__held,
        max(case when held_column = 'Pool DA TMNSR Credit' then held_figure end) as pool_da_tmnsr_credit__held,
        max(case when held_column = 'Pool DA TMOR Credit' then held_figure end) as pool_da_tmor_credit__held,
        max(case
            when held_column = 'Pool DA TMSR Close-Out Charge' then held_figure
        end) as pool_da_tmsr_close_out_charge__held,
        max(case
            when held_column = 'Pool DA TMNSR Close-Out Charge' then held_figure
        end) as pool_da_tmnsr_close_out_charge__held,
        max(case
            when held_column = 'Pool DA TMOR Close-Out Charge' then held_figure
        end) as pool_da_tmor_close_out_charge__held,
        max(case when held_column = 'DA TMSR Charge' then held_figure end) as da_tmsr_charge__held,
        max(case when held_column = 'DA TMNSR Charge' then held_figure end) as da_tmnsr_charge__held,
        max(case when held_column = 'DA TMOR Charge' then held_figure end) as da_tmor_charge__held,
        max(case
            when held_column = 'DA TMSR Close-Out Credit' then held_figure
        end) as da_tmsr_close_out_credit__held,
        max(case
            when held_column = 'DA TMNSR Close-Out Credit' then held_figure
        end) as da_tmnsr_close_out_credit__held,
        max(case
            when held_column = 'DA TMOR Close-Out Credit' then held_figure
        end) as da_tmor_close_out_credit__held
    from ({{ shadow_moments('daasdt_frs__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

daasdt_frs__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'DA TMSR Charge' as da_tmsr_charge__line_item,
        hour_ending as da_tmsr_charge__hour_ending,
        cast(null as bigint) as da_tmsr_charge__entity_id,
        'DA TMNSR Charge' as da_tmnsr_charge__line_item,
        hour_ending as da_tmnsr_charge__hour_ending,
        cast(null as bigint) as da_tmnsr_charge__entity_id,
        'DA TMOR Charge' as da_tmor_charge__line_item,
        hour_ending as da_tmor_charge__hour_ending,
        cast(null as bigint) as da_tmor_charge__entity_id,
        'DA TMSR Close-Out Credit' as da_tmsr_close_out_credit__line_item,
        hour_ending as da_tmsr_close_out_credit__hour_ending,
        cast(null as bigint) as da_tmsr_close_out_credit__entity_id,
        'DA TMNSR Close-Out Credit' as da_tmnsr_close_out_credit__line_item,
        hour_ending as da_tmnsr_close_out_credit__hour_ending,
        cast(null as bigint) as da_tmnsr_close_out_credit__entity_id,
        'DA TMOR Close-Out Credit' as da_tmor_close_out_credit__line_item,
        hour_ending as da_tmor_close_out_credit__hour_ending,
        cast(null as bigint) as da_tmor_close_out_credit__entity_id,
        cast(pool_da_tmsr_credit as double) as pool_da_tmsr_credit__printed,
        cast(rt_load_obligation as double) as rt_load_obligation__printed,
        cast(rt_external_node_load_obligation as double) as rt_external_node_load_obligation__printed,
        cast(rt_dard_load_obligation_reduction as double) as rt_dard_load_obligation_reduction__printed,
        cast(frs_load as double) as frs_load__printed,
        cast(pool_frs_load as double) as pool_frs_load__printed,
        cast(da_tmsr_charge as double) as da_tmsr_charge__printed,
        cast(pool_da_tmnsr_credit as double) as pool_da_tmnsr_credit__printed,
        cast(da_tmnsr_charge as double) as da_tmnsr_charge__printed,
        cast(pool_da_tmor_credit as double) as pool_da_tmor_credit__printed,
        cast(da_tmor_charge as double) as da_tmor_charge__printed,
        cast(pool_da_tmsr_close_out_charge as double) as pool_da_tmsr_close_out_charge__printed,
        cast(da_tmsr_close_out_credit as double) as da_tmsr_close_out_credit__printed,
        cast(pool_da_tmnsr_close_out_charge as double) as pool_da_tmnsr_close_out_charge__printed,
        cast(da_tmnsr_close_out_credit as double) as da_tmnsr_close_out_credit__printed,
        cast(pool_da_tmor_close_out_charge as double) as pool_da_tmor_close_out_charge__printed,
        cast(da_tmor_close_out_credit as double) as da_tmor_close_out_credit__printed
    from {{ ref('fct_daasdt_frs') }}
    where {{ is_stale('version_id') }}
),

daasdt_frs__rows as (
    select
        held.*,
        printed.*
    from daasdt_frs__held as held
    inner join daasdt_frs__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

daasdt_frs__stage_1 as (
    select
        *,
        coalesce(pool_da_tmsr_credit__held, pool_da_tmsr_credit__printed) as pool_da_tmsr_credit__now,
        coalesce(rt_load_obligation__held, rt_load_obligation__printed) as rt_load_obligation__now,
        coalesce(rt_external_node_load_obligation__held,
            rt_external_node_load_obligation__printed) as rt_external_node_load_obligation__now,
        coalesce(rt_dard_load_obligation_reduction__held,
            rt_dard_load_obligation_reduction__printed) as rt_dard_load_obligation_reduction__now,
        coalesce(pool_frs_load__held, pool_frs_load__printed) as pool_frs_load__now,
        coalesce(pool_da_tmnsr_credit__held, pool_da_tmnsr_credit__printed) as pool_da_tmnsr_credit__now,
        coalesce(pool_da_tmor_credit__held, pool_da_tmor_credit__printed) as pool_da_tmor_credit__now,
        coalesce(pool_da_tmsr_close_out_charge__held,
            pool_da_tmsr_close_out_charge__printed) as pool_da_tmsr_close_out_charge__now,
        coalesce(pool_da_tmnsr_close_out_charge__held,
            pool_da_tmnsr_close_out_charge__printed) as pool_da_tmnsr_close_out_charge__now,
        coalesce(pool_da_tmor_close_out_charge__held,
            pool_da_tmor_close_out_charge__printed) as pool_da_tmor_close_out_charge__now
    from daasdt_frs__rows
),

daasdt_frs__stage_2 as (
    select
        *,
        coalesce(frs_load__held, cast(rt_load_obligation__now as double)
            - cast(rt_external_node_load_obligation__now as double)
            - cast(rt_dard_load_obligation_reduction__now as double), case
            when rt_load_obligation__held is null and rt_external_node_load_obligation__held is null
                and rt_dard_load_obligation_reduction__held is null then frs_load__printed
        end) as frs_load__now
    from daasdt_frs__stage_1
),

daasdt_frs__stage_3 as (
    select
        *,
        coalesce(da_tmsr_charge__held, -cast(pool_da_tmsr_credit__now as double) * cast(frs_load__now as double)
            / nullif(cast(pool_frs_load__now as double), 0), case
            when pool_da_tmsr_credit__held is null and rt_load_obligation__held is null
                and rt_external_node_load_obligation__held is null
                and rt_dard_load_obligation_reduction__held is null and frs_load__held is null
                and pool_frs_load__held is null then da_tmsr_charge__printed
        end) as da_tmsr_charge__now,
        coalesce(da_tmnsr_charge__held, -cast(pool_da_tmnsr_credit__now as double) * cast(frs_load__now as double)
            / nullif(cast(pool_frs_load__now as double), 0), case
            when pool_da_tmnsr_credit__held is null and rt_load_obligation__held is null
                and rt_external_node_load_obligation__held is null
                and rt_dard_load_obligation_reduction__held is null and frs_load__held is null
                and pool_frs_load__held is null then da_tmnsr_charge__printed
        end) as da_tmnsr_charge__now,
        coalesce(da_tmor_charge__held, -cast(pool_da_tmor_credit__now as double) * cast(frs_load__now as double)
            / nullif(cast(pool_frs_load__now as double), 0), case
            when pool_da_tmor_credit__held is null and rt_load_obligation__held is null
                and rt_external_node_load_obligation__held is null
                and rt_dard_load_obligation_reduction__held is null and frs_load__held is null
                and pool_frs_load__held is null then da_tmor_charge__printed
        end) as da_tmor_charge__now,
        coalesce(da_tmsr_close_out_credit__held, -cast(pool_da_tmsr_close_out_charge__now as double)
            * cast(frs_load__now as double) / nullif(cast(pool_frs_load__now as double), 0), case
            when pool_da_tmsr_close_out_charge__held is null and rt_load_obligation__held is null
                and rt_external_node_load_obligation__held is null
                and rt_dard_load_obligation_reduction__held is null and frs_load__held is null
                and pool_frs_load__held is null then da_tmsr_close_out_credit__printed
        end) as da_tmsr_close_out_credit__now,
        coalesce(da_tmnsr_close_out_credit__held, -cast(pool_da_tmnsr_close_out_charge__now as double)
            * cast(frs_load__now as double) / nullif(cast(pool_frs_load__now as double), 0), case
            when pool_da_tmnsr_close_out_charge__held is null and rt_load_obligation__held is null
                and rt_external_node_load_obligation__held is null
                and rt_dard_load_obligation_reduction__held is null and frs_load__held is null
                and pool_frs_load__held is null then da_tmnsr_close_out_credit__printed
        end) as da_tmnsr_close_out_credit__now,
        coalesce(da_tmor_close_out_credit__held, -cast(pool_da_tmor_close_out_charge__now as double)
            * cast(frs_load__now as double) / nullif(cast(pool_frs_load__now as double), 0), case
            when pool_da_tmor_close_out_charge__held is null and rt_load_obligation__held is null
                and rt_external_node_load_obligation__held is null
                and rt_dard_load_obligation_reduction__held is null and frs_load__held is null
                and pool_frs_load__held is null then da_tmor_close_out_credit__printed
        end) as da_tmor_close_out_credit__now
    from daasdt_frs__stage_2
),

daasdt_frs__amounts as (
    select
        wide.*,
        numbers.item__number
    from daasdt_frs__stage_3 as wide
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

daasdt_eir__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'RT Load Obligation' then 1
            when 'RT Load Obligation at External Nodes' then 2
            when 'RT DARD Load Obligation Reduction' then 3
            when 'RT Load Obligation for DA EIR Charge Allocation' then 4
            when 'Pool RT Load Obligation for DA EIR Charge Allocation' then 5
            when 'Pool DA EIR Credit' then 6
            when 'Pool FER Credit' then 7
            when 'Pool Export FER Charge' then 8
            when 'Pool FER & DA EIR Net Credits' then 9
            when 'Pool DA EIR Close-Out Charge' then 10
            when 'FER & DA EIR Charge' then 11
            when 'DA EIR Close-Out Credit' then 12
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'daasdt_eir' and cause_column in ('RT Load Obligation',
        'RT Load Obligation at External Nodes', 'RT DARD Load Obligation Reduction',
        'RT Load Obligation for DA EIR Charge Allocation',
        'Pool RT Load Obligation for DA EIR Charge Allocation', 'Pool DA EIR Credit', 'Pool FER Credit',
        'Pool Export FER Charge', 'Pool FER & DA EIR Net Credits', 'Pool DA EIR Close-Out Charge',
        'FER & DA EIR Charge', 'DA EIR Close-Out Credit')
),

daasdt_eir__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case when held_column = 'RT Load Obligation' then held_figure end) as rt_load_obligation__held,
        max(case
            when held_column = 'RT Load Obligation at External Nodes' then held_figure
        end) as rt_load_obligation_at_external_nodes__held,
        max(case
            when held_column = 'RT DARD Load Obligation Reduction' then held_figure
        end) as rt_dard_load_obligation_reduction__held,
        max(case
            when held_column = 'RT Load Obligation for DA EIR Charge Allocation' then held_figure
        end) as eir_load__held,
        max(case
            when held_column = 'Pool RT Load Obligation for DA EIR Charge Allocation' then held_figure
        end) as pool_eir_load__held,
        max(case when held_column = 'Pool DA EIR Credit' then held_figure end) as pool_da_eir_credit__held,
        max(case when held_column = 'Pool FER Credit' then held_figure end) as pool_fer_credit__held,
        max(case when held_column = 'Pool Export FER Charge' then held_figure end) as pool_export_fer_charge__held,
        max(case
            when held_column = 'Pool FER & DA EIR Net Credits' then held_figure
        end) as pool_fer_and_da_eir_net_credits__held,
        max(case
            when held_column = 'Pool DA EIR Close-Out Charge' then held_figure
        end) as pool_da_eir_close_out_charge__held,
        max(case when held_column = 'FER & DA EIR Charge' then held_figure end) as fer_and_da_eir_charge__held,
        max(case when held_column = 'DA EIR Close-Out Credit' then held_figure end) as da_eir_close_out_credit__held
    from ({{ shadow_moments('daasdt_eir__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

daasdt_eir__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'FER & DA EIR Charge' as fer_and_da_eir_charge__line_item,
        hour_ending as fer_and_da_eir_charge__hour_ending,
        cast(null as bigint) as fer_and_da_eir_charge__entity_id,
        'DA EIR Close-Out Credit' as da_eir_close_out_credit__line_item,
        hour_ending as da_eir_close_out_credit__hour_ending,
        cast(null as bigint) as da_eir_close_out_credit__entity_id,
        cast(pool_da_eir_credit as double) as pool_da_eir_credit__printed,
        cast(pool_fer_credit as double) as pool_fer_credit__printed,
        cast(pool_export_fer_charge as double) as pool_export_fer_charge__printed,
        cast(pool_fer_and_da_eir_net_credits as double) as pool_fer_and_da_eir_net_credits__printed,
        cast(rt_load_obligation as double) as rt_load_obligation__printed,
        cast(rt_load_obligation_at_external_nodes as double) as rt_load_obligation_at_external_nodes__printed,
        cast(rt_dard_load_obligation_reduction as double) as rt_dard_load_obligation_reduction__printed,
        cast(eir_load as double) as eir_load__printed,
        cast(pool_eir_load as double) as pool_eir_load__printed,
        cast(fer_and_da_eir_charge as double) as fer_and_da_eir_charge__printed,
        cast(pool_da_eir_close_out_charge as double) as pool_da_eir_close_out_charge__printed,
        cast(da_eir_close_out_credit as double) as da_eir_close_out_credit__printed
    from {{ ref('fct_daasdt_eir') }}
    where {{ is_stale('version_id') }}
),

daasdt_eir__rows as (
    select
        held.*,
        printed.*
    from daasdt_eir__held as held
    inner join daasdt_eir__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

daasdt_eir__stage_1 as (
    select
        *,
        coalesce(pool_da_eir_credit__held, pool_da_eir_credit__printed) as pool_da_eir_credit__now,
        coalesce(pool_fer_credit__held, pool_fer_credit__printed) as pool_fer_credit__now,
        coalesce(pool_export_fer_charge__held, pool_export_fer_charge__printed) as pool_export_fer_charge__now,
        coalesce(rt_load_obligation__held, rt_load_obligation__printed) as rt_load_obligation__now,
        coalesce(rt_load_obligation_at_external_nodes__held,
            rt_load_obligation_at_external_nodes__printed) as rt_load_obligation_at_external_nodes__now,
        coalesce(rt_dard_load_obligation_reduction__held,
            rt_dard_load_obligation_reduction__printed) as rt_dard_load_obligation_reduction__now,
        coalesce(pool_eir_load__held, pool_eir_load__printed) as pool_eir_load__now,
        coalesce(pool_da_eir_close_out_charge__held,
            pool_da_eir_close_out_charge__printed) as pool_da_eir_close_out_charge__now
    from daasdt_eir__rows
),

daasdt_eir__stage_2 as (
    select
        *,
        coalesce(pool_fer_and_da_eir_net_credits__held, cast(pool_da_eir_credit__now as double)
            + cast(pool_fer_credit__now as double) + cast(pool_export_fer_charge__now as double), case
            when pool_da_eir_credit__held is null and pool_fer_credit__held is null
                and pool_export_fer_charge__held is null then pool_fer_and_da_eir_net_credits__printed
        end) as pool_fer_and_da_eir_net_credits__now,
        coalesce(eir_load__held, cast(rt_load_obligation__now as double)
            - cast(rt_load_obligation_at_external_nodes__now as double)
            - cast(rt_dard_load_obligation_reduction__now as double), case
            when rt_load_obligation__held is null and rt_load_obligation_at_external_nodes__held is null
                and rt_dard_load_obligation_reduction__held is null then eir_load__printed
        end) as eir_load__now
    from daasdt_eir__stage_1
),

daasdt_eir__stage_3 as (
    select
        *,
        coalesce(fer_and_da_eir_charge__held, -cast(pool_fer_and_da_eir_net_credits__now as double)
            * cast(eir_load__now as double) / nullif(cast(pool_eir_load__now as double), 0), case
            when pool_da_eir_credit__held is null and pool_fer_credit__held is null
                and pool_export_fer_charge__held is null and pool_fer_and_da_eir_net_credits__held is null
                and rt_load_obligation__held is null and rt_load_obligation_at_external_nodes__held is null
                and rt_dard_load_obligation_reduction__held is null and eir_load__held is null
                and pool_eir_load__held is null then fer_and_da_eir_charge__printed
        end) as fer_and_da_eir_charge__now,
        coalesce(da_eir_close_out_credit__held, -cast(pool_da_eir_close_out_charge__now as double)
            * cast(eir_load__now as double) / nullif(cast(pool_eir_load__now as double), 0), case
            when pool_da_eir_close_out_charge__held is null and rt_load_obligation__held is null
                and rt_load_obligation_at_external_nodes__held is null
                and rt_dard_load_obligation_reduction__held is null and eir_load__held is null
                and pool_eir_load__held is null then da_eir_close_out_credit__printed
        end) as da_eir_close_out_credit__now
    from daasdt_eir__stage_2
),

daasdt_eir__amounts as (
    select
        wide.*,
        numbers.item__number
    from daasdt_eir__stage_3 as wide
    cross join (
        values
        (1),  -- FER & DA EIR Charge
        (2)  -- DA EIR Close-Out Credit
    ) as numbers (item__number)
)

select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    case item__number
        when 1 then customer_share_of_product_credit__line_item
        when 2 then customer_share_of_product_close_out_charge__line_item
    end as line_item,
    case item__number
        when 1 then customer_share_of_product_credit__hour_ending
        when 2 then customer_share_of_product_close_out_charge__hour_ending
    end as hour_ending,
    case item__number
        when 1 then customer_share_of_product_credit__entity_id
        when 2 then customer_share_of_product_close_out_charge__entity_id
    end as entity_id,
    case item__number
        when 1 then 'Customer Share of Product Credit'
        when 2 then 'Customer Share of Product Close-Out Charge'
    end as amount_column,
    1 as printed_sign,
    false as sums_details,
    case item__number
        when 1 then {{ within_range("customer_share_of_product_credit__now") }}
        when 2 then {{ within_range("customer_share_of_product_close_out_charge__now") }}
    end as amount
from daasdt_asset_credits__amounts
where case item__number
    when 1 then wrong_column in ('Product Obligation', 'Product Clearing Price', 'Asset Type',
        'Pool Distribution Loss Factor', 'Product Credit', 'Ownership Share',
        'Customer Share of Product Credit')
    when 2 then wrong_column in ('Product Obligation', 'Hub RT LMP', 'Strike Price', 'Asset Type',
        'Pool Distribution Loss Factor', 'Product Close-Out Charge', 'Ownership Share',
        'Customer Share of Product Close-Out Charge')
end
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    customer_share_of_asset_fer_credit__line_item as line_item,
    customer_share_of_asset_fer_credit__hour_ending as hour_ending,
    customer_share_of_asset_fer_credit__entity_id as entity_id,
    'Customer Share of Asset FER Credit' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("customer_share_of_asset_fer_credit__now") }} as amount
from daasdt_asset_fer__stage_4
where wrong_column in ('DA Cleared Energy', 'FER Price', 'Asset Type', 'Pool Distribution Loss Factor',
    'Asset FER Credit', 'Ownership Share', 'Customer Share of Asset FER Credit')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    import_fer_credit__line_item as line_item,
    import_fer_credit__hour_ending as hour_ending,
    import_fer_credit__entity_id as entity_id,
    'Import FER Credit' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("import_fer_credit__now") }} as amount
from daasdt_imports__stage_2
where wrong_column in ('Corresponding Transaction', 'DA Cleared Import', 'RT Import Offer', 'FER Price',
    'Import FER Credit')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    {{ quoted("export_fer_charge__line_item") }} as line_item,
    {{ quoted("export_fer_charge__hour_ending") }} as hour_ending,
    {{ quoted("export_fer_charge__entity_id") }} as entity_id,
    'Export FER Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range(quoted("export_fer_charge__now")) }} as amount
from daasdt_exports__stage_2
where wrong_column in ('DA Cleared Export', 'FER Price', 'Export FER Charge')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    case item__number
        when 1 then da_tmsr_charge__line_item
        when 2 then da_tmnsr_charge__line_item
        when 3 then da_tmor_charge__line_item
        when 4 then da_tmsr_close_out_credit__line_item
        when 5 then da_tmnsr_close_out_credit__line_item
        when 6 then da_tmor_close_out_credit__line_item
    end as line_item,
    case item__number
        when 1 then da_tmsr_charge__hour_ending
        when 2 then da_tmnsr_charge__hour_ending
        when 3 then da_tmor_charge__hour_ending
        when 4 then da_tmsr_close_out_credit__hour_ending
        when 5 then da_tmnsr_close_out_credit__hour_ending
        when 6 then da_tmor_close_out_credit__hour_ending
    end as hour_ending,
    case item__number
        when 1 then da_tmsr_charge__entity_id
        when 2 then da_tmnsr_charge__entity_id
        when 3 then da_tmor_charge__entity_id
        when 4 then da_tmsr_close_out_credit__entity_id
        when 5 then da_tmnsr_close_out_credit__entity_id
        when 6 then da_tmor_close_out_credit__entity_id
    end as entity_id,
    case item__number
        when 1 then 'DA TMSR Charge'
        when 2 then 'DA TMNSR Charge'
        when 3 then 'DA TMOR Charge'
        when 4 then 'DA TMSR Close-Out Credit'
        when 5 then 'DA TMNSR Close-Out Credit'
        when 6 then 'DA TMOR Close-Out Credit'
    end as amount_column,
    1 as printed_sign,
    false as sums_details,
    case item__number
        when 1 then {{ within_range("da_tmsr_charge__now") }}
        when 2 then {{ within_range("da_tmnsr_charge__now") }}
        when 3 then {{ within_range("da_tmor_charge__now") }}
        when 4 then {{ within_range("da_tmsr_close_out_credit__now") }}
        when 5 then {{ within_range("da_tmnsr_close_out_credit__now") }}
        when 6 then {{ within_range("da_tmor_close_out_credit__now") }}
    end as amount
from daasdt_frs__amounts
where case item__number
    when 1 then wrong_column in ('Pool DA TMSR Credit', 'RT Load Obligation',
        'RT External Node Load Obligation', 'RT DARD Load Obligation Reduction',
        'RT Load Obligation for FRS Charge Allocation', 'Pool RT Load Obligation for FRS Charge Allocation',
        'DA TMSR Charge')
    when 2 then wrong_column in ('Pool DA TMNSR Credit', 'RT Load Obligation',
        'RT External Node Load Obligation', 'RT DARD Load Obligation Reduction',
        'RT Load Obligation for FRS Charge Allocation', 'Pool RT Load Obligation for FRS Charge Allocation',
        'DA TMNSR Charge')
    when 3 then wrong_column in ('Pool DA TMOR Credit', 'RT Load Obligation',
        'RT External Node Load Obligation', 'RT DARD Load Obligation Reduction',
        'RT Load Obligation for FRS Charge Allocation', 'Pool RT Load Obligation for FRS Charge Allocation',
        'DA TMOR Charge')
    when 4 then wrong_column in ('Pool DA TMSR Close-Out Charge', 'RT Load Obligation',
        'RT External Node Load Obligation', 'RT DARD Load Obligation Reduction',
        'RT Load Obligation for FRS Charge Allocation', 'Pool RT Load Obligation for FRS Charge Allocation',
        'DA TMSR Close-Out Credit')
    when 5 then wrong_column in ('Pool DA TMNSR Close-Out Charge', 'RT Load Obligation',
        'RT External Node Load Obligation', 'RT DARD Load Obligation Reduction',
        'RT Load Obligation for FRS Charge Allocation', 'Pool RT Load Obligation for FRS Charge Allocation',
        'DA TMNSR Close-Out Credit')
    when 6 then wrong_column in ('Pool DA TMOR Close-Out Charge', 'RT Load Obligation',
        'RT External Node Load Obligation', 'RT DARD Load Obligation Reduction',
        'RT Load Obligation for FRS Charge Allocation', 'Pool RT Load Obligation for FRS Charge Allocation',
        'DA TMOR Close-Out Credit')
end
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    case item__number
        when 1 then fer_and_da_eir_charge__line_item
        when 2 then da_eir_close_out_credit__line_item
    end as line_item,
    case item__number
        when 1 then fer_and_da_eir_charge__hour_ending
        when 2 then da_eir_close_out_credit__hour_ending
    end as hour_ending,
    case item__number
        when 1 then fer_and_da_eir_charge__entity_id
        when 2 then da_eir_close_out_credit__entity_id
    end as entity_id,
    case item__number
        when 1 then 'FER & DA EIR Charge'
        when 2 then 'DA EIR Close-Out Credit'
    end as amount_column,
    1 as printed_sign,
    false as sums_details,
    case item__number
        when 1 then {{ within_range("fer_and_da_eir_charge__now") }}
        when 2 then {{ within_range("da_eir_close_out_credit__now") }}
    end as amount
from daasdt_eir__amounts
where case item__number
    when 1 then wrong_column in ('Pool DA EIR Credit', 'Pool FER Credit', 'Pool Export FER Charge',
        'Pool FER & DA EIR Net Credits', 'RT Load Obligation', 'RT Load Obligation at External Nodes',
        'RT DARD Load Obligation Reduction', 'RT Load Obligation for DA EIR Charge Allocation',
        'Pool RT Load Obligation for DA EIR Charge Allocation', 'FER & DA EIR Charge')
    when 2 then wrong_column in ('Pool DA EIR Close-Out Charge', 'RT Load Obligation',
        'RT Load Obligation at External Nodes', 'RT DARD Load Obligation Reduction',
        'RT Load Obligation for DA EIR Charge Allocation',
        'Pool RT Load Obligation for DA EIR Charge Allocation', 'DA EIR Close-Out Credit')
end
