{%- set losses = ' * (1 + cast(coalesce(loss_factor, 0) as double))' -%}
{%- set product = "coalesce(product_type, 'Product')" -%}
{%- set is_backed = "corresponding_transaction = 'Y'" -%}

{%- set frs = [] -%}
{%- for reserve in ['tmsr', 'tmnsr', 'tmor'] -%}
    {%- for amount, pool in [('charge', 'credit'), ('close_out_credit', 'close_out_charge')] -%}
        {%- do frs.append(allocated(
            'da_' ~ reserve ~ '_' ~ amount, 'pool_da_' ~ reserve ~ '_' ~ pool, 'frs_load', 'pool_frs_load'
        )) -%}
    {%- endfor -%}
{%- endfor -%}
{%- set eir = [
    allocated('fer_and_da_eir_charge', 'pool_fer_and_da_eir_net_credits', 'eir_load', 'pool_eir_load'),
    allocated('da_eir_close_out_credit', 'pool_da_eir_close_out_charge', 'eir_load', 'pool_eir_load'),
] -%}

{{ line_items('daasdt_asset_credits', [
    {
        'name': product ~ " || ' Credit'",
        'amount': 'customer_share_of_product_credit',
        'whole': 'product_credit',
        'quantity': 'product_obligation',
        'rate': 'cast(product_clearing_price as double)' ~ losses,
        'share': 'ownership_share',
    },
    {
        'name': product ~ " || ' Close-Out Charge'",
        'amount': 'customer_share_of_product_close_out_charge',
        'whole': 'product_close_out_charge',
        'quantity': 'product_obligation',
        'rate': 'case when hub_rt_lmp <= strike_price then 0e0'
            ~ ' else cast(strike_price as double) - cast(hub_rt_lmp as double) end' ~ losses,
        'share': 'ownership_share',
    },
]) }}
union all
{{ line_items('daasdt_asset_fer', [{
    'name': "'Asset FER Credit'",
    'amount': 'customer_share_of_asset_fer_credit',
    'whole': 'asset_fer_credit',
    'quantity': 'da_cleared_energy',
    'rate': 'cast(fer_price as double)' ~ losses,
    'share': 'ownership_share',
}]) }}
union all
{{ line_items('daasdt_imports', [{
    'amount': 'import_fer_credit',
    'quantity': 'case when ' ~ is_backed ~ ' then least(da_cleared_import, rt_import_offer) else 0 end',
    'quantity_column': 'case when ' ~ is_backed ~ " and da_cleared_import <= rt_import_offer then 'DA Cleared Import'"
        ~ ' when ' ~ is_backed ~ " then 'RT Import Offer' end",
    'quantity_limit': 'greatest(da_cleared_import, rt_import_offer)',
    'rate': 'fer_price',
}]) }}
union all
{{ line_items('daasdt_exports', [{'amount': 'export_fer_charge', 'quantity': 'da_cleared_export', 'rate': 'fer_price'}]) }}
union all
{{ line_items('daasdt_frs', frs) }}
union all
{{ line_items('daasdt_eir', eir) }}
union all
{{ line_items('daasdt_subaccount_frs', frs) }}
union all
{{ line_items('daasdt_subaccount_eir', eir) }}
