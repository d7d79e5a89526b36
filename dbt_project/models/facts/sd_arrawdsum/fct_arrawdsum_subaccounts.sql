with section_rows as (
    {{ versioned_rows('arrawdsum_subaccounts') }}
)

select
    section_rows.*,
    {{ auction_of('section_rows.market_name') }},
    details.adjusted_peak_hour_load as details_adjusted_peak_hour_load,
    details.load_share_dollars as customer_load_share_dollars
from section_rows
left join {{ ref('stg_arrawdsum_details') }} as details
    on
        section_rows.version_id = details.version_id
        and section_rows.market_name = details.market_name
        and section_rows.class_type = details.class_type
        and section_rows.location_id = details.location_id
