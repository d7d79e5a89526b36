with section_rows as (
    {{ versioned_rows('arrawdsum_details') }}
)

select
    *,
    {{ auction_of('market_name') }}
from section_rows
