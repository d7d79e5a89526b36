-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- The customer's dollars on each row of SR_DANCPCSTLMNTSUM that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_sr_dancpcstlmntsum') }}
),

dancpc_summary__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Sum of Participant Day-Ahead Economic NCPC Charge in Economic' then 1
            when 'Sum of Participant DARD Day-Ahead Economic NCPC Charge in Economic' then 2
            when 'Sum of Participant Day-Ahead Economic NCPC Charge in External Node' then 3
            when 'Sum of Participant Day-Ahead LSCPR NCPC Charge in LSCPR' then 4
            when 'Sum of Participant Day-Ahead SCR NCPC Charge in SCR' then 5
            when 'Participant Day-Ahead Economic NCPC Charge' then 6
            when 'Participant Day-Ahead LSCPR NCPC Charge' then 7
            when 'Participant Day-Ahead SCR NCPC Charge' then 8
            when 'Participant Day-Ahead Economic NCPC Credit' then 9
            when 'Participant Day-Ahead LSCPR NCPC Credit' then 10
            when 'Participant Day-Ahead SCR NCPC Credit' then 11
            when 'Participant Day-Ahead LV VAR NCPC Credit' then 12
            when 'Participant Day-Ahead HV VAR NCPC Credit' then 13
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'dancpc_summary'
        and cause_column in ('Sum of Participant Day-Ahead Economic NCPC Charge in Economic',
        'Sum of Participant DARD Day-Ahead Economic NCPC Charge in Economic',
        'Sum of Participant Day-Ahead Economic NCPC Charge in External Node',
        'Sum of Participant Day-Ahead LSCPR NCPC Charge in LSCPR',
        'Sum of Participant Day-Ahead SCR NCPC Charge in SCR', 'Participant Day-Ahead Economic NCPC Charge',
        'Participant Day-Ahead LSCPR NCPC Charge', 'Participant Day-Ahead SCR NCPC Charge',
        'Participant Day-Ahead Economic NCPC Credit', 'Participant Day-Ahead LSCPR NCPC Credit',
        'Participant Day-Ahead SCR NCPC Credit', 'Participant Day-Ahead LV VAR NCPC Credit',
        'Participant Day-Ahead HV VAR NCPC Credit')
),

dancpc_summary__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Sum of Participant Day-Ahead Economic NCPC Charge in Economic' then held_figure
        end) as dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant DARD Day-Ahead Economic NCPC Charge in Economic' then held_figure
        end) as dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant Day-Ahead Economic NCPC Charge in External Node' then held_figure
        end) as dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant Day-Ahead LSCPR NCPC Charge in LSCPR' then held_figure
        end) as dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant Day-Ahead SCR NCPC Charge in SCR' then held_figure
        end) as dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum__held,
        max(case
            when held_column = 'Participant Day-Ahead Economic NCPC Charge' then held_figure
        end) as participant_day_ahead_economic_ncpc_charge__held,
        max(case
            when held_column = 'Participant Day-Ahead LSCPR NCPC Charge' then held_figure
        end) as participant_day_ahead_lscpr_ncpc_charge__held,
        max(case
            when held_column = 'Participant Day-Ahead SCR NCPC Charge' then held_figure
        end) as participant_day_ahead_scr_ncpc_charge__held,
        max(case
            when held_column = 'Participant Day-Ahead Economic NCPC Credit' then held_figure
        end) as participant_day_ahead_economic_ncpc_credit__held,
        max(case
            when held_column = 'Participant Day-Ahead LSCPR NCPC Credit' then held_figure
        end) as participant_day_ahead_lscpr_ncpc_credit__held,
        max(case
            when held_column = 'Participant Day-Ahead SCR NCPC Credit' then held_figure
        end) as participant_day_ahead_scr_ncpc_credit__held,
        max(case
            when held_column = 'Participant Day-Ahead LV VAR NCPC Credit' then held_figure
        end) as participant_day_ahead_lv_var_ncpc_credit__held,
        max(case
            when held_column = 'Participant Day-Ahead HV VAR NCPC Credit' then held_figure
        end) as participant_day_ahead_hv_var_ncpc_credit__held
    from ({{ shadow_moments('dancpc_summary__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

dancpc_summary__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Day-Ahead Economic NCPC Charge' as participant_day_ahead_economic_ncpc_charge__line_item,
        cast(null as string) as participant_day_ahead_economic_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_day_ahead_economic_ncpc_charge__entity_id,
        'Day-Ahead LSCPR NCPC Charge' as participant_day_ahead_lscpr_ncpc_charge__line_item,
        cast(null as string) as participant_day_ahead_lscpr_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_day_ahead_lscpr_ncpc_charge__entity_id,
        'Day-Ahead SCR NCPC Charge' as participant_day_ahead_scr_ncpc_charge__line_item,
        cast(null as string) as participant_day_ahead_scr_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_day_ahead_scr_ncpc_charge__entity_id,
        'Day-Ahead Economic NCPC Credit' as participant_day_ahead_economic_ncpc_credit__line_item,
        cast(null as string) as participant_day_ahead_economic_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_day_ahead_economic_ncpc_credit__entity_id,
        'Day-Ahead LSCPR NCPC Credit' as participant_day_ahead_lscpr_ncpc_credit__line_item,
        cast(null as string) as participant_day_ahead_lscpr_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_day_ahead_lscpr_ncpc_credit__entity_id,
        'Day-Ahead SCR NCPC Credit' as participant_day_ahead_scr_ncpc_credit__line_item,
        cast(null as string) as participant_day_ahead_scr_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_day_ahead_scr_ncpc_credit__entity_id,
        'Day-Ahead LV VAR NCPC Credit' as participant_day_ahead_lv_var_ncpc_credit__line_item,
        cast(null as string) as participant_day_ahead_lv_var_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_day_ahead_lv_var_ncpc_credit__entity_id,
        'Day-Ahead HV VAR NCPC Credit' as participant_day_ahead_hv_var_ncpc_credit__line_item,
        cast(null as string) as participant_day_ahead_hv_var_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_day_ahead_hv_var_ncpc_credit__entity_id,
        cast(dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum as double) as dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum__printed,
        cast(dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum as double) as dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum__printed,
        cast(dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum as double) as dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum__printed,
        {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_economic_ncpc_charge', 'dancpc_economic.participant_day_ahead_economic_ncpc_charge', 'dancpc_economic.participant_dard_day_ahead_economic_ncpc_charge', 'dancpc_external_nodes.participant_day_ahead_economic_ncpc_charge']) }} as participant_day_ahead_economic_ncpc_charge__is_unchecked,
        cast(participant_day_ahead_economic_ncpc_charge as double) as participant_day_ahead_economic_ncpc_charge__printed,
        cast(dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum as double) as dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum__printed,
        {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_lscpr_ncpc_charge', 'dancpc_lscpr.participant_day_ahead_lscpr_ncpc_charge']) }} as participant_day_ahead_lscpr_ncpc_charge__is_unchecked,
        cast(participant_day_ahead_lscpr_ncpc_charge as double) as participant_day_ahead_lscpr_ncpc_charge__printed,
        cast(dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum as double) as dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum__printed,
        {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_scr_ncpc_charge', 'dancpc_scr.participant_day_ahead_scr_ncpc_charge']) }} as participant_day_ahead_scr_ncpc_charge__is_unchecked,
        cast(participant_day_ahead_scr_ncpc_charge as double) as participant_day_ahead_scr_ncpc_charge__printed,
        cast(participant_day_ahead_economic_ncpc_credit as double) as participant_day_ahead_economic_ncpc_credit__printed,
        cast(participant_day_ahead_lscpr_ncpc_credit as double) as participant_day_ahead_lscpr_ncpc_credit__printed,
        cast(participant_day_ahead_scr_ncpc_credit as double) as participant_day_ahead_scr_ncpc_credit__printed,
        cast(participant_day_ahead_lv_var_ncpc_credit as double) as participant_day_ahead_lv_var_ncpc_credit__printed,
        cast(participant_day_ahead_hv_var_ncpc_credit as double) as participant_day_ahead_hv_var_ncpc_credit__printed
    from {{ ref('fct_dancpc_summary') }}
    where {{ is_to_be_shadowed('version_id') }}
),

dancpc_summary__rows as (
    select
        held.*,
        printed.*
    from dancpc_summary__held as held
    inner join dancpc_summary__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

dancpc_summary__stage_1 as (
    select
        *,
        coalesce(dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum__held,
            dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum__printed) as dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum__now,
        coalesce(dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum__held,
            dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum__printed) as dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum__now,
        coalesce(dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum__held,
            dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum__printed) as dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum__now,
        coalesce(dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum__held,
            dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum__printed) as dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum__now,
        coalesce(dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum__held,
            dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum__printed) as dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum__now,
        coalesce(participant_day_ahead_economic_ncpc_credit__held,
            participant_day_ahead_economic_ncpc_credit__printed) as participant_day_ahead_economic_ncpc_credit__now,
        coalesce(participant_day_ahead_lscpr_ncpc_credit__held,
            participant_day_ahead_lscpr_ncpc_credit__printed) as participant_day_ahead_lscpr_ncpc_credit__now,
        coalesce(participant_day_ahead_scr_ncpc_credit__held,
            participant_day_ahead_scr_ncpc_credit__printed) as participant_day_ahead_scr_ncpc_credit__now,
        coalesce(participant_day_ahead_lv_var_ncpc_credit__held,
            participant_day_ahead_lv_var_ncpc_credit__printed) as participant_day_ahead_lv_var_ncpc_credit__now,
        coalesce(participant_day_ahead_hv_var_ncpc_credit__held,
            participant_day_ahead_hv_var_ncpc_credit__printed) as participant_day_ahead_hv_var_ncpc_credit__now
    from dancpc_summary__rows
),

dancpc_summary__stage_2 as (
    select
        *,
        coalesce(participant_day_ahead_economic_ncpc_charge__held, case
            when not participant_day_ahead_economic_ncpc_charge__is_unchecked
                then cast(dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum__now as double)
                + cast(dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum__now as double)
                + cast(dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum__now as double)
        end, case
            when dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum__held is null
                and dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum__held is null
                and dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum__held is null
                then participant_day_ahead_economic_ncpc_charge__printed
        end) as participant_day_ahead_economic_ncpc_charge__now,
        coalesce(participant_day_ahead_lscpr_ncpc_charge__held, case
            when not participant_day_ahead_lscpr_ncpc_charge__is_unchecked
                then cast(dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum__now as double)
        end, case
            when dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum__held is null
                then participant_day_ahead_lscpr_ncpc_charge__printed
        end) as participant_day_ahead_lscpr_ncpc_charge__now,
        coalesce(participant_day_ahead_scr_ncpc_charge__held, case
            when not participant_day_ahead_scr_ncpc_charge__is_unchecked
                then cast(dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum__now as double)
        end, case
            when dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum__held is null
                then participant_day_ahead_scr_ncpc_charge__printed
        end) as participant_day_ahead_scr_ncpc_charge__now
    from dancpc_summary__stage_1
),

dancpc_summary__amounts as (
    select
        wide.*,
        numbers.item__number
    from dancpc_summary__stage_2 as wide
    cross join (
        values
        (1),  -- Participant Day-Ahead Economic NCPC Charge
        (2),  -- Participant Day-Ahead LSCPR NCPC Charge
        (3),  -- Participant Day-Ahead SCR NCPC Charge
        (4),  -- Participant Day-Ahead Economic NCPC Credit
        (5),  -- Participant Day-Ahead LSCPR NCPC Credit
        (6),  -- Participant Day-Ahead SCR NCPC Credit
        (7),  -- Participant Day-Ahead LV VAR NCPC Credit
        (8)  -- Participant Day-Ahead HV VAR NCPC Credit
    ) as numbers (item__number)
),

dancpc_economic__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Participant Day-Ahead Load Obligation for Charge Allocation' then 1
            when 'Pool Day-Ahead Load Obligation for Charge Allocation' then 2
            when 'Participant Day-Ahead NCPC Load Obligation' then 3
            when 'Pool Day-Ahead NCPC Load Obligation' then 4
            when 'Pool Asset Day-Ahead Economic NCPC Credits' then 5
            when 'Pool DARD Day-Ahead Economic NCPC Credits' then 6
            when 'Participant Day-Ahead Economic NCPC Charge' then 7
            when 'Participant DARD Day-Ahead Economic NCPC Charge' then 8
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'dancpc_economic'
        and cause_column in ('Participant Day-Ahead Load Obligation for Charge Allocation',
        'Pool Day-Ahead Load Obligation for Charge Allocation', 'Participant Day-Ahead NCPC Load Obligation',
        'Pool Day-Ahead NCPC Load Obligation', 'Pool Asset Day-Ahead Economic NCPC Credits',
        'Pool DARD Day-Ahead Economic NCPC Credits', 'Participant Day-Ahead Economic NCPC Charge',
        'Participant DARD Day-Ahead Economic NCPC Charge')
),

dancpc_economic__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Day-Ahead Load Obligation for Charge Allocation' then held_figure
        end) as participant_day_ahead_load_obligation_for_charge_allocation__held,
        max(case
            when held_column = 'Pool Day-Ahead Load Obligation for Charge Allocation' then held_figure
        end) as pool_day_ahead_load_obligation_for_charge_allocation__held,
        max(case
            when held_column = 'Participant Day-Ahead NCPC Load Obligation' then held_figure
        end) as participant_day_ahead_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Day-Ahead NCPC Load Obligation' then held_figure
        end) as pool_day_ahead_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Asset Day-Ahead Economic NCPC Credits' then held_figure
        end) as pool_asset_day_ahead_economic_ncpc_credits__held,
        max(case
            when held_column = 'Pool DARD Day-Ahead Economic NCPC Credits' then held_figure
        end) as pool_dard_day_ahead_economic_ncpc_credits__held,
        max(case
            when held_column = 'Participant Day-Ahead Economic NCPC Charge' then held_figure
        end) as participant_day_ahead_economic_ncpc_charge__held,
        max(case
            when held_column = 'Participant DARD Day-Ahead Economic NCPC Charge' then held_figure
        end) as participant_dard_day_ahead_economic_ncpc_charge__held
    from ({{ shadow_moments('dancpc_economic__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

dancpc_economic__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Day-Ahead Economic NCPC Charge' as participant_day_ahead_economic_ncpc_charge__line_item,
        cast(null as string) as participant_day_ahead_economic_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_day_ahead_economic_ncpc_charge__entity_id,
        'Day-Ahead Economic NCPC Charge' as participant_dard_day_ahead_economic_ncpc_charge__line_item,
        cast(null as string) as participant_dard_day_ahead_economic_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_dard_day_ahead_economic_ncpc_charge__entity_id,
        cast(pool_asset_day_ahead_economic_ncpc_credits as double) as pool_asset_day_ahead_economic_ncpc_credits__printed,
        cast(participant_day_ahead_load_obligation_for_charge_allocation as double) as participant_day_ahead_load_obligation_for_charge_allocation__printed,
        cast(pool_day_ahead_load_obligation_for_charge_allocation as double) as pool_day_ahead_load_obligation_for_charge_allocation__printed,
        {{ lacks_any('absent_columns', ['dancpc_economic.participant_day_ahead_economic_ncpc_charge', 'dancpc_economic.pool_asset_day_ahead_economic_ncpc_credits', 'dancpc_economic.participant_day_ahead_load_obligation_for_charge_allocation', 'dancpc_economic.pool_day_ahead_load_obligation_for_charge_allocation']) }} as participant_day_ahead_economic_ncpc_charge__is_unchecked,
        cast(participant_day_ahead_economic_ncpc_charge as double) as participant_day_ahead_economic_ncpc_charge__printed,
        cast(pool_dard_day_ahead_economic_ncpc_credits as double) as pool_dard_day_ahead_economic_ncpc_credits__printed,
        cast(participant_day_ahead_ncpc_load_obligation as double) as participant_day_ahead_ncpc_load_obligation__printed,
        cast(pool_day_ahead_ncpc_load_obligation as double) as pool_day_ahead_ncpc_load_obligation__printed,
        {{ lacks_any('absent_columns', ['dancpc_economic.participant_dard_day_ahead_economic_ncpc_charge', 'dancpc_economic.pool_dard_day_ahead_economic_ncpc_credits', 'dancpc_economic.participant_day_ahead_ncpc_load_obligation', 'dancpc_economic.pool_day_ahead_ncpc_load_obligation']) }} as participant_dard_day_ahead_economic_ncpc_charge__is_unchecked,
        cast(participant_dard_day_ahead_economic_ncpc_charge as double) as participant_dard_day_ahead_economic_ncpc_charge__printed
    from {{ ref('fct_dancpc_economic') }}
    where {{ is_to_be_shadowed('version_id') }}
),

dancpc_economic__rows as (
    select
        held.*,
        printed.*
    from dancpc_economic__held as held
    inner join dancpc_economic__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

dancpc_economic__stage_1 as (
    select
        *,
        coalesce(pool_asset_day_ahead_economic_ncpc_credits__held,
            pool_asset_day_ahead_economic_ncpc_credits__printed) as pool_asset_day_ahead_economic_ncpc_credits__now,
        coalesce(participant_day_ahead_load_obligation_for_charge_allocation__held,
            participant_day_ahead_load_obligation_for_charge_allocation__printed) as participant_day_ahead_load_obligation_for_charge_allocation__now,
        coalesce(pool_day_ahead_load_obligation_for_charge_allocation__held,
            pool_day_ahead_load_obligation_for_charge_allocation__printed) as pool_day_ahead_load_obligation_for_charge_allocation__now,
        coalesce(pool_dard_day_ahead_economic_ncpc_credits__held,
            pool_dard_day_ahead_economic_ncpc_credits__printed) as pool_dard_day_ahead_economic_ncpc_credits__now,
        coalesce(participant_day_ahead_ncpc_load_obligation__held,
            participant_day_ahead_ncpc_load_obligation__printed) as participant_day_ahead_ncpc_load_obligation__now,
        coalesce(pool_day_ahead_ncpc_load_obligation__held,
            pool_day_ahead_ncpc_load_obligation__printed) as pool_day_ahead_ncpc_load_obligation__now
    from dancpc_economic__rows
),

dancpc_economic__stage_2 as (
    select
        *,
        coalesce(participant_day_ahead_economic_ncpc_charge__held, case
            when not participant_day_ahead_economic_ncpc_charge__is_unchecked
                then -cast(pool_asset_day_ahead_economic_ncpc_credits__now as double)
                * cast(participant_day_ahead_load_obligation_for_charge_allocation__now as double)
                / nullif(cast(pool_day_ahead_load_obligation_for_charge_allocation__now as double), 0)
        end, case
            when pool_asset_day_ahead_economic_ncpc_credits__held is null
                and participant_day_ahead_load_obligation_for_charge_allocation__held is null
                and pool_day_ahead_load_obligation_for_charge_allocation__held is null
                then participant_day_ahead_economic_ncpc_charge__printed
        end) as participant_day_ahead_economic_ncpc_charge__now,
        coalesce(participant_dard_day_ahead_economic_ncpc_charge__held, case
            when not participant_dard_day_ahead_economic_ncpc_charge__is_unchecked
                then -cast(pool_dard_day_ahead_economic_ncpc_credits__now as double)
                * cast(participant_day_ahead_ncpc_load_obligation__now as double)
                / nullif(cast(pool_day_ahead_ncpc_load_obligation__now as double), 0)
        end, case
            when pool_dard_day_ahead_economic_ncpc_credits__held is null
                and participant_day_ahead_ncpc_load_obligation__held is null
                and pool_day_ahead_ncpc_load_obligation__held is null
                then participant_dard_day_ahead_economic_ncpc_charge__printed
        end) as participant_dard_day_ahead_economic_ncpc_charge__now
    from dancpc_economic__stage_1
),

dancpc_economic__amounts as (
    select
        wide.*,
        numbers.item__number
    from dancpc_economic__stage_2 as wide
    cross join (
        values
        (1),  -- Participant Day-Ahead Economic NCPC Charge
        (2)  -- Participant DARD Day-Ahead Economic NCPC Charge
    ) as numbers (item__number)
),

dancpc_lscpr__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Participant Real-Time LSCPR NCPC Load Obligation' then 1
            when 'Pool Real-Time LSCPR NCPC Load Obligation' then 2
            when 'Pool Asset Day-Ahead LSCPR NCPC Credits' then 3
            when 'Participant Day-Ahead LSCPR NCPC Charge' then 4
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'dancpc_lscpr' and cause_column in ('Participant Real-Time LSCPR NCPC Load Obligation',
        'Pool Real-Time LSCPR NCPC Load Obligation', 'Pool Asset Day-Ahead LSCPR NCPC Credits',
        'Participant Day-Ahead LSCPR NCPC Charge')
),

dancpc_lscpr__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Real-Time LSCPR NCPC Load Obligation' then held_figure
        end) as participant_real_time_lscpr_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Real-Time LSCPR NCPC Load Obligation' then held_figure
        end) as pool_real_time_lscpr_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Asset Day-Ahead LSCPR NCPC Credits' then held_figure
        end) as pool_asset_day_ahead_lscpr_ncpc_credits__held,
        max(case
            when held_column = 'Participant Day-Ahead LSCPR NCPC Charge' then held_figure
        end) as participant_day_ahead_lscpr_ncpc_charge__held
    from ({{ shadow_moments('dancpc_lscpr__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

dancpc_lscpr__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Day-Ahead LSCPR NCPC Charge' as participant_day_ahead_lscpr_ncpc_charge__line_item,
        cast(null as string) as participant_day_ahead_lscpr_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_day_ahead_lscpr_ncpc_charge__entity_id,
        cast(pool_asset_day_ahead_lscpr_ncpc_credits as double) as pool_asset_day_ahead_lscpr_ncpc_credits__printed,
        cast(participant_real_time_lscpr_ncpc_load_obligation as double) as participant_real_time_lscpr_ncpc_load_obligation__printed,
        cast(pool_real_time_lscpr_ncpc_load_obligation as double) as pool_real_time_lscpr_ncpc_load_obligation__printed,
        {{ lacks_any('absent_columns', ['dancpc_lscpr.participant_day_ahead_lscpr_ncpc_charge', 'dancpc_lscpr.pool_asset_day_ahead_lscpr_ncpc_credits', 'dancpc_lscpr.participant_real_time_lscpr_ncpc_load_obligation', 'dancpc_lscpr.pool_real_time_lscpr_ncpc_load_obligation']) }} as participant_day_ahead_lscpr_ncpc_charge__is_unchecked,
        cast(participant_day_ahead_lscpr_ncpc_charge as double) as participant_day_ahead_lscpr_ncpc_charge__printed
    from {{ ref('fct_dancpc_lscpr') }}
    where {{ is_to_be_shadowed('version_id') }}
),

dancpc_lscpr__rows as (
    select
        held.*,
        printed.*
    from dancpc_lscpr__held as held
    inner join dancpc_lscpr__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

dancpc_lscpr__stage_1 as (
    select
        *,
        coalesce(pool_asset_day_ahead_lscpr_ncpc_credits__held,
            pool_asset_day_ahead_lscpr_ncpc_credits__printed) as pool_asset_day_ahead_lscpr_ncpc_credits__now,
        coalesce(participant_real_time_lscpr_ncpc_load_obligation__held,
            participant_real_time_lscpr_ncpc_load_obligation__printed) as participant_real_time_lscpr_ncpc_load_obligation__now,
        coalesce(pool_real_time_lscpr_ncpc_load_obligation__held,
            pool_real_time_lscpr_ncpc_load_obligation__printed) as pool_real_time_lscpr_ncpc_load_obligation__now
    from dancpc_lscpr__rows
),

dancpc_lscpr__stage_2 as (
    select
        *,
        coalesce(participant_day_ahead_lscpr_ncpc_charge__held, case
            when not participant_day_ahead_lscpr_ncpc_charge__is_unchecked
                then -cast(pool_asset_day_ahead_lscpr_ncpc_credits__now as double)
                * cast(participant_real_time_lscpr_ncpc_load_obligation__now as double)
                / nullif(cast(pool_real_time_lscpr_ncpc_load_obligation__now as double), 0)
        end, case
            when pool_asset_day_ahead_lscpr_ncpc_credits__held is null
                and participant_real_time_lscpr_ncpc_load_obligation__held is null
                and pool_real_time_lscpr_ncpc_load_obligation__held is null
                then participant_day_ahead_lscpr_ncpc_charge__printed
        end) as participant_day_ahead_lscpr_ncpc_charge__now
    from dancpc_lscpr__stage_1
),

dancpc_external_nodes__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Participant Day-Ahead Load Obligation' then 1
            when 'Pool Day-Ahead Load Obligation' then 2
            when 'Participant Day-Ahead Generation Obligation' then 3
            when 'Pool Day-Ahead Generation Obligation' then 4
            when 'Pool Day-Ahead Economic NCPC Credits' then 5
            when 'NCPC Credit Type' then 6
            when 'Participant Day-Ahead Economic NCPC Charge' then 7
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'dancpc_external_nodes' and cause_column in ('Participant Day-Ahead Load Obligation',
        'Pool Day-Ahead Load Obligation', 'Participant Day-Ahead Generation Obligation',
        'Pool Day-Ahead Generation Obligation', 'Pool Day-Ahead Economic NCPC Credits', 'NCPC Credit Type',
        'Participant Day-Ahead Economic NCPC Charge')
),

dancpc_external_nodes__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Day-Ahead Load Obligation' then held_figure
        end) as participant_day_ahead_load_obligation__held,
        max(case
            when held_column = 'Pool Day-Ahead Load Obligation' then held_figure
        end) as pool_day_ahead_load_obligation__held,
        max(case
            when held_column = 'Participant Day-Ahead Generation Obligation' then held_figure
        end) as participant_day_ahead_generation_obligation__held,
        max(case
            when held_column = 'Pool Day-Ahead Generation Obligation' then held_figure
        end) as pool_day_ahead_generation_obligation__held,
        max(case
            when held_column = 'Pool Day-Ahead Economic NCPC Credits' then held_figure
        end) as pool_day_ahead_economic_ncpc_credits__held,
        max(case
            when held_column = 'NCPC Credit Type' then try_cast(held_text as string)
        end) as ncpc_credit_type__held,
        max(case
            when held_column = 'Participant Day-Ahead Economic NCPC Charge' then held_figure
        end) as participant_day_ahead_economic_ncpc_charge__held
    from ({{ shadow_moments('dancpc_external_nodes__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

dancpc_external_nodes__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Day-Ahead Economic NCPC Charge' as participant_day_ahead_economic_ncpc_charge__line_item,
        cast(null as string) as participant_day_ahead_economic_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_day_ahead_economic_ncpc_charge__entity_id,
        cast(pool_day_ahead_economic_ncpc_credits as double) as pool_day_ahead_economic_ncpc_credits__printed,
        ncpc_credit_type as ncpc_credit_type__printed,
        cast(participant_day_ahead_load_obligation as double) as participant_day_ahead_load_obligation__printed,
        cast(pool_day_ahead_load_obligation as double) as pool_day_ahead_load_obligation__printed,
        cast(participant_day_ahead_generation_obligation as double) as participant_day_ahead_generation_obligation__printed,
        cast(pool_day_ahead_generation_obligation as double) as pool_day_ahead_generation_obligation__printed,
        coalesce(lower(coalesce(ncpc_credit_type, '')) <> lower('IMPORT') and lower(coalesce(ncpc_credit_type,
            '')) <> lower('EXPORT'), false)
            or {{ lacks_any('absent_columns', ['dancpc_external_nodes.participant_day_ahead_economic_ncpc_charge', 'dancpc_external_nodes.pool_day_ahead_economic_ncpc_credits', 'dancpc_external_nodes.participant_day_ahead_load_obligation', 'dancpc_external_nodes.pool_day_ahead_load_obligation', 'dancpc_external_nodes.participant_day_ahead_generation_obligation', 'dancpc_external_nodes.pool_day_ahead_generation_obligation', 'dancpc_external_nodes.ncpc_credit_type']) }} as participant_day_ahead_economic_ncpc_charge__is_unchecked,
        cast(participant_day_ahead_economic_ncpc_charge as double) as participant_day_ahead_economic_ncpc_charge__printed
    from {{ ref('fct_dancpc_external_nodes') }}
    where {{ is_to_be_shadowed('version_id') }}
),

dancpc_external_nodes__rows as (
    select
        held.*,
        printed.*
    from dancpc_external_nodes__held as held
    inner join dancpc_external_nodes__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

dancpc_external_nodes__stage_1 as (
    select
        *,
        coalesce(pool_day_ahead_economic_ncpc_credits__held,
            pool_day_ahead_economic_ncpc_credits__printed) as pool_day_ahead_economic_ncpc_credits__now,
        coalesce(ncpc_credit_type__held, ncpc_credit_type__printed) as ncpc_credit_type__now,
        coalesce(participant_day_ahead_load_obligation__held,
            participant_day_ahead_load_obligation__printed) as participant_day_ahead_load_obligation__now,
        coalesce(pool_day_ahead_load_obligation__held,
            pool_day_ahead_load_obligation__printed) as pool_day_ahead_load_obligation__now,
        coalesce(participant_day_ahead_generation_obligation__held,
            participant_day_ahead_generation_obligation__printed) as participant_day_ahead_generation_obligation__now,
        coalesce(pool_day_ahead_generation_obligation__held,
            pool_day_ahead_generation_obligation__printed) as pool_day_ahead_generation_obligation__now
    from dancpc_external_nodes__rows
),

dancpc_external_nodes__stage_2 as (
    select
        *,
        coalesce(participant_day_ahead_economic_ncpc_charge__held, case
            when not participant_day_ahead_economic_ncpc_charge__is_unchecked
                then -cast(pool_day_ahead_economic_ncpc_credits__now as double)
                * cast(case (lower(ncpc_credit_type__now) = lower('IMPORT'))
                when true then cast(participant_day_ahead_load_obligation__now as double)
                    / nullif(cast(pool_day_ahead_load_obligation__now as double), 0)
                when false then cast(participant_day_ahead_generation_obligation__now as double)
                    / nullif(cast(pool_day_ahead_generation_obligation__now as double), 0)
            end as double)
        end, case
            when pool_day_ahead_economic_ncpc_credits__held is null and ncpc_credit_type__held is null
                and participant_day_ahead_load_obligation__held is null
                and pool_day_ahead_load_obligation__held is null
                and participant_day_ahead_generation_obligation__held is null
                and pool_day_ahead_generation_obligation__held is null
                then participant_day_ahead_economic_ncpc_charge__printed
        end) as participant_day_ahead_economic_ncpc_charge__now
    from dancpc_external_nodes__stage_1
),

dancpc_scr__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        1 as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'dancpc_scr' and cause_column in ('Participant Day-Ahead SCR NCPC Charge')
),

dancpc_scr__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Day-Ahead SCR NCPC Charge' then held_figure
        end) as participant_day_ahead_scr_ncpc_charge__held
    from ({{ shadow_moments('dancpc_scr__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

dancpc_scr__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Day-Ahead SCR NCPC Charge' as participant_day_ahead_scr_ncpc_charge__line_item,
        cast(null as string) as participant_day_ahead_scr_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_day_ahead_scr_ncpc_charge__entity_id,
        cast(participant_day_ahead_scr_ncpc_charge as double) as participant_day_ahead_scr_ncpc_charge__printed
    from {{ ref('fct_dancpc_scr') }}
    where {{ is_to_be_shadowed('version_id') }}
),

dancpc_scr__rows as (
    select
        held.*,
        printed.*
    from dancpc_scr__held as held
    inner join dancpc_scr__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

dancpc_scr__stage_1 as (
    select
        *,
        coalesce(participant_day_ahead_scr_ncpc_charge__held,
            participant_day_ahead_scr_ncpc_charge__printed) as participant_day_ahead_scr_ncpc_charge__now
    from dancpc_scr__rows
)

select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    case item__number
        when 1 then participant_day_ahead_economic_ncpc_charge__line_item
        when 2 then participant_day_ahead_lscpr_ncpc_charge__line_item
        when 3 then participant_day_ahead_scr_ncpc_charge__line_item
        when 4 then participant_day_ahead_economic_ncpc_credit__line_item
        when 5 then participant_day_ahead_lscpr_ncpc_credit__line_item
        when 6 then participant_day_ahead_scr_ncpc_credit__line_item
        when 7 then participant_day_ahead_lv_var_ncpc_credit__line_item
        when 8 then participant_day_ahead_hv_var_ncpc_credit__line_item
    end as line_item,
    case item__number
        when 1 then participant_day_ahead_economic_ncpc_charge__hour_ending
        when 2 then participant_day_ahead_lscpr_ncpc_charge__hour_ending
        when 3 then participant_day_ahead_scr_ncpc_charge__hour_ending
        when 4 then participant_day_ahead_economic_ncpc_credit__hour_ending
        when 5 then participant_day_ahead_lscpr_ncpc_credit__hour_ending
        when 6 then participant_day_ahead_scr_ncpc_credit__hour_ending
        when 7 then participant_day_ahead_lv_var_ncpc_credit__hour_ending
        when 8 then participant_day_ahead_hv_var_ncpc_credit__hour_ending
    end as hour_ending,
    case item__number
        when 1 then participant_day_ahead_economic_ncpc_charge__entity_id
        when 2 then participant_day_ahead_lscpr_ncpc_charge__entity_id
        when 3 then participant_day_ahead_scr_ncpc_charge__entity_id
        when 4 then participant_day_ahead_economic_ncpc_credit__entity_id
        when 5 then participant_day_ahead_lscpr_ncpc_credit__entity_id
        when 6 then participant_day_ahead_scr_ncpc_credit__entity_id
        when 7 then participant_day_ahead_lv_var_ncpc_credit__entity_id
        when 8 then participant_day_ahead_hv_var_ncpc_credit__entity_id
    end as entity_id,
    case item__number
        when 1 then 'Participant Day-Ahead Economic NCPC Charge'
        when 2 then 'Participant Day-Ahead LSCPR NCPC Charge'
        when 3 then 'Participant Day-Ahead SCR NCPC Charge'
        when 4 then 'Participant Day-Ahead Economic NCPC Credit'
        when 5 then 'Participant Day-Ahead LSCPR NCPC Credit'
        when 6 then 'Participant Day-Ahead SCR NCPC Credit'
        when 7 then 'Participant Day-Ahead LV VAR NCPC Credit'
        when 8 then 'Participant Day-Ahead HV VAR NCPC Credit'
    end as amount_column,
    1 as printed_sign,
    case item__number
        when 1 then true
        when 2 then true
        when 3 then true
        when 4 then false
        when 5 then false
        when 6 then false
        when 7 then false
        when 8 then false
    end as sums_details,
    case item__number
        when 1 then {{ within_range("participant_day_ahead_economic_ncpc_charge__now") }}
        when 2 then {{ within_range("participant_day_ahead_lscpr_ncpc_charge__now") }}
        when 3 then {{ within_range("participant_day_ahead_scr_ncpc_charge__now") }}
        when 4 then {{ within_range("participant_day_ahead_economic_ncpc_credit__now") }}
        when 5 then {{ within_range("participant_day_ahead_lscpr_ncpc_credit__now") }}
        when 6 then {{ within_range("participant_day_ahead_scr_ncpc_credit__now") }}
        when 7 then {{ within_range("participant_day_ahead_lv_var_ncpc_credit__now") }}
        when 8 then {{ within_range("participant_day_ahead_hv_var_ncpc_credit__now") }}
    end as amount
from dancpc_summary__amounts
where case item__number
    when 1 then wrong_column in ('Sum of Participant Day-Ahead Economic NCPC Charge in Economic',
        'Sum of Participant DARD Day-Ahead Economic NCPC Charge in Economic',
        'Sum of Participant Day-Ahead Economic NCPC Charge in External Node',
        'Participant Day-Ahead Economic NCPC Charge')
    when 2 then wrong_column in ('Sum of Participant Day-Ahead LSCPR NCPC Charge in LSCPR',
        'Participant Day-Ahead LSCPR NCPC Charge')
    when 3 then wrong_column in ('Sum of Participant Day-Ahead SCR NCPC Charge in SCR',
        'Participant Day-Ahead SCR NCPC Charge')
    when 4 then wrong_column in ('Participant Day-Ahead Economic NCPC Credit')
    when 5 then wrong_column in ('Participant Day-Ahead LSCPR NCPC Credit')
    when 6 then wrong_column in ('Participant Day-Ahead SCR NCPC Credit')
    when 7 then wrong_column in ('Participant Day-Ahead LV VAR NCPC Credit')
    when 8 then wrong_column in ('Participant Day-Ahead HV VAR NCPC Credit')
end
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    case item__number
        when 1 then participant_day_ahead_economic_ncpc_charge__line_item
        when 2 then participant_dard_day_ahead_economic_ncpc_charge__line_item
    end as line_item,
    case item__number
        when 1 then participant_day_ahead_economic_ncpc_charge__hour_ending
        when 2 then participant_dard_day_ahead_economic_ncpc_charge__hour_ending
    end as hour_ending,
    case item__number
        when 1 then participant_day_ahead_economic_ncpc_charge__entity_id
        when 2 then participant_dard_day_ahead_economic_ncpc_charge__entity_id
    end as entity_id,
    case item__number
        when 1 then 'Participant Day-Ahead Economic NCPC Charge'
        when 2 then 'Participant DARD Day-Ahead Economic NCPC Charge'
    end as amount_column,
    1 as printed_sign,
    false as sums_details,
    case item__number
        when 1 then {{ within_range("participant_day_ahead_economic_ncpc_charge__now") }}
        when 2 then {{ within_range("participant_dard_day_ahead_economic_ncpc_charge__now") }}
    end as amount
from dancpc_economic__amounts
where case item__number
    when 1 then wrong_column in ('Pool Asset Day-Ahead Economic NCPC Credits',
        'Participant Day-Ahead Load Obligation for Charge Allocation',
        'Pool Day-Ahead Load Obligation for Charge Allocation',
        'Participant Day-Ahead Economic NCPC Charge')
    when 2 then wrong_column in ('Pool DARD Day-Ahead Economic NCPC Credits',
        'Participant Day-Ahead NCPC Load Obligation', 'Pool Day-Ahead NCPC Load Obligation',
        'Participant DARD Day-Ahead Economic NCPC Charge')
end
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_day_ahead_lscpr_ncpc_charge__line_item as line_item,
    participant_day_ahead_lscpr_ncpc_charge__hour_ending as hour_ending,
    participant_day_ahead_lscpr_ncpc_charge__entity_id as entity_id,
    'Participant Day-Ahead LSCPR NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_day_ahead_lscpr_ncpc_charge__now") }} as amount
from dancpc_lscpr__stage_2
where wrong_column in ('Pool Asset Day-Ahead LSCPR NCPC Credits',
    'Participant Real-Time LSCPR NCPC Load Obligation', 'Pool Real-Time LSCPR NCPC Load Obligation',
    'Participant Day-Ahead LSCPR NCPC Charge')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_day_ahead_economic_ncpc_charge__line_item as line_item,
    participant_day_ahead_economic_ncpc_charge__hour_ending as hour_ending,
    participant_day_ahead_economic_ncpc_charge__entity_id as entity_id,
    'Participant Day-Ahead Economic NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_day_ahead_economic_ncpc_charge__now") }} as amount
from dancpc_external_nodes__stage_2
where wrong_column in ('Pool Day-Ahead Economic NCPC Credits', 'NCPC Credit Type',
    'Participant Day-Ahead Load Obligation', 'Pool Day-Ahead Load Obligation',
    'Participant Day-Ahead Generation Obligation', 'Pool Day-Ahead Generation Obligation',
    'Participant Day-Ahead Economic NCPC Charge')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_day_ahead_scr_ncpc_charge__line_item as line_item,
    participant_day_ahead_scr_ncpc_charge__hour_ending as hour_ending,
    participant_day_ahead_scr_ncpc_charge__entity_id as entity_id,
    'Participant Day-Ahead SCR NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_day_ahead_scr_ncpc_charge__now") }} as amount
from dancpc_scr__stage_1
where wrong_column in ('Participant Day-Ahead SCR NCPC Charge')
