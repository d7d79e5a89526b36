-- Generated from the report file of SD_DAASDT. Do not edit it.
{{ replaces_stale_days() }}

{%- set stale = is_stale('version_id') %}
{%- set daasdt_asset_credits_rows = section_of(
    'daasdt_asset_credits', key=['hour_ending', 'asset_id', 'subaccount_id', 'asset_type', 'product_type'],
    entity_id='asset_id', entity_names=['asset_name'], also=['subaccount_name'],
) %}
{%- set daasdt_asset_fer_rows = section_of(
    'daasdt_asset_fer', key=['hour_ending', 'asset_id', 'subaccount_id', 'asset_type'], entity_id='asset_id',
    entity_names=['asset_name'], also=['subaccount_name'],
) %}
{%- set daasdt_imports_rows = section_of(
    'daasdt_imports', key=['hour_ending', 'external_transaction_id', 'subaccount_id', 'location_id'],
    entity_id='external_transaction_id', entity_names=['location_name'], also=['subaccount_name'],
) %}
{%- set daasdt_exports_rows = section_of(
    'daasdt_exports', key=['hour_ending', 'external_transaction_id', 'subaccount_id', 'location_id'],
    entity_id='external_transaction_id', entity_names=['location_name'], also=['subaccount_name'],
) %}
{%- set daasdt_frs_rows = section_of('daasdt_frs', key=['hour_ending']) %}
{%- set daasdt_eir_rows = section_of('daasdt_eir', key=['hour_ending']) %}
{%- set daasdt_subaccount_frs_rows = section_of(
    'daasdt_subaccount_frs', key=['subaccount_id', 'hour_ending'], also=['subaccount_name'],
) %}
{%- set daasdt_subaccount_eir_rows = section_of(
    'daasdt_subaccount_eir', key=['subaccount_id', 'hour_ending'], also=['subaccount_name'],
) %}

with cells as (
    {{ formulas(daasdt_asset_credits_rows, stale, {
        'daasdt_asset_credits_product_clearing_price_is_public': {
            'column': 'product_clearing_price', 'kind': 'price',
            'inputs': [
                'public_tmsr_clearing_price', 'public_tmnsr_clearing_price', 'public_tmor_clearing_price',
                'public_fer_clearing_price', json_text('product_type'),
            ],
            'sources': ['day_ahead_reserves__source'], 'priced': 'coalesce(customer_share_of_product_credit, 0)',
            'is_price': true,
        },
        'daasdt_product_credit': {'column': 'product_credit', 'reference': 'loss_factor', 'inputs': [
            'product_obligation', 'product_clearing_price', 'cast(coalesce(loss_factor, 0) as decimal(38, 15))',
        ]},
        'daasdt_customer_share_of_product_credit': {
            'column': 'customer_share_of_product_credit', 'billed': 1, 'inputs': ['product_credit', 'ownership_share'],
        },
        'daasdt_asset_credits_strike_price_is_public': {
            'column': 'strike_price', 'kind': 'price', 'inputs': ['public_strike_price'],
            'sources': ['day_ahead_strike__source'],
            'priced': 'coalesce(customer_share_of_product_close_out_charge, 0)', 'is_price': true,
        },
        'daasdt_asset_credits_hub_rt_lmp_is_public': {
            'column': 'hub_rt_lmp', 'kind': 'price', 'inputs': ['public_real_time_hub_lmp'],
            'sources': ['real_time__source'], 'is_price': true,
        },
        'daasdt_product_close_out_charge': {
            'column': 'product_close_out_charge', 'reference': 'loss_factor',
            'inputs': [
                'product_obligation', 'hub_rt_lmp', 'strike_price', 'cast(coalesce(loss_factor, 0) as decimal(38, 15))',
            ],
        },
        'daasdt_customer_share_of_product_close_out_charge': {
            'column': 'customer_share_of_product_close_out_charge', 'billed': 1,
            'inputs': ['product_close_out_charge', 'ownership_share'],
        },
    }) }}
    union all
    {{ formulas(daasdt_asset_fer_rows, stale, {
        'daasdt_asset_fer_fer_price_is_public': {
            'column': 'fer_price', 'kind': 'price', 'inputs': ['public_fer_clearing_price'],
            'sources': ['day_ahead_reserves__source'], 'priced': 'coalesce(customer_share_of_asset_fer_credit, 0)',
            'is_price': true,
        },
        'daasdt_asset_fer_credit': {'column': 'asset_fer_credit', 'reference': 'loss_factor', 'inputs': [
            'da_cleared_energy', 'fer_price', 'cast(coalesce(loss_factor, 0) as decimal(38, 15))',
        ]},
        'daasdt_customer_share_of_asset_fer_credit': {
            'column': 'customer_share_of_asset_fer_credit', 'billed': 1,
            'inputs': ['asset_fer_credit', 'ownership_share'],
        },
    }) }}
    union all
    {{ formulas(daasdt_imports_rows, stale, {
        'daasdt_imports_fer_price_is_public': {
            'column': 'fer_price', 'kind': 'price', 'inputs': ['public_fer_clearing_price'],
            'sources': ['day_ahead_reserves__source'], 'priced': 'coalesce(import_fer_credit, 0)', 'is_price': true,
        },
        'daasdt_import_fer_credit': {'column': 'import_fer_credit', 'billed': 1, 'inputs': [
            'da_cleared_import', 'rt_import_offer', 'fer_price', json_text('corresponding_transaction'),
        ]},
    }) }}
    union all
    {{ formulas(daasdt_exports_rows, stale, {
        'daasdt_exports_fer_price_is_public': {
            'column': 'fer_price', 'kind': 'price', 'inputs': ['public_fer_clearing_price'],
            'sources': ['day_ahead_reserves__source'], 'priced': 'coalesce(' ~ quoted("export_fer_charge") ~ ', 0)',
            'is_price': true,
        },
        'daasdt_export_fer_charge': {
            'column': 'export_fer_charge', 'billed': 1, 'inputs': ['da_cleared_export', 'fer_price'],
        },
    }) }}
    union all
    {{ formulas(daasdt_frs_rows, stale, {
        'daasdt_frs_load': {'column': 'frs_load', 'kind': 'mw', 'inputs': [
            'rt_load_obligation', 'rt_external_node_load_obligation', 'rt_dard_load_obligation_reduction',
        ]},
        'daasdt_da_tmsr_charge': {'column': 'da_tmsr_charge', 'billed': 1, 'divides': true, 'inputs': [
            'pool_da_tmsr_credit', 'frs_load', 'pool_frs_load',
        ]},
        'daasdt_da_tmnsr_charge': {'column': 'da_tmnsr_charge', 'billed': 1, 'divides': true, 'inputs': [
            'pool_da_tmnsr_credit', 'frs_load', 'pool_frs_load',
        ]},
        'daasdt_da_tmor_charge': {'column': 'da_tmor_charge', 'billed': 1, 'divides': true, 'inputs': [
            'pool_da_tmor_credit', 'frs_load', 'pool_frs_load',
        ]},
        'daasdt_da_tmsr_close_out_credit': {
            'column': 'da_tmsr_close_out_credit', 'billed': 1, 'divides': true,
            'inputs': ['pool_da_tmsr_close_out_charge', 'frs_load', 'pool_frs_load'],
        },
        'daasdt_da_tmnsr_close_out_credit': {
            'column': 'da_tmnsr_close_out_credit', 'billed': 1, 'divides': true,
            'inputs': ['pool_da_tmnsr_close_out_charge', 'frs_load', 'pool_frs_load'],
        },
        'daasdt_da_tmor_close_out_credit': {
            'column': 'da_tmor_close_out_credit', 'billed': 1, 'divides': true,
            'inputs': ['pool_da_tmor_close_out_charge', 'frs_load', 'pool_frs_load'],
        },
    }) }}
    union all
    {{ formulas(daasdt_eir_rows, stale, {
        'daasdt_eir_load': {'column': 'eir_load', 'kind': 'mw', 'inputs': [
            'rt_load_obligation', 'rt_load_obligation_at_external_nodes', 'rt_dard_load_obligation_reduction',
        ]},
        'daasdt_pool_fer_and_da_eir_net_credits': {'column': 'pool_fer_and_da_eir_net_credits', 'inputs': [
            'pool_da_eir_credit', 'pool_fer_credit', 'pool_export_fer_charge',
        ]},
        'daasdt_fer_and_da_eir_charge': {'column': 'fer_and_da_eir_charge', 'billed': 1, 'divides': true, 'inputs': [
            'pool_fer_and_da_eir_net_credits', 'eir_load', 'pool_eir_load',
        ]},
        'daasdt_da_eir_close_out_credit': {
            'column': 'da_eir_close_out_credit', 'billed': 1, 'divides': true,
            'inputs': ['pool_da_eir_close_out_charge', 'eir_load', 'pool_eir_load'],
        },
    }) }}
    union all
    {{ formulas(daasdt_subaccount_frs_rows, stale, {
        'daasdt_subaccount_frs_load': {'column': 'frs_load', 'kind': 'mw', 'inputs': [
            'rt_load_obligation', 'rt_external_node_load_obligation', 'rt_dard_load_obligation_reduction',
        ]},
        'daasdt_subaccount_da_tmsr_charge': {
            'column': 'da_tmsr_charge', 'divides': true, 'inputs': ['pool_da_tmsr_credit', 'frs_load', 'pool_frs_load'],
        },
        'daasdt_subaccount_da_tmnsr_charge': {'column': 'da_tmnsr_charge', 'divides': true, 'inputs': [
            'pool_da_tmnsr_credit', 'frs_load', 'pool_frs_load',
        ]},
        'daasdt_subaccount_da_tmor_charge': {
            'column': 'da_tmor_charge', 'divides': true, 'inputs': ['pool_da_tmor_credit', 'frs_load', 'pool_frs_load'],
        },
        'daasdt_subaccount_da_tmsr_close_out_credit': {
            'column': 'da_tmsr_close_out_credit', 'divides': true,
            'inputs': ['pool_da_tmsr_close_out_charge', 'frs_load', 'pool_frs_load'],
        },
        'daasdt_subaccount_da_tmnsr_close_out_credit': {
            'column': 'da_tmnsr_close_out_credit', 'divides': true,
            'inputs': ['pool_da_tmnsr_close_out_charge', 'frs_load', 'pool_frs_load'],
        },
        'daasdt_subaccount_da_tmor_close_out_credit': {
            'column': 'da_tmor_close_out_credit', 'divides': true,
            'inputs': ['pool_da_tmor_close_out_charge', 'frs_load', 'pool_frs_load'],
        },
    }) }}
    union all
    {{ formulas(daasdt_subaccount_eir_rows, stale, {
        'daasdt_subaccount_eir_load': {'column': 'eir_load', 'kind': 'mw', 'inputs': [
            'rt_load_obligation', 'rt_load_obligation_at_external_nodes', 'rt_dard_load_obligation_reduction',
        ]},
        'daasdt_subaccount_pool_fer_and_da_eir_net_credits': {'column': 'pool_fer_and_da_eir_net_credits', 'inputs': [
            'pool_da_eir_credit', 'pool_fer_credit', 'pool_export_fer_charge',
        ]},
        'daasdt_subaccount_fer_and_da_eir_charge': {'column': 'fer_and_da_eir_charge', 'divides': true, 'inputs': [
            'pool_fer_and_da_eir_net_credits', 'eir_load', 'pool_eir_load',
        ]},
        'daasdt_subaccount_da_eir_close_out_credit': {'column': 'da_eir_close_out_credit', 'divides': true, 'inputs': [
            'pool_da_eir_close_out_charge', 'eir_load', 'pool_eir_load',
        ]},
    }) }}
    union all
    {{ agreement('daasdt_asset_prices_agree', [daasdt_asset_credits_rows], stale, columns=[
        {'label': 'Product Clearing Price', 'column': 'product_clearing_price', 'kind': 'price', 'per': 'product_type'},
        {'label': 'Strike Price', 'column': 'strike_price', 'kind': 'price'},
        {'label': 'Hub RT LMP', 'column': 'hub_rt_lmp', 'kind': 'price'},
    ]) }}
    union all
    {{ known_columns('daasdt_columns_are_known', 'SD_DAASDT', stale, is_documented=true) }}
    union all
    {{ agreement(
        'daasdt_fer_price_agrees', [daasdt_asset_fer_rows, daasdt_imports_rows, daasdt_exports_rows], stale,
        columns=[{'label': 'FER Price', 'column': 'fer_price', 'kind': 'price'}],
    ) }}
    union all
    {{ every_hour('daasdt_frs_has_every_hour', daasdt_frs_rows, stale, 'Trading Interval') }}
    union all
    {{ rollup('daasdt_frs_rollup', daasdt_frs_rows, stale, of='daasdt_subaccount_frs', columns=[
        {'label': 'RT Load Obligation', 'column': 'rt_load_obligation', 'kind': 'mw', 'rounding': '0.0005'},
        {
            'label': 'RT External Node Load Obligation', 'column': 'rt_external_node_load_obligation', 'kind': 'mw',
            'rounding': '0.0005',
        },
        {
            'label': 'RT DARD Load Obligation Reduction', 'column': 'rt_dard_load_obligation_reduction', 'kind': 'mw',
            'rounding': '0.0005',
        },
        {
            'label': 'RT Load Obligation for FRS Charge Allocation', 'column': 'frs_load', 'kind': 'mw',
            'rounding': '0.0005',
        },
        {'label': 'DA TMSR Charge', 'column': 'da_tmsr_charge', 'rounding': '0.005'},
        {'label': 'DA TMNSR Charge', 'column': 'da_tmnsr_charge', 'rounding': '0.005'},
        {'label': 'DA TMOR Charge', 'column': 'da_tmor_charge', 'rounding': '0.005'},
        {'label': 'DA TMSR Close-Out Credit', 'column': 'da_tmsr_close_out_credit', 'rounding': '0.005'},
        {'label': 'DA TMNSR Close-Out Credit', 'column': 'da_tmnsr_close_out_credit', 'rounding': '0.005'},
        {'label': 'DA TMOR Close-Out Credit', 'column': 'da_tmor_close_out_credit', 'rounding': '0.005'},
    ]) }}
    union all
    {{ agreement(
        'daasdt_frs_pool_figures_agree', [daasdt_frs_rows, daasdt_subaccount_frs_rows], stale, type='decimal(28, 9)',
        columns=[
            {'label': 'Pool RT Load Obligation for FRS Charge Allocation', 'column': 'pool_frs_load', 'kind': 'mw'},
            {'label': 'Pool DA TMSR Credit', 'column': 'pool_da_tmsr_credit'},
            {'label': 'Pool DA TMNSR Credit', 'column': 'pool_da_tmnsr_credit'},
            {'label': 'Pool DA TMOR Credit', 'column': 'pool_da_tmor_credit'},
            {'label': 'Pool DA TMSR Close-Out Charge', 'column': 'pool_da_tmsr_close_out_charge'},
            {'label': 'Pool DA TMNSR Close-Out Charge', 'column': 'pool_da_tmnsr_close_out_charge'},
            {'label': 'Pool DA TMOR Close-Out Charge', 'column': 'pool_da_tmor_close_out_charge'},
        ],
    ) }}
    union all
    {{ every_hour('daasdt_eir_has_every_hour', daasdt_eir_rows, stale, 'Trading Interval') }}
    union all
    {{ rollup('daasdt_eir_rollup', daasdt_eir_rows, stale, of='daasdt_subaccount_eir', columns=[
        {'label': 'RT Load Obligation', 'column': 'rt_load_obligation', 'kind': 'mw', 'rounding': '0.0005'},
        {
            'label': 'RT Load Obligation at External Nodes', 'column': 'rt_load_obligation_at_external_nodes',
            'kind': 'mw', 'rounding': '0.0005',
        },
        {
            'label': 'RT DARD Load Obligation Reduction', 'column': 'rt_dard_load_obligation_reduction', 'kind': 'mw',
            'rounding': '0.0005',
        },
        {
            'label': 'RT Load Obligation for DA EIR Charge Allocation', 'column': 'eir_load', 'kind': 'mw',
            'rounding': '0.0005',
        },
        {'label': 'FER & DA EIR Charge', 'column': 'fer_and_da_eir_charge', 'rounding': '0.005'},
        {'label': 'DA EIR Close-Out Credit', 'column': 'da_eir_close_out_credit', 'rounding': '0.005'},
    ]) }}
    union all
    {{ agreement(
        'daasdt_eir_pool_figures_agree', [daasdt_eir_rows, daasdt_subaccount_eir_rows], stale, type='decimal(28, 9)',
        columns=[
            {'label': 'Pool RT Load Obligation for DA EIR Charge Allocation', 'column': 'pool_eir_load', 'kind': 'mw'},
            {'label': 'Pool DA EIR Credit', 'column': 'pool_da_eir_credit'},
            {'label': 'Pool FER Credit', 'column': 'pool_fer_credit'},
            {'label': 'Pool Export FER Charge', 'column': 'pool_export_fer_charge'},
            {'label': 'Pool FER & DA EIR Net Credits', 'column': 'pool_fer_and_da_eir_net_credits'},
            {'label': 'Pool DA EIR Close-Out Charge', 'column': 'pool_da_eir_close_out_charge'},
        ],
    ) }}
),

results as (
    {{ audit_of('cells', most_inputs=5) }}
)

{{ rows_to_store('results') }}
