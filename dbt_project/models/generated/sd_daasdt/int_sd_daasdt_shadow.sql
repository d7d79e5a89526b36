-- Generated from the report file of SD_DAASDT. Do not edit it.
{{ config(materialized='ephemeral') }}

{%- set stale = is_stale('version_id') %}
{%- set daasdt_asset_credits_figures = {
    'Product Obligation': {'column': 'product_obligation'},
    'Product Clearing Price': {'column': 'product_clearing_price'},
    'Asset Type': {'column': 'asset_type', 'type': 'string'},
    'Pool Distribution Loss Factor': {
        'column': 'loss_factor', 'printed': 'coalesce(loss_factor, 0)', 'worked_from': [3],
    },
    'Product Credit': {'column': 'product_credit', 'worked_from': [1, 2, 3, 4]},
    'Hub RT LMP': {'column': 'hub_rt_lmp'},
    'Strike Price': {'column': 'strike_price'},
    'Product Close-Out Charge': {'column': 'product_close_out_charge', 'worked_from': [1, 3, 4, 6, 7]},
    'Ownership Share': {'column': 'ownership_share'},
    'Customer Share of Product Credit': {
        'column': 'customer_share_of_product_credit', 'worked_from': [1, 2, 3, 4, 5, 9],
    },
    'Customer Share of Product Close-Out Charge': {
        'column': 'customer_share_of_product_close_out_charge', 'worked_from': [1, 3, 4, 6, 7, 8, 9],
    },
} %}
{%- set daasdt_asset_fer_figures = {
    'DA Cleared Energy': {'column': 'da_cleared_energy'},
    'FER Price': {'column': 'fer_price'},
    'Asset Type': {'column': 'asset_type', 'type': 'string'},
    'Pool Distribution Loss Factor': {
        'column': 'loss_factor', 'printed': 'coalesce(loss_factor, 0)', 'worked_from': [3],
    },
    'Asset FER Credit': {'column': 'asset_fer_credit', 'worked_from': [1, 2, 3, 4]},
    'Ownership Share': {'column': 'ownership_share'},
    'Customer Share of Asset FER Credit': {
        'column': 'customer_share_of_asset_fer_credit', 'worked_from': [1, 2, 3, 4, 5, 6],
    },
} %}
{%- set daasdt_imports_figures = {
    'DA Cleared Import': {'column': 'da_cleared_import'},
    'RT Import Offer': {'column': 'rt_import_offer'},
    'Corresponding Transaction': {'column': 'corresponding_transaction', 'type': 'string'},
    'FER Price': {'column': 'fer_price'},
    'Import FER Credit': {'column': 'import_fer_credit', 'worked_from': [1, 2, 3, 4]},
} %}
{%- set daasdt_exports_figures = {
    'DA Cleared Export': {'column': 'da_cleared_export'},
    'FER Price': {'column': 'fer_price'},
    'Export FER Charge': {'column': 'export_fer_charge', 'worked_from': [1, 2]},
} %}
{%- set daasdt_frs_figures = {
    'RT Load Obligation': {'column': 'rt_load_obligation', 'flows': []},
    'RT External Node Load Obligation': {'column': 'rt_external_node_load_obligation'},
    'RT DARD Load Obligation Reduction': {'column': 'rt_dard_load_obligation_reduction'},
    'RT Load Obligation for FRS Charge Allocation': {'column': 'frs_load', 'worked_from': [1, 2, 3]},
    'Pool RT Load Obligation for FRS Charge Allocation': {'column': 'pool_frs_load'},
    'Pool DA TMSR Credit': {'column': 'pool_da_tmsr_credit'},
    'Pool DA TMNSR Credit': {'column': 'pool_da_tmnsr_credit'},
    'Pool DA TMOR Credit': {'column': 'pool_da_tmor_credit'},
    'Pool DA TMSR Close-Out Charge': {'column': 'pool_da_tmsr_close_out_charge'},
    'Pool DA TMNSR Close-Out Charge': {'column': 'pool_da_tmnsr_close_out_charge'},
    'Pool DA TMOR Close-Out Charge': {'column': 'pool_da_tmor_close_out_charge'},
    'DA TMSR Charge': {'column': 'da_tmsr_charge', 'worked_from': [1, 2, 3, 4, 5, 6]},
    'DA TMNSR Charge': {'column': 'da_tmnsr_charge', 'worked_from': [1, 2, 3, 4, 5, 7]},
    'DA TMOR Charge': {'column': 'da_tmor_charge', 'worked_from': [1, 2, 3, 4, 5, 8]},
    'DA TMSR Close-Out Credit': {'column': 'da_tmsr_close_out_credit', 'worked_from': [1, 2, 3, 4, 5, 9]},
    'DA TMNSR Close-Out Credit': {'column': 'da_tmnsr_close_out_credit', 'worked_from': [1, 2, 3, 4, 5, 10]},
    'DA TMOR Close-Out Credit': {'column': 'da_tmor_close_out_credit', 'worked_from': [1, 2, 3, 4, 5, 11]},
} %}
{%- set daasdt_eir_figures = {
    'RT Load Obligation': {'column': 'rt_load_obligation', 'flows': []},
    'RT Load Obligation at External Nodes': {'column': 'rt_load_obligation_at_external_nodes'},
    'RT DARD Load Obligation Reduction': {'column': 'rt_dard_load_obligation_reduction'},
    'RT Load Obligation for DA EIR Charge Allocation': {'column': 'eir_load', 'worked_from': [1, 2, 3]},
    'Pool RT Load Obligation for DA EIR Charge Allocation': {'column': 'pool_eir_load'},
    'Pool DA EIR Credit': {'column': 'pool_da_eir_credit'},
    'Pool FER Credit': {'column': 'pool_fer_credit'},
    'Pool Export FER Charge': {'column': 'pool_export_fer_charge'},
    'Pool FER & DA EIR Net Credits': {'column': 'pool_fer_and_da_eir_net_credits', 'worked_from': [6, 7, 8]},
    'Pool DA EIR Close-Out Charge': {'column': 'pool_da_eir_close_out_charge'},
    'FER & DA EIR Charge': {'column': 'fer_and_da_eir_charge', 'worked_from': [1, 2, 3, 4, 5, 6, 7, 8, 9]},
    'DA EIR Close-Out Credit': {'column': 'da_eir_close_out_credit', 'worked_from': [1, 2, 3, 4, 5, 10]},
} %}

with wrong_cells as (
    {{ wrong_cells('audit_sd_daasdt', stale) }}
),

daasdt_asset_credits__rows as (
    {{ shadow_rows('daasdt_asset_credits', stale, daasdt_asset_credits_figures, needs_loss_factor=true) }}
),

daasdt_asset_credits__stage_1 as (
    select
        *,
        coalesce(loss_factor__held,
            cast(case when asset_type__now = 'DEMAND RESPONSE RESOURCE' then reference__loss_factor end as double), 0)
            as loss_factor__now
    from daasdt_asset_credits__rows
),

daasdt_asset_credits__stage_2 as (
    select
        *,
        coalesce(product_credit__held, product_obligation__now * product_clearing_price__now * (cast(1 as double)
            + loss_factor__now), product_credit__unchanged) as product_credit__now,
        coalesce(product_close_out_charge__held, -product_obligation__now * cast(case
            when (hub_rt_lmp__now - strike_price__now) is not null then greatest(hub_rt_lmp__now - strike_price__now,
                0)
        end as double) * (cast(1 as double) + loss_factor__now), product_close_out_charge__unchanged)
            as product_close_out_charge__now
    from daasdt_asset_credits__stage_1
),

daasdt_asset_credits__stage_3 as (
    select
        *,
        coalesce(customer_share_of_product_credit__held, product_credit__now * ownership_share__now / 100,
            customer_share_of_product_credit__unchanged) as customer_share_of_product_credit__now,
        coalesce(customer_share_of_product_close_out_charge__held, product_close_out_charge__now * ownership_share__now
            / 100, customer_share_of_product_close_out_charge__unchanged)
            as customer_share_of_product_close_out_charge__now
    from daasdt_asset_credits__stage_2
),

daasdt_asset_fer__rows as (
    {{ shadow_rows('daasdt_asset_fer', stale, daasdt_asset_fer_figures, needs_loss_factor=true) }}
),

daasdt_asset_fer__stage_1 as (
    select
        *,
        coalesce(loss_factor__held,
            cast(case when asset_type__now = 'DEMAND RESPONSE RESOURCE' then reference__loss_factor end as double), 0)
            as loss_factor__now
    from daasdt_asset_fer__rows
),

daasdt_asset_fer__stage_2 as (
    select
        *,
        coalesce(asset_fer_credit__held, da_cleared_energy__now * fer_price__now * (cast(1 as double)
            + loss_factor__now), asset_fer_credit__unchanged) as asset_fer_credit__now
    from daasdt_asset_fer__stage_1
),

daasdt_asset_fer__stage_3 as (
    select
        *,
        coalesce(customer_share_of_asset_fer_credit__held, asset_fer_credit__now * ownership_share__now / 100,
            customer_share_of_asset_fer_credit__unchanged) as customer_share_of_asset_fer_credit__now
    from daasdt_asset_fer__stage_2
),

daasdt_imports__rows as (
    {{ shadow_rows('daasdt_imports', stale, daasdt_imports_figures) }}
),

daasdt_imports__stage_1 as (
    select
        *,
        coalesce(import_fer_credit__held, cast(case (corresponding_transaction__now = 'Y')
            when true then cast(case
                when da_cleared_import__now is not null and rt_import_offer__now is not null
                    then least(da_cleared_import__now, rt_import_offer__now)
            end as double) * fer_price__now
            when false then 0
        end as double), import_fer_credit__unchanged) as import_fer_credit__now
    from daasdt_imports__rows
),

daasdt_exports__rows as (
    {{ shadow_rows('daasdt_exports', stale, daasdt_exports_figures) }}
),

daasdt_exports__stage_1 as (
    select
        *,
        coalesce({{ quoted("export_fer_charge__held") }}, da_cleared_export__now * fer_price__now,
            {{ quoted("export_fer_charge__unchanged") }}) as {{ quoted("export_fer_charge__now") }}
    from daasdt_exports__rows
),

daasdt_frs__rows as (
    {{ shadow_rows('daasdt_frs', stale, daasdt_frs_figures, report='SD_DAASDT') }}
),

daasdt_frs__stage_1 as (
    select
        *,
        coalesce(frs_load__held, rt_load_obligation__now - rt_external_node_load_obligation__now
            - rt_dard_load_obligation_reduction__now, frs_load__unchanged) as frs_load__now
    from daasdt_frs__rows
),

daasdt_frs__stage_2 as (
    select
        *,
        coalesce(da_tmsr_charge__held, -pool_da_tmsr_credit__now * frs_load__now / nullif(pool_frs_load__now, 0),
            da_tmsr_charge__unchanged) as da_tmsr_charge__now,
        coalesce(da_tmnsr_charge__held, -pool_da_tmnsr_credit__now * frs_load__now / nullif(pool_frs_load__now, 0),
            da_tmnsr_charge__unchanged) as da_tmnsr_charge__now,
        coalesce(da_tmor_charge__held, -pool_da_tmor_credit__now * frs_load__now / nullif(pool_frs_load__now, 0),
            da_tmor_charge__unchanged) as da_tmor_charge__now,
        coalesce(da_tmsr_close_out_credit__held, -pool_da_tmsr_close_out_charge__now * frs_load__now
            / nullif(pool_frs_load__now, 0), da_tmsr_close_out_credit__unchanged) as da_tmsr_close_out_credit__now,
        coalesce(da_tmnsr_close_out_credit__held, -pool_da_tmnsr_close_out_charge__now * frs_load__now
            / nullif(pool_frs_load__now, 0), da_tmnsr_close_out_credit__unchanged) as da_tmnsr_close_out_credit__now,
        coalesce(da_tmor_close_out_credit__held, -pool_da_tmor_close_out_charge__now * frs_load__now
            / nullif(pool_frs_load__now, 0), da_tmor_close_out_credit__unchanged) as da_tmor_close_out_credit__now
    from daasdt_frs__stage_1
),

daasdt_eir__rows as (
    {{ shadow_rows('daasdt_eir', stale, daasdt_eir_figures, report='SD_DAASDT') }}
),

daasdt_eir__stage_1 as (
    select
        *,
        coalesce(pool_fer_and_da_eir_net_credits__held, pool_da_eir_credit__now + pool_fer_credit__now
            + pool_export_fer_charge__now, pool_fer_and_da_eir_net_credits__unchanged)
            as pool_fer_and_da_eir_net_credits__now,
        coalesce(eir_load__held, rt_load_obligation__now - rt_load_obligation_at_external_nodes__now
            - rt_dard_load_obligation_reduction__now, eir_load__unchanged) as eir_load__now
    from daasdt_eir__rows
),

daasdt_eir__stage_2 as (
    select
        *,
        coalesce(fer_and_da_eir_charge__held, -pool_fer_and_da_eir_net_credits__now * eir_load__now
            / nullif(pool_eir_load__now, 0), fer_and_da_eir_charge__unchanged) as fer_and_da_eir_charge__now,
        coalesce(da_eir_close_out_credit__held, -pool_da_eir_close_out_charge__now * eir_load__now
            / nullif(pool_eir_load__now, 0), da_eir_close_out_credit__unchanged) as da_eir_close_out_credit__now
    from daasdt_eir__stage_1
)

{{ shadow_amounts(
    'daasdt_asset_credits__stage_3', daasdt_asset_credits_figures, is_hourly=true, entity_id='asset_id',
    amounts=[
        {
            'label': 'Customer Share of Product Credit',
            'line_item': "coalesce(nullif(coalesce(case (product_type is null) when true then 'Product' when " ~
            "false then coalesce(product_type, '') end, '') || ' Credit', ''), 'Customer Share of " ~
            "Product Credit')",
        },
        {
            'label': 'Customer Share of Product Close-Out Charge',
            'line_item': "coalesce(nullif(coalesce(case (product_type is null) when true then 'Product' when " ~
            "false then coalesce(product_type, '') end, '') || ' Close-Out Charge', ''), 'Customer " ~
            "Share of Product Close-Out Charge')",
        },
    ],
) }}
union all
{{ shadow_amounts(
    'daasdt_asset_fer__stage_3', daasdt_asset_fer_figures, is_hourly=true, entity_id='asset_id',
    amounts=[{'label': 'Customer Share of Asset FER Credit', 'line_item': "'Asset FER Credit'"}],
) }}
union all
{{ shadow_amounts(
    'daasdt_imports__stage_1', daasdt_imports_figures, is_hourly=true, entity_id='external_transaction_id',
    amounts=[{'label': 'Import FER Credit'}],
) }}
union all
{{ shadow_amounts(
    'daasdt_exports__stage_1', daasdt_exports_figures, is_hourly=true, entity_id='external_transaction_id',
    amounts=[{'label': 'Export FER Charge'}],
) }}
union all
{{ shadow_amounts('daasdt_frs__stage_2', daasdt_frs_figures, is_hourly=true, amounts=[
    {'label': 'DA TMSR Charge'},
    {'label': 'DA TMNSR Charge'},
    {'label': 'DA TMOR Charge'},
    {'label': 'DA TMSR Close-Out Credit'},
    {'label': 'DA TMNSR Close-Out Credit'},
    {'label': 'DA TMOR Close-Out Credit'},
]) }}
union all
{{ shadow_amounts(
    'daasdt_eir__stage_2', daasdt_eir_figures, is_hourly=true,
    amounts=[{'label': 'FER & DA EIR Charge'}, {'label': 'DA EIR Close-Out Credit'}],
) }}
