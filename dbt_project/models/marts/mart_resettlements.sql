with changes as (
    select
        *,
        cast(amount - previous_amount as decimal(28, 2)) as change,
        previous_source_line is null or source_line is null as comes_or_goes,
        cast(previous_quantity as double) as q0,
        cast(quantity as double) as q1,
        -- With no load there is no rate, and then the other version's serves for both.
        coalesce(previous_rate, rate) as r0,
        coalesce(rate, previous_rate) as r1
    from {{ ref('int_version_changes') }}
),

-- Quantity moves first, at the old rate and share. Then the rate moves, and then the share.
effects as (
    select
        *,
        case when comes_or_goes then change else coalesce({{ cents('(q1 - q0) * r0 * previous_share') }}, 0) end
            as quantity_effect,
        coalesce({{ cents('q1 * (r1 - r0) * previous_share') }}, 0) as rate_effect,
        coalesce({{ cents('q1 * r1 * (share - previous_share)') }}, 0) as share_effect
    from changes
)

select
    versions.iso,
    versions.report,
    versions.customer_id,
    effects.operating_date,
    effects.hour_ending,
    effects.line_item,
    effects.entity_id,
    effects.entity_name,
    effects.subaccount_id,
    effects.previous_amount,
    effects.amount,
    effects.change,
    effects.quantity_effect,
    effects.rate_effect,
    effects.share_effect,
    cast(effects.change - effects.quantity_effect - effects.rate_effect - effects.share_effect as decimal(28, 2))
        as other_effect,
    {%- for name in ['quantity', 'rate', 'share'] %}
        effects.previous_{{ name }},
        effects.{{ name }},
    {%- endfor %}
    versions.settlement_number,
    versions.valid_from,
    versions.is_latest,
    earlier.file_name as previous_file_name,
    effects.previous_source_line,
    versions.file_name,
    effects.source_line,
    versions.version_id,
    readings.cause
from effects
inner join {{ ref('dim_versions') }} as versions on effects.version_id = versions.version_id
inner join {{ ref('dim_versions') }} as earlier on effects.previous_version_id = earlier.version_id
left join {{ ref('int_reading_changes') }} as readings
    on
        effects.version_id = readings.version_id
        and effects.operating_date = readings.operating_date
        and effects.hour_ending = readings.hour_ending
        and effects.entity_id = readings.entity_id
        and effects.quantity_effect <> 0
