-- Generated from the report file of SD_DAASDT. Do not edit it.
with prices_1 as (
    {{ public_prices('fct_daasdt_asset_credits', 'day_ahead_reserves', [
        'tmsr_clearing_price', 'tmnsr_clearing_price', 'tmor_clearing_price', 'fer_clearing_price',
    ]) }}
),

prices_2 as (
    {{ public_prices('fct_daasdt_asset_credits', 'day_ahead_strike', ['strike_price']) }}
),

prices_3 as (
    {{ public_prices('fct_daasdt_asset_credits', 'real_time', ['lmp'], location='4000') }}
)

select
    fact.*,
    prices_1.tmsr_clearing_price as public_tmsr_clearing_price,
    prices_1.tmnsr_clearing_price as public_tmnsr_clearing_price,
    prices_1.tmor_clearing_price as public_tmor_clearing_price,
    prices_1.fer_clearing_price as public_fer_clearing_price,
    prices_1.price_source as day_ahead_reserves__source,
    prices_2.strike_price as public_strike_price,
    prices_2.price_source as day_ahead_strike__source,
    prices_3.lmp as public_real_time_hub_lmp,
    prices_3.price_source as real_time__source
from {{ ref('fct_daasdt_asset_credits') }} as fact
left join prices_1
    on fact.version_id = prices_1.version_id and fact.source_line = prices_1.source_line
left join prices_2
    on fact.version_id = prices_2.version_id and fact.source_line = prices_2.source_line
left join prices_3
    on fact.version_id = prices_3.version_id and fact.source_line = prices_3.source_line
