-- Generated from the report file of SD_DAASDT. Do not edit it.
with prices_1 as (
    {{ public_prices('fct_daasdt_exports', 'day_ahead_reserves', ['fer_clearing_price']) }}
)

select
    fact.*,
    prices_1.fer_clearing_price as public_fer_clearing_price,
    prices_1.price_source as day_ahead_reserves__source
from {{ ref('fct_daasdt_exports') }} as fact
left join prices_1
    on fact.version_id = prices_1.version_id and fact.source_line = prices_1.source_line
