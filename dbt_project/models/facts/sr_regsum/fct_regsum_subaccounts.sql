with section_rows as (
    {{ versioned_rows('regsum_subaccounts') }}
)

select
    section_rows.*,
    {{ regsum_allocation_load('section_rows.') }} as allocation_load,
    {{ regsum_allocation_load('participant.pool_') }} as pool_allocation_load,
    participant.pool_regulation_mwh,
    participant.pool_regulation_service_credit,
    participant.pool_regulation_capacity_credit,
    participant.pool_regulation_make_whole_cost_payment,
    participant.pool_regulation_up_reserve_charge
from section_rows
left join {{ ref('stg_regsum_participant') }} as participant
    on section_rows.version_id = participant.version_id and section_rows.hour_ending = participant.hour_ending
