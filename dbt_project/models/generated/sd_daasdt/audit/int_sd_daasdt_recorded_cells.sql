-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    fact.asset_id as entity_id,
    fact.asset_name as entity_name,
    fact.subaccount_id,
    fact.subaccount_name,
    concat_ws('|', 'daasdt_asset_credits', coalesce(fact.hour_ending, ''),
        coalesce(cast(fact.asset_id as string), ''), coalesce(trim(leading '0' from fact.subaccount_id), ''),
        coalesce(fact.asset_type, ''), coalesce(fact.product_type, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'Asset ID' then 'text'
        when 'Asset Name' then 'text'
        when 'Subaccount ID' then 'text'
        when 'Subaccount Name' then 'text'
        when 'Asset Type' then 'text'
        when 'Ownership Share' then 'percent'
        when 'Product Type' then 'text'
        when 'Product Obligation' then 'mw'
        when 'Product Clearing Price' then 'price'
        when 'Product Credit' then 'dollars'
        when 'Customer Share of Product Credit' then 'dollars'
        when 'Strike Price' then 'price'
        when 'Hub RT LMP' then 'price'
        when 'Product Close-Out Charge' then 'dollars'
        when 'Customer Share of Product Close-Out Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'daasdt_asset_credits.hour_ending'
        when 'Asset ID' then 'daasdt_asset_credits.asset_id'
        when 'Asset Name' then 'daasdt_asset_credits.asset_name'
        when 'Subaccount ID' then 'daasdt_asset_credits.subaccount_id'
        when 'Subaccount Name' then 'daasdt_asset_credits.subaccount_name'
        when 'Asset Type' then 'daasdt_asset_credits.asset_type'
        when 'Ownership Share' then 'daasdt_asset_credits.ownership_share'
        when 'Product Type' then 'daasdt_asset_credits.product_type'
        when 'Product Obligation' then 'daasdt_asset_credits.product_obligation'
        when 'Product Clearing Price' then 'daasdt_asset_credits.product_clearing_price'
        when 'Product Credit' then 'daasdt_asset_credits.product_credit'
        when 'Customer Share of Product Credit' then 'daasdt_asset_credits.customer_share_of_product_credit'
        when 'Strike Price' then 'daasdt_asset_credits.strike_price'
        when 'Hub RT LMP' then 'daasdt_asset_credits.hub_rt_lmp'
        when 'Product Close-Out Charge' then 'daasdt_asset_credits.product_close_out_charge'
        when 'Customer Share of Product Close-Out Charge'
            then 'daasdt_asset_credits.customer_share_of_product_close_out_charge'
    end as full_name,
    case own.column_name
        when 'Ownership Share' then cast(fact.ownership_share as decimal(30, 9))
        when 'Product Obligation' then cast(fact.product_obligation as decimal(30, 9))
        when 'Product Clearing Price' then cast(fact.product_clearing_price as decimal(30, 9))
        when 'Product Credit' then cast(fact.product_credit as decimal(30, 9))
        when 'Customer Share of Product Credit'
            then cast(fact.customer_share_of_product_credit as decimal(30, 9))
        when 'Strike Price' then cast(fact.strike_price as decimal(30, 9))
        when 'Hub RT LMP' then cast(fact.hub_rt_lmp as decimal(30, 9))
        when 'Product Close-Out Charge' then cast(fact.product_close_out_charge as decimal(30, 9))
        when 'Customer Share of Product Close-Out Charge'
            then cast(fact.customer_share_of_product_close_out_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Ownership Share' then cast(fact.ownership_share as double)
        when 'Product Obligation' then cast(fact.product_obligation as double)
        when 'Product Clearing Price' then cast(fact.product_clearing_price as double)
        when 'Product Credit' then cast(fact.product_credit as double)
        when 'Customer Share of Product Credit' then cast(fact.customer_share_of_product_credit as double)
        when 'Strike Price' then cast(fact.strike_price as double)
        when 'Hub RT LMP' then cast(fact.hub_rt_lmp as double)
        when 'Product Close-Out Charge' then cast(fact.product_close_out_charge as double)
        when 'Customer Share of Product Close-Out Charge'
            then cast(fact.customer_share_of_product_close_out_charge as double)
    end as figure,
    case own.column_name
        when 'Ownership Share' then cast(5e-05 as double)
        when 'Product Obligation' then cast(0.0005 as double)
        when 'Product Clearing Price' then cast(0 as double)
        when 'Product Credit' then cast(0.005 as double)
        when 'Customer Share of Product Credit' then cast(0.005 as double)
        when 'Strike Price' then cast(0 as double)
        when 'Hub RT LMP' then cast(0 as double)
        when 'Product Close-Out Charge' then cast(0.005 as double)
        when 'Customer Share of Product Close-Out Charge' then cast(0.005 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.hour_ending as string)
        when 'Asset ID' then cast(fact.asset_id as string)
        when 'Asset Name' then cast(fact.asset_name as string)
        when 'Subaccount ID' then cast(fact.subaccount_id as string)
        when 'Subaccount Name' then cast(fact.subaccount_name as string)
        when 'Asset Type' then cast(fact.asset_type as string)
        when 'Product Type' then cast(fact.product_type as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    cast(null as string) as absent_columns
from {{ with_own_records(ref('fct_daasdt_asset_credits'), 'daasdt_asset_credits', "fact.asset_id", "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Asset ID', 'Asset Name', 'Subaccount ID', 'Subaccount Name',
        'Asset Type', 'Ownership Share', 'Product Type', 'Product Obligation', 'Product Clearing Price',
        'Product Credit', 'Customer Share of Product Credit', 'Strike Price', 'Hub RT LMP',
        'Product Close-Out Charge', 'Customer Share of Product Close-Out Charge')
    and {{ is_within("fact.asset_id", "Asset ID") }}
    and {{ is_within("fact.subaccount_id", "Subaccount ID") }}
    and {{ is_within("fact.asset_type", "Asset Type") }}
    and {{ is_within("fact.product_type", "Product Type") }}
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    fact.asset_id as entity_id,
    fact.asset_name as entity_name,
    fact.subaccount_id,
    fact.subaccount_name,
    concat_ws('|', 'daasdt_asset_fer', coalesce(fact.hour_ending, ''), coalesce(cast(fact.asset_id as string),
        ''), coalesce(trim(leading '0' from fact.subaccount_id), ''), coalesce(fact.asset_type, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'Asset ID' then 'text'
        when 'Asset Name' then 'text'
        when 'Subaccount ID' then 'text'
        when 'Subaccount Name' then 'text'
        when 'Asset Type' then 'text'
        when 'Ownership Share' then 'percent'
        when 'DA Cleared Energy' then 'mw'
        when 'FER Price' then 'price'
        when 'Asset FER Credit' then 'dollars'
        when 'Customer Share of Asset FER Credit' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'daasdt_asset_fer.hour_ending'
        when 'Asset ID' then 'daasdt_asset_fer.asset_id'
        when 'Asset Name' then 'daasdt_asset_fer.asset_name'
        when 'Subaccount ID' then 'daasdt_asset_fer.subaccount_id'
        when 'Subaccount Name' then 'daasdt_asset_fer.subaccount_name'
        when 'Asset Type' then 'daasdt_asset_fer.asset_type'
        when 'Ownership Share' then 'daasdt_asset_fer.ownership_share'
        when 'DA Cleared Energy' then 'daasdt_asset_fer.da_cleared_energy'
        when 'FER Price' then 'daasdt_asset_fer.fer_price'
        when 'Asset FER Credit' then 'daasdt_asset_fer.asset_fer_credit'
        when 'Customer Share of Asset FER Credit' then 'daasdt_asset_fer.customer_share_of_asset_fer_credit'
    end as full_name,
    case own.column_name
        when 'Ownership Share' then cast(fact.ownership_share as decimal(30, 9))
        when 'DA Cleared Energy' then cast(fact.da_cleared_energy as decimal(30, 9))
        when 'FER Price' then cast(fact.fer_price as decimal(30, 9))
        when 'Asset FER Credit' then cast(fact.asset_fer_credit as decimal(30, 9))
        when 'Customer Share of Asset FER Credit'
            then cast(fact.customer_share_of_asset_fer_credit as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Ownership Share' then cast(fact.ownership_share as double)
        when 'DA Cleared Energy' then cast(fact.da_cleared_energy as double)
        when 'FER Price' then cast(fact.fer_price as double)
        when 'Asset FER Credit' then cast(fact.asset_fer_credit as double)
        when 'Customer Share of Asset FER Credit' then cast(fact.customer_share_of_asset_fer_credit as double)
    end as figure,
    case own.column_name
        when 'Ownership Share' then cast(5e-05 as double)
        when 'DA Cleared Energy' then cast(0.0005 as double)
        when 'FER Price' then cast(0 as double)
        when 'Asset FER Credit' then cast(0.005 as double)
        when 'Customer Share of Asset FER Credit' then cast(0.005 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.hour_ending as string)
        when 'Asset ID' then cast(fact.asset_id as string)
        when 'Asset Name' then cast(fact.asset_name as string)
        when 'Subaccount ID' then cast(fact.subaccount_id as string)
        when 'Subaccount Name' then cast(fact.subaccount_name as string)
        when 'Asset Type' then cast(fact.asset_type as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    cast(null as string) as absent_columns
from {{ with_own_records(ref('fct_daasdt_asset_fer'), 'daasdt_asset_fer', "fact.asset_id", "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Asset ID', 'Asset Name', 'Subaccount ID', 'Subaccount Name',
        'Asset Type', 'Ownership Share', 'DA Cleared Energy', 'FER Price', 'Asset FER Credit',
        'Customer Share of Asset FER Credit')
    and {{ is_within("fact.asset_id", "Asset ID") }}
    and {{ is_within("fact.subaccount_id", "Subaccount ID") }}
    and {{ is_within("fact.asset_type", "Asset Type") }}
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    fact.external_transaction_id as entity_id,
    fact.location_name as entity_name,
    fact.subaccount_id,
    fact.subaccount_name,
    concat_ws('|', 'daasdt_imports', coalesce(fact.hour_ending, ''),
        coalesce(cast(fact.external_transaction_id as string), ''), coalesce(trim(leading '0'
        from fact.subaccount_id), ''), coalesce(cast(fact.location_id as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'External Transaction ID' then 'text'
        when 'Subaccount ID' then 'text'
        when 'Subaccount Name' then 'text'
        when 'Location ID' then 'text'
        when 'Location Name' then 'text'
        when 'DA Cleared Import' then 'mw'
        when 'RT Import Offer' then 'mw'
        when 'Corresponding Transaction' then 'text'
        when 'FER Price' then 'price'
        when 'Import FER Credit' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'daasdt_imports.hour_ending'
        when 'External Transaction ID' then 'daasdt_imports.external_transaction_id'
        when 'Subaccount ID' then 'daasdt_imports.subaccount_id'
        when 'Subaccount Name' then 'daasdt_imports.subaccount_name'
        when 'Location ID' then 'daasdt_imports.location_id'
        when 'Location Name' then 'daasdt_imports.location_name'
        when 'DA Cleared Import' then 'daasdt_imports.da_cleared_import'
        when 'RT Import Offer' then 'daasdt_imports.rt_import_offer'
        when 'Corresponding Transaction' then 'daasdt_imports.corresponding_transaction'
        when 'FER Price' then 'daasdt_imports.fer_price'
        when 'Import FER Credit' then 'daasdt_imports.import_fer_credit'
    end as full_name,
    case own.column_name
        when 'DA Cleared Import' then cast(fact.da_cleared_import as decimal(30, 9))
        when 'RT Import Offer' then cast(fact.rt_import_offer as decimal(30, 9))
        when 'FER Price' then cast(fact.fer_price as decimal(30, 9))
        when 'Import FER Credit' then cast(fact.import_fer_credit as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'DA Cleared Import' then cast(fact.da_cleared_import as double)
        when 'RT Import Offer' then cast(fact.rt_import_offer as double)
        when 'FER Price' then cast(fact.fer_price as double)
        when 'Import FER Credit' then cast(fact.import_fer_credit as double)
    end as figure,
    case own.column_name
        when 'DA Cleared Import' then cast(0.0005 as double)
        when 'RT Import Offer' then cast(0.0005 as double)
        when 'FER Price' then cast(0 as double)
        when 'Import FER Credit' then cast(0.005 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.hour_ending as string)
        when 'External Transaction ID' then cast(fact.external_transaction_id as string)
        when 'Subaccount ID' then cast(fact.subaccount_id as string)
        when 'Subaccount Name' then cast(fact.subaccount_name as string)
        when 'Location ID' then cast(fact.location_id as string)
        when 'Location Name' then cast(fact.location_name as string)
        when 'Corresponding Transaction' then cast(fact.corresponding_transaction as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    cast(null as string) as absent_columns
from {{ with_own_records(ref('fct_daasdt_imports'), 'daasdt_imports', "fact.external_transaction_id", "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'External Transaction ID', 'Subaccount ID', 'Subaccount Name',
        'Location ID', 'Location Name', 'DA Cleared Import', 'RT Import Offer', 'Corresponding Transaction',
        'FER Price', 'Import FER Credit')
    and {{ is_within("fact.external_transaction_id", "External Transaction ID") }}
    and {{ is_within("fact.subaccount_id", "Subaccount ID") }}
    and {{ is_within("fact.location_id", "Location ID") }}
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    fact.external_transaction_id as entity_id,
    fact.location_name as entity_name,
    fact.subaccount_id,
    fact.subaccount_name,
    concat_ws('|', 'daasdt_exports', coalesce(fact.hour_ending, ''),
        coalesce(cast(fact.external_transaction_id as string), ''), coalesce(trim(leading '0'
        from fact.subaccount_id), ''), coalesce(cast(fact.location_id as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'External Transaction ID' then 'text'
        when 'Subaccount ID' then 'text'
        when 'Subaccount Name' then 'text'
        when 'Location ID' then 'text'
        when 'Location Name' then 'text'
        when 'DA Cleared Export' then 'mw'
        when 'FER Price' then 'price'
        when 'Export FER Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'daasdt_exports.hour_ending'
        when 'External Transaction ID' then 'daasdt_exports.external_transaction_id'
        when 'Subaccount ID' then 'daasdt_exports.subaccount_id'
        when 'Subaccount Name' then 'daasdt_exports.subaccount_name'
        when 'Location ID' then 'daasdt_exports.location_id'
        when 'Location Name' then 'daasdt_exports.location_name'
        when 'DA Cleared Export' then 'daasdt_exports.da_cleared_export'
        when 'FER Price' then 'daasdt_exports.fer_price'
        when 'Export FER Charge' then 'daasdt_exports.export_fer_charge'
    end as full_name,
    case own.column_name
        when 'DA Cleared Export' then cast(fact.da_cleared_export as decimal(30, 9))
        when 'FER Price' then cast(fact.fer_price as decimal(30, 9))
        when 'Export FER Charge' then cast(fact.{{ quoted("export_fer_charge") }} as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'DA Cleared Export' then cast(fact.da_cleared_export as double)
        when 'FER Price' then cast(fact.fer_price as double)
        when 'Export FER Charge' then cast(fact.{{ quoted("export_fer_charge") }} as double)
    end as figure,
    case own.column_name
        when 'DA Cleared Export' then cast(0.0005 as double)
        when 'FER Price' then cast(0 as double)
        when 'Export FER Charge' then cast(0.005 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.hour_ending as string)
        when 'External Transaction ID' then cast(fact.external_transaction_id as string)
        when 'Subaccount ID' then cast(fact.subaccount_id as string)
        when 'Subaccount Name' then cast(fact.subaccount_name as string)
        when 'Location ID' then cast(fact.location_id as string)
        when 'Location Name' then cast(fact.location_name as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    cast(null as string) as absent_columns
from {{ with_own_records(ref('fct_daasdt_exports'), 'daasdt_exports', "fact.external_transaction_id", "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'External Transaction ID', 'Subaccount ID', 'Subaccount Name',
        'Location ID', 'Location Name', 'DA Cleared Export', 'FER Price', 'Export FER Charge')
    and {{ is_within("fact.external_transaction_id", "External Transaction ID") }}
    and {{ is_within("fact.subaccount_id", "Subaccount ID") }}
    and {{ is_within("fact.location_id", "Location ID") }}
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'daasdt_frs', coalesce(fact.hour_ending, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'RT Load Obligation' then 'mw'
        when 'RT External Node Load Obligation' then 'mw'
        when 'RT DARD Load Obligation Reduction' then 'mw'
        when 'RT Load Obligation for FRS Charge Allocation' then 'mw'
        when 'Pool RT Load Obligation for FRS Charge Allocation' then 'mw'
        when 'Pool DA TMSR Credit' then 'dollars'
        when 'DA TMSR Charge' then 'dollars'
        when 'Pool DA TMNSR Credit' then 'dollars'
        when 'DA TMNSR Charge' then 'dollars'
        when 'Pool DA TMOR Credit' then 'dollars'
        when 'DA TMOR Charge' then 'dollars'
        when 'Pool DA TMSR Close-Out Charge' then 'dollars'
        when 'DA TMSR Close-Out Credit' then 'dollars'
        when 'Pool DA TMNSR Close-Out Charge' then 'dollars'
        when 'DA TMNSR Close-Out Credit' then 'dollars'
        when 'Pool DA TMOR Close-Out Charge' then 'dollars'
        when 'DA TMOR Close-Out Credit' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'daasdt_frs.hour_ending'
        when 'RT Load Obligation' then 'daasdt_frs.rt_load_obligation'
        when 'RT External Node Load Obligation' then 'daasdt_frs.rt_external_node_load_obligation'
        when 'RT DARD Load Obligation Reduction' then 'daasdt_frs.rt_dard_load_obligation_reduction'
        when 'RT Load Obligation for FRS Charge Allocation' then 'daasdt_frs.frs_load'
        when 'Pool RT Load Obligation for FRS Charge Allocation' then 'daasdt_frs.pool_frs_load'
        when 'Pool DA TMSR Credit' then 'daasdt_frs.pool_da_tmsr_credit'
        when 'DA TMSR Charge' then 'daasdt_frs.da_tmsr_charge'
        when 'Pool DA TMNSR Credit' then 'daasdt_frs.pool_da_tmnsr_credit'
        when 'DA TMNSR Charge' then 'daasdt_frs.da_tmnsr_charge'
        when 'Pool DA TMOR Credit' then 'daasdt_frs.pool_da_tmor_credit'
        when 'DA TMOR Charge' then 'daasdt_frs.da_tmor_charge'
        when 'Pool DA TMSR Close-Out Charge' then 'daasdt_frs.pool_da_tmsr_close_out_charge'
        when 'DA TMSR Close-Out Credit' then 'daasdt_frs.da_tmsr_close_out_credit'
        when 'Pool DA TMNSR Close-Out Charge' then 'daasdt_frs.pool_da_tmnsr_close_out_charge'
        when 'DA TMNSR Close-Out Credit' then 'daasdt_frs.da_tmnsr_close_out_credit'
        when 'Pool DA TMOR Close-Out Charge' then 'daasdt_frs.pool_da_tmor_close_out_charge'
        when 'DA TMOR Close-Out Credit' then 'daasdt_frs.da_tmor_close_out_credit'
    end as full_name,
    case own.column_name
        when 'RT Load Obligation' then cast(fact.rt_load_obligation as decimal(30, 9))
        when 'RT External Node Load Obligation'
            then cast(fact.rt_external_node_load_obligation as decimal(30, 9))
        when 'RT DARD Load Obligation Reduction'
            then cast(fact.rt_dard_load_obligation_reduction as decimal(30, 9))
        when 'RT Load Obligation for FRS Charge Allocation' then cast(fact.frs_load as decimal(30, 9))
        when 'Pool RT Load Obligation for FRS Charge Allocation' then cast(fact.pool_frs_load as decimal(30, 9))
        when 'Pool DA TMSR Credit' then cast(fact.pool_da_tmsr_credit as decimal(30, 9))
        when 'DA TMSR Charge' then cast(fact.da_tmsr_charge as decimal(30, 9))
        when 'Pool DA TMNSR Credit' then cast(fact.pool_da_tmnsr_credit as decimal(30, 9))
        when 'DA TMNSR Charge' then cast(fact.da_tmnsr_charge as decimal(30, 9))
        when 'Pool DA TMOR Credit' then cast(fact.pool_da_tmor_credit as decimal(30, 9))
        when 'DA TMOR Charge' then cast(fact.da_tmor_charge as decimal(30, 9))
        when 'Pool DA TMSR Close-Out Charge' then cast(fact.pool_da_tmsr_close_out_charge as decimal(30, 9))
        when 'DA TMSR Close-Out Credit' then cast(fact.da_tmsr_close_out_credit as decimal(30, 9))
        when 'Pool DA TMNSR Close-Out Charge' then cast(fact.pool_da_tmnsr_close_out_charge as decimal(30, 9))
        when 'DA TMNSR Close-Out Credit' then cast(fact.da_tmnsr_close_out_credit as decimal(30, 9))
        when 'Pool DA TMOR Close-Out Charge' then cast(fact.pool_da_tmor_close_out_charge as decimal(30, 9))
        when 'DA TMOR Close-Out Credit' then cast(fact.da_tmor_close_out_credit as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'RT Load Obligation' then cast(fact.rt_load_obligation as double)
        when 'RT External Node Load Obligation' then cast(fact.rt_external_node_load_obligation as double)
        when 'RT DARD Load Obligation Reduction' then cast(fact.rt_dard_load_obligation_reduction as double)
        when 'RT Load Obligation for FRS Charge Allocation' then cast(fact.frs_load as double)
        when 'Pool RT Load Obligation for FRS Charge Allocation' then cast(fact.pool_frs_load as double)
        when 'Pool DA TMSR Credit' then cast(fact.pool_da_tmsr_credit as double)
        when 'DA TMSR Charge' then cast(fact.da_tmsr_charge as double)
        when 'Pool DA TMNSR Credit' then cast(fact.pool_da_tmnsr_credit as double)
        when 'DA TMNSR Charge' then cast(fact.da_tmnsr_charge as double)
        when 'Pool DA TMOR Credit' then cast(fact.pool_da_tmor_credit as double)
        when 'DA TMOR Charge' then cast(fact.da_tmor_charge as double)
        when 'Pool DA TMSR Close-Out Charge' then cast(fact.pool_da_tmsr_close_out_charge as double)
        when 'DA TMSR Close-Out Credit' then cast(fact.da_tmsr_close_out_credit as double)
        when 'Pool DA TMNSR Close-Out Charge' then cast(fact.pool_da_tmnsr_close_out_charge as double)
        when 'DA TMNSR Close-Out Credit' then cast(fact.da_tmnsr_close_out_credit as double)
        when 'Pool DA TMOR Close-Out Charge' then cast(fact.pool_da_tmor_close_out_charge as double)
        when 'DA TMOR Close-Out Credit' then cast(fact.da_tmor_close_out_credit as double)
    end as figure,
    case own.column_name
        when 'RT Load Obligation' then cast(0.0005 as double)
        when 'RT External Node Load Obligation' then cast(0.0005 as double)
        when 'RT DARD Load Obligation Reduction' then cast(0.0005 as double)
        when 'RT Load Obligation for FRS Charge Allocation' then cast(0.0005 as double)
        when 'Pool RT Load Obligation for FRS Charge Allocation' then cast(0.0005 as double)
        when 'Pool DA TMSR Credit' then cast(0.005 as double)
        when 'DA TMSR Charge' then cast(0.005 as double)
        when 'Pool DA TMNSR Credit' then cast(0.005 as double)
        when 'DA TMNSR Charge' then cast(0.005 as double)
        when 'Pool DA TMOR Credit' then cast(0.005 as double)
        when 'DA TMOR Charge' then cast(0.005 as double)
        when 'Pool DA TMSR Close-Out Charge' then cast(0.005 as double)
        when 'DA TMSR Close-Out Credit' then cast(0.005 as double)
        when 'Pool DA TMNSR Close-Out Charge' then cast(0.005 as double)
        when 'DA TMNSR Close-Out Credit' then cast(0.005 as double)
        when 'Pool DA TMOR Close-Out Charge' then cast(0.005 as double)
        when 'DA TMOR Close-Out Credit' then cast(0.005 as double)
    end as tolerance,
    case own.column_name when 'Trading Interval' then cast(fact.hour_ending as string) end as printed_text,
    cast(null as boolean) as is_in_layout,
    cast(null as string) as absent_columns
from {{ with_own_records(ref('fct_daasdt_frs'), 'daasdt_frs', none, "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'RT Load Obligation', 'RT External Node Load Obligation',
        'RT DARD Load Obligation Reduction', 'RT Load Obligation for FRS Charge Allocation',
        'Pool RT Load Obligation for FRS Charge Allocation', 'Pool DA TMSR Credit', 'DA TMSR Charge',
        'Pool DA TMNSR Credit', 'DA TMNSR Charge', 'Pool DA TMOR Credit', 'DA TMOR Charge',
        'Pool DA TMSR Close-Out Charge', 'DA TMSR Close-Out Credit', 'Pool DA TMNSR Close-Out Charge',
        'DA TMNSR Close-Out Credit', 'Pool DA TMOR Close-Out Charge', 'DA TMOR Close-Out Credit')
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'daasdt_eir', coalesce(fact.hour_ending, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'RT Load Obligation' then 'mw'
        when 'RT Load Obligation at External Nodes' then 'mw'
        when 'RT DARD Load Obligation Reduction' then 'mw'
        when 'RT Load Obligation for DA EIR Charge Allocation' then 'mw'
        when 'Pool RT Load Obligation for DA EIR Charge Allocation' then 'mw'
        when 'Pool DA EIR Credit' then 'dollars'
        when 'Pool FER Credit' then 'dollars'
        when 'Pool Export FER Charge' then 'dollars'
        when 'Pool FER & DA EIR Net Credits' then 'dollars'
        when 'FER & DA EIR Charge' then 'dollars'
        when 'Pool DA EIR Close-Out Charge' then 'dollars'
        when 'DA EIR Close-Out Credit' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'daasdt_eir.hour_ending'
        when 'RT Load Obligation' then 'daasdt_eir.rt_load_obligation'
        when 'RT Load Obligation at External Nodes' then 'daasdt_eir.rt_load_obligation_at_external_nodes'
        when 'RT DARD Load Obligation Reduction' then 'daasdt_eir.rt_dard_load_obligation_reduction'
        when 'RT Load Obligation for DA EIR Charge Allocation' then 'daasdt_eir.eir_load'
        when 'Pool RT Load Obligation for DA EIR Charge Allocation' then 'daasdt_eir.pool_eir_load'
        when 'Pool DA EIR Credit' then 'daasdt_eir.pool_da_eir_credit'
        when 'Pool FER Credit' then 'daasdt_eir.pool_fer_credit'
        when 'Pool Export FER Charge' then 'daasdt_eir.pool_export_fer_charge'
        when 'Pool FER & DA EIR Net Credits' then 'daasdt_eir.pool_fer_and_da_eir_net_credits'
        when 'FER & DA EIR Charge' then 'daasdt_eir.fer_and_da_eir_charge'
        when 'Pool DA EIR Close-Out Charge' then 'daasdt_eir.pool_da_eir_close_out_charge'
        when 'DA EIR Close-Out Credit' then 'daasdt_eir.da_eir_close_out_credit'
    end as full_name,
    case own.column_name
        when 'RT Load Obligation' then cast(fact.rt_load_obligation as decimal(30, 9))
        when 'RT Load Obligation at External Nodes'
            then cast(fact.rt_load_obligation_at_external_nodes as decimal(30, 9))
        when 'RT DARD Load Obligation Reduction'
            then cast(fact.rt_dard_load_obligation_reduction as decimal(30, 9))
        when 'RT Load Obligation for DA EIR Charge Allocation' then cast(fact.eir_load as decimal(30, 9))
        when 'Pool RT Load Obligation for DA EIR Charge Allocation'
            then cast(fact.pool_eir_load as decimal(30, 9))
        when 'Pool DA EIR Credit' then cast(fact.pool_da_eir_credit as decimal(30, 9))
        when 'Pool FER Credit' then cast(fact.pool_fer_credit as decimal(30, 9))
        when 'Pool Export FER Charge' then cast(fact.pool_export_fer_charge as decimal(30, 9))
        when 'Pool FER & DA EIR Net Credits' then cast(fact.pool_fer_and_da_eir_net_credits as decimal(30, 9))
        when 'FER & DA EIR Charge' then cast(fact.fer_and_da_eir_charge as decimal(30, 9))
        when 'Pool DA EIR Close-Out Charge' then cast(fact.pool_da_eir_close_out_charge as decimal(30, 9))
        when 'DA EIR Close-Out Credit' then cast(fact.da_eir_close_out_credit as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'RT Load Obligation' then cast(fact.rt_load_obligation as double)
        when 'RT Load Obligation at External Nodes'
            then cast(fact.rt_load_obligation_at_external_nodes as double)
        when 'RT DARD Load Obligation Reduction' then cast(fact.rt_dard_load_obligation_reduction as double)
        when 'RT Load Obligation for DA EIR Charge Allocation' then cast(fact.eir_load as double)
        when 'Pool RT Load Obligation for DA EIR Charge Allocation' then cast(fact.pool_eir_load as double)
        when 'Pool DA EIR Credit' then cast(fact.pool_da_eir_credit as double)
        when 'Pool FER Credit' then cast(fact.pool_fer_credit as double)
        when 'Pool Export FER Charge' then cast(fact.pool_export_fer_charge as double)
        when 'Pool FER & DA EIR Net Credits' then cast(fact.pool_fer_and_da_eir_net_credits as double)
        when 'FER & DA EIR Charge' then cast(fact.fer_and_da_eir_charge as double)
        when 'Pool DA EIR Close-Out Charge' then cast(fact.pool_da_eir_close_out_charge as double)
        when 'DA EIR Close-Out Credit' then cast(fact.da_eir_close_out_credit as double)
    end as figure,
    case own.column_name
        when 'RT Load Obligation' then cast(0.0005 as double)
        when 'RT Load Obligation at External Nodes' then cast(0.0005 as double)
        when 'RT DARD Load Obligation Reduction' then cast(0.0005 as double)
        when 'RT Load Obligation for DA EIR Charge Allocation' then cast(0.0005 as double)
        when 'Pool RT Load Obligation for DA EIR Charge Allocation' then cast(0.0005 as double)
        when 'Pool DA EIR Credit' then cast(0.005 as double)
        when 'Pool FER Credit' then cast(0.005 as double)
        when 'Pool Export FER Charge' then cast(0.005 as double)
        when 'Pool FER & DA EIR Net Credits' then cast(0.005 as double)
        when 'FER & DA EIR Charge' then cast(0.005 as double)
        when 'Pool DA EIR Close-Out Charge' then cast(0.005 as double)
        when 'DA EIR Close-Out Credit' then cast(0.005 as double)
    end as tolerance,
    case own.column_name when 'Trading Interval' then cast(fact.hour_ending as string) end as printed_text,
    cast(null as boolean) as is_in_layout,
    cast(null as string) as absent_columns
from {{ with_own_records(ref('fct_daasdt_eir'), 'daasdt_eir', none, "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'RT Load Obligation', 'RT Load Obligation at External Nodes',
        'RT DARD Load Obligation Reduction', 'RT Load Obligation for DA EIR Charge Allocation',
        'Pool RT Load Obligation for DA EIR Charge Allocation', 'Pool DA EIR Credit', 'Pool FER Credit',
        'Pool Export FER Charge', 'Pool FER & DA EIR Net Credits', 'FER & DA EIR Charge',
        'Pool DA EIR Close-Out Charge', 'DA EIR Close-Out Credit')
