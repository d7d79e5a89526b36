-- Generated from the report file of SD_DAASDT. Do not edit it.
{%- set daasdt_asset_credits_amounts = [
    {
        'label': 'Customer Share of Product Credit',
        'name': "coalesce(nullif(coalesce(case (product_type is null) when true then 'Product' when false then " ~
        "coalesce(product_type, '') end, '') || ' Credit', ''), 'Customer Share of Product Credit')",
        'amount': 'customer_share_of_product_credit', 'quantity': 'product_obligation',
        'rate': 'cast(product_clearing_price as double) * (cast(1 as double) + cast(coalesce(loss_factor, 0) as ' ~
        'double))',
        'share': 'cast(ownership_share as double) / 100',
    },
    {
        'label': 'Customer Share of Product Close-Out Charge',
        'name': "coalesce(nullif(coalesce(case (product_type is null) when true then 'Product' when false then " ~
        "coalesce(product_type, '') end, '') || ' Close-Out Charge', ''), 'Customer Share of Product " ~
        "Close-Out Charge')",
        'amount': 'customer_share_of_product_close_out_charge', 'quantity': 'product_obligation',
        'rate': '-cast(case when (cast(hub_rt_lmp as double) - cast(strike_price as double)) is not null then ' ~
        'greatest(cast(hub_rt_lmp as double) - cast(strike_price as double), 0) end as double) * (cast(1 as ' ~
        'double) + cast(coalesce(loss_factor, 0) as double)) + 0',
        'share': 'cast(ownership_share as double) / 100',
    },
] %}
{%- set daasdt_asset_fer_amounts = [
    {
        'label': 'Customer Share of Asset FER Credit', 'name': "'Asset FER Credit'",
        'amount': 'customer_share_of_asset_fer_credit', 'quantity': 'da_cleared_energy',
        'rate': 'cast(fer_price as double) * (cast(1 as double) + cast(coalesce(loss_factor, 0) as double))',
        'share': 'cast(ownership_share as double) / 100',
    },
] %}
{%- set daasdt_imports_amounts = [
    {
        'label': 'Import FER Credit', 'amount': 'import_fer_credit',
        'quantity': "case (corresponding_transaction = 'Y') when true then case when da_cleared_import is not null " ~
        'and rt_import_offer is not null then least(da_cleared_import, rt_import_offer) end when false ' ~
        'then 0 end',
        'rate': 'cast(fer_price as double)',
    },
] %}
{%- set daasdt_exports_amounts = [
    {
        'label': 'Export FER Charge', 'amount': quoted("export_fer_charge"), 'quantity': 'da_cleared_export',
        'rate': 'cast(fer_price as double)',
    },
] %}
{%- set daasdt_frs_amounts = [
    {
        'label': 'DA TMSR Charge', 'amount': 'da_tmsr_charge', 'quantity': 'frs_load',
        'rate': '-cast(pool_da_tmsr_credit as double) / nullif(cast(pool_frs_load as double), 0)',
    },
    {
        'label': 'DA TMNSR Charge', 'amount': 'da_tmnsr_charge', 'quantity': 'frs_load',
        'rate': '-cast(pool_da_tmnsr_credit as double) / nullif(cast(pool_frs_load as double), 0)',
    },
    {
        'label': 'DA TMOR Charge', 'amount': 'da_tmor_charge', 'quantity': 'frs_load',
        'rate': '-cast(pool_da_tmor_credit as double) / nullif(cast(pool_frs_load as double), 0)',
    },
    {
        'label': 'DA TMSR Close-Out Credit', 'amount': 'da_tmsr_close_out_credit', 'quantity': 'frs_load',
        'rate': '-cast(pool_da_tmsr_close_out_charge as double) / nullif(cast(pool_frs_load as double), 0)',
    },
    {
        'label': 'DA TMNSR Close-Out Credit', 'amount': 'da_tmnsr_close_out_credit', 'quantity': 'frs_load',
        'rate': '-cast(pool_da_tmnsr_close_out_charge as double) / nullif(cast(pool_frs_load as double), 0)',
    },
    {
        'label': 'DA TMOR Close-Out Credit', 'amount': 'da_tmor_close_out_credit', 'quantity': 'frs_load',
        'rate': '-cast(pool_da_tmor_close_out_charge as double) / nullif(cast(pool_frs_load as double), 0)',
    },
] %}
{%- set daasdt_eir_amounts = [
    {
        'label': 'FER & DA EIR Charge', 'amount': 'fer_and_da_eir_charge', 'quantity': 'eir_load',
        'rate': '-cast(pool_fer_and_da_eir_net_credits as double) / nullif(cast(pool_eir_load as double), 0)',
    },
    {
        'label': 'DA EIR Close-Out Credit', 'amount': 'da_eir_close_out_credit', 'quantity': 'eir_load',
        'rate': '-cast(pool_da_eir_close_out_charge as double) / nullif(cast(pool_eir_load as double), 0)',
    },
] %}

with items as (
    {{ line_items_of(
        section_of(
            'daasdt_asset_credits', key=['hour_ending', 'asset_id', 'subaccount_id', 'asset_type', 'product_type'],
            entity_id='asset_id', entity_names=['asset_name'], also=['subaccount_name'],
        ),
        daasdt_asset_credits_amounts,
    ) }}
    union all
    {{ line_items_of(
        section_of(
            'daasdt_asset_fer', key=['hour_ending', 'asset_id', 'subaccount_id', 'asset_type'], entity_id='asset_id',
            entity_names=['asset_name'], also=['subaccount_name'],
        ),
        daasdt_asset_fer_amounts,
    ) }}
    union all
    {{ line_items_of(
        section_of(
            'daasdt_imports', key=['hour_ending', 'external_transaction_id', 'subaccount_id', 'location_id'],
            entity_id='external_transaction_id', entity_names=['location_name'], also=['subaccount_name'],
        ),
        daasdt_imports_amounts,
    ) }}
    union all
    {{ line_items_of(
        section_of(
            'daasdt_exports', key=['hour_ending', 'external_transaction_id', 'subaccount_id', 'location_id'],
            entity_id='external_transaction_id', entity_names=['location_name'], also=['subaccount_name'],
        ),
        daasdt_exports_amounts,
    ) }}
    union all
    {{ line_items_of(section_of('daasdt_frs', key=['hour_ending']), daasdt_frs_amounts) }}
    union all
    {{ line_items_of(section_of('daasdt_eir', key=['hour_ending']), daasdt_eir_amounts) }}
    union all
    {{ line_items_of(
        section_of('daasdt_subaccount_frs', key=['subaccount_id', 'hour_ending'], also=['subaccount_name']),
        daasdt_frs_amounts, by_subaccount=true,
    ) }}
    union all
    {{ line_items_of(
        section_of('daasdt_subaccount_eir', key=['subaccount_id', 'hour_ending'], also=['subaccount_name']),
        daasdt_eir_amounts, by_subaccount=true,
    ) }}
)

select * from items
where amount is not null
