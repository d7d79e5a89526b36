{%- for is_excerpt in [false, true] %}
    {{ 'union all' if is_excerpt }}
    select
        days.iso,
        days.market,
        prices.location_id,
        prices.operating_date,
        prices.hour_ending,
        hours.interval_start_utc,
        {%- for name in [
            'location_name', 'location_type', 'lmp', 'energy_component', 'congestion_component',
            'marginal_loss_component', 'tmsr_clearing_price', 'tmnsr_clearing_price', 'tmor_clearing_price',
            'fer_clearing_price', 'strike_price',
        ] %}
            prices.{{ name }},
        {%- endfor %}
        days.issued_at,
        {{ is_latest_of_excerpts(
            'days.iso, days.market, prices.operating_date, prices.hour_ending, prices.location_id'
        ) if is_excerpt else 'days.is_latest' }} as is_latest,
        days.file_name,
        prices.source_line
    from {{ source('raw', 'raw_prices') }} as prices
    inner join {{ ref('int_price_days') }} as days
        on prices.file_id = days.file_id and prices.operating_date = days.operating_date
    inner join {{ ref('dim_hours') }} as hours
        on prices.operating_date = hours.operating_date and prices.hour_ending = hours.hour_ending
    where days.is_excerpt = {{ is_excerpt | lower }}
{%- endfor %}
