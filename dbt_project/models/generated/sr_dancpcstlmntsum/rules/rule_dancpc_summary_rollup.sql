-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Day-Ahead Economic NCPC Charge; Participant
-- Day-Ahead LSCPR NCPC Charge; Participant Day-Ahead SCR NCPC Charge; Participant Day-Ahead Non-VAR NCPC
-- Charge; Participant Day-Ahead Economic NCPC Credit; Participant Day-Ahead LSCPR NCPC Credit; Participant
-- Day-Ahead SCR NCPC Credit; Participant Day-Ahead Non-VAR NCPC Credit; Participant Day-Ahead LV VAR NCPC
-- Credit; Participant Day-Ahead HV VAR NCPC Credit.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        min(absent_columns) as absent_columns,
        count(*) as split_rows,
        case
            when count(day_ahead_economic_ncpc_charge) = count(*) then sum(day_ahead_economic_ncpc_charge)
        end as split_participant_day_ahead_economic_ncpc_charge,
        case
            when count(day_ahead_lscpr_ncpc_charge) = count(*) then sum(day_ahead_lscpr_ncpc_charge)
        end as split_participant_day_ahead_lscpr_ncpc_charge,
        case
            when count(day_ahead_scr_ncpc_charge) = count(*) then sum(day_ahead_scr_ncpc_charge)
        end as split_participant_day_ahead_scr_ncpc_charge,
        case
            when count(day_ahead_non_var_ncpc_charge) = count(*) then sum(day_ahead_non_var_ncpc_charge)
        end as split_participant_day_ahead_non_var_ncpc_charge,
        case
            when count(day_ahead_economic_ncpc_credit) = count(*) then sum(day_ahead_economic_ncpc_credit)
        end as split_participant_day_ahead_economic_ncpc_credit,
        case
            when count(day_ahead_lscpr_ncpc_credit) = count(*) then sum(day_ahead_lscpr_ncpc_credit)
        end as split_participant_day_ahead_lscpr_ncpc_credit,
        case
            when count(day_ahead_scr_ncpc_credit) = count(*) then sum(day_ahead_scr_ncpc_credit)
        end as split_participant_day_ahead_scr_ncpc_credit,
        case
            when count(day_ahead_non_var_ncpc_credit) = count(*) then sum(day_ahead_non_var_ncpc_credit)
        end as split_participant_day_ahead_non_var_ncpc_credit,
        case
            when count(day_ahead_lv_var_ncpc_credit) = count(*) then sum(day_ahead_lv_var_ncpc_credit)
        end as split_participant_day_ahead_lv_var_ncpc_credit,
        case
            when count(day_ahead_hv_var_ncpc_credit) = count(*) then sum(day_ahead_hv_var_ncpc_credit)
        end as split_participant_day_ahead_hv_var_ncpc_credit
    from {{ ref('fct_dancpc_subaccount_summary') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
    group by version_id
),

customer as (
    select *
    from {{ ref('fct_dancpc_summary') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
        and version_id in (select split.version_id from split)
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        coalesce(customer.row_place, 1) as row_place,
        customer.participant_day_ahead_economic_ncpc_charge,
        customer.participant_day_ahead_lscpr_ncpc_charge,
        customer.participant_day_ahead_scr_ncpc_charge,
        customer.participant_day_ahead_non_var_ncpc_charge,
        customer.participant_day_ahead_economic_ncpc_credit,
        customer.participant_day_ahead_lscpr_ncpc_credit,
        customer.participant_day_ahead_scr_ncpc_credit,
        customer.participant_day_ahead_non_var_ncpc_credit,
        customer.participant_day_ahead_lv_var_ncpc_credit,
        customer.participant_day_ahead_hv_var_ncpc_credit,
        coalesce(customer.version_id, split.version_id) as version_id,
        split.split_rows,
        split.split_participant_day_ahead_economic_ncpc_charge,
        split.split_participant_day_ahead_lscpr_ncpc_charge,
        split.split_participant_day_ahead_scr_ncpc_charge,
        split.split_participant_day_ahead_non_var_ncpc_charge,
        split.split_participant_day_ahead_economic_ncpc_credit,
        split.split_participant_day_ahead_lscpr_ncpc_credit,
        split.split_participant_day_ahead_scr_ncpc_credit,
        split.split_participant_day_ahead_non_var_ncpc_credit,
        split.split_participant_day_ahead_lv_var_ncpc_credit,
        split.split_participant_day_ahead_hv_var_ncpc_credit,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from paired as wide
    cross join (
        values
        (1),  -- Participant Day-Ahead Economic NCPC Charge
        (2),  -- Participant Day-Ahead LSCPR NCPC Charge
        (3),  -- Participant Day-Ahead SCR NCPC Charge
        (4),  -- Participant Day-Ahead Non-VAR NCPC Charge
        (5),  -- Participant Day-Ahead Economic NCPC Credit
        (6),  -- Participant Day-Ahead LSCPR NCPC Credit
        (7),  -- Participant Day-Ahead SCR NCPC Credit
        (8),  -- Participant Day-Ahead Non-VAR NCPC Credit
        (9),  -- Participant Day-Ahead LV VAR NCPC Credit
        (10)  -- Participant Day-Ahead HV VAR NCPC Credit
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(participant_day_ahead_economic_ncpc_charge as double)
            when 2 then cast(participant_day_ahead_lscpr_ncpc_charge as double)
            when 3 then cast(participant_day_ahead_scr_ncpc_charge as double)
            when 4 then cast(participant_day_ahead_non_var_ncpc_charge as double)
            when 5 then cast(participant_day_ahead_economic_ncpc_credit as double)
            when 6 then cast(participant_day_ahead_lscpr_ncpc_credit as double)
            when 7 then cast(participant_day_ahead_scr_ncpc_credit as double)
            when 8 then cast(participant_day_ahead_non_var_ncpc_credit as double)
            when 9 then cast(participant_day_ahead_lv_var_ncpc_credit as double)
            when 10 then cast(participant_day_ahead_hv_var_ncpc_credit as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_participant_day_ahead_economic_ncpc_charge is not null or (split_rows is null
                    and participant_day_ahead_economic_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_economic_ncpc_charge', 'dancpc_subaccount_summary.day_ahead_economic_ncpc_charge']) }}
                    then coalesce(cast(split_participant_day_ahead_economic_ncpc_charge as double), 0)
            end
            when 2 then case
                when (split_participant_day_ahead_lscpr_ncpc_charge is not null or (split_rows is null
                    and participant_day_ahead_lscpr_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_lscpr_ncpc_charge', 'dancpc_subaccount_summary.day_ahead_lscpr_ncpc_charge']) }}
                    then coalesce(cast(split_participant_day_ahead_lscpr_ncpc_charge as double), 0)
            end
            when 3 then case
                when (split_participant_day_ahead_scr_ncpc_charge is not null or (split_rows is null
                    and participant_day_ahead_scr_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_scr_ncpc_charge', 'dancpc_subaccount_summary.day_ahead_scr_ncpc_charge']) }}
                    then coalesce(cast(split_participant_day_ahead_scr_ncpc_charge as double), 0)
            end
            when 4 then case
                when (split_participant_day_ahead_non_var_ncpc_charge is not null or (split_rows is null
                    and participant_day_ahead_non_var_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_non_var_ncpc_charge', 'dancpc_subaccount_summary.day_ahead_non_var_ncpc_charge']) }}
                    then coalesce(cast(split_participant_day_ahead_non_var_ncpc_charge as double), 0)
            end
            when 5 then case
                when (split_participant_day_ahead_economic_ncpc_credit is not null or (split_rows is null
                    and participant_day_ahead_economic_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_economic_ncpc_credit', 'dancpc_subaccount_summary.day_ahead_economic_ncpc_credit']) }}
                    then coalesce(cast(split_participant_day_ahead_economic_ncpc_credit as double), 0)
            end
            when 6 then case
                when (split_participant_day_ahead_lscpr_ncpc_credit is not null or (split_rows is null
                    and participant_day_ahead_lscpr_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_lscpr_ncpc_credit', 'dancpc_subaccount_summary.day_ahead_lscpr_ncpc_credit']) }}
                    then coalesce(cast(split_participant_day_ahead_lscpr_ncpc_credit as double), 0)
            end
            when 7 then case
                when (split_participant_day_ahead_scr_ncpc_credit is not null or (split_rows is null
                    and participant_day_ahead_scr_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_scr_ncpc_credit', 'dancpc_subaccount_summary.day_ahead_scr_ncpc_credit']) }}
                    then coalesce(cast(split_participant_day_ahead_scr_ncpc_credit as double), 0)
            end
            when 8 then case
                when (split_participant_day_ahead_non_var_ncpc_credit is not null or (split_rows is null
                    and participant_day_ahead_non_var_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_non_var_ncpc_credit', 'dancpc_subaccount_summary.day_ahead_non_var_ncpc_credit']) }}
                    then coalesce(cast(split_participant_day_ahead_non_var_ncpc_credit as double), 0)
            end
            when 9 then case
                when (split_participant_day_ahead_lv_var_ncpc_credit is not null or (split_rows is null
                    and participant_day_ahead_lv_var_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_lv_var_ncpc_credit', 'dancpc_subaccount_summary.day_ahead_lv_var_ncpc_credit']) }}
                    then coalesce(cast(split_participant_day_ahead_lv_var_ncpc_credit as double), 0)
            end
            when 10 then case
                when (split_participant_day_ahead_hv_var_ncpc_credit is not null or (split_rows is null
                    and participant_day_ahead_hv_var_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['dancpc_summary.participant_day_ahead_hv_var_ncpc_credit', 'dancpc_subaccount_summary.day_ahead_hv_var_ncpc_credit']) }}
                    then coalesce(cast(split_participant_day_ahead_hv_var_ncpc_credit as double), 0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 3 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 4 then cast(1 + coalesce(split_rows, 0) as double) * 0.015
            when 5 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 6 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 7 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 8 then cast(1 + coalesce(split_rows, 0) as double) * 0.015
            when 9 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 10 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
        end as tolerance
    from each_cell
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'dancpc_summary_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Participant Day-Ahead Economic NCPC Charge'
        when 2 then 'Participant Day-Ahead LSCPR NCPC Charge'
        when 3 then 'Participant Day-Ahead SCR NCPC Charge'
        when 4 then 'Participant Day-Ahead Non-VAR NCPC Charge'
        when 5 then 'Participant Day-Ahead Economic NCPC Credit'
        when 6 then 'Participant Day-Ahead LSCPR NCPC Credit'
        when 7 then 'Participant Day-Ahead SCR NCPC Credit'
        when 8 then 'Participant Day-Ahead Non-VAR NCPC Credit'
        when 9 then 'Participant Day-Ahead LV VAR NCPC Credit'
        when 10 then 'Participant Day-Ahead HV VAR NCPC Credit'
    end as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dancpc_summary', coalesce(cast(row_place as string),
            ''))
    end as row_key,
    true as is_dollars,
    case column_number
        when 1 then cast(participant_day_ahead_economic_ncpc_charge as decimal(30, 9))
        when 2 then cast(participant_day_ahead_lscpr_ncpc_charge as decimal(30, 9))
        when 3 then cast(participant_day_ahead_scr_ncpc_charge as decimal(30, 9))
        when 4 then cast(participant_day_ahead_non_var_ncpc_charge as decimal(30, 9))
        when 5 then cast(participant_day_ahead_economic_ncpc_credit as decimal(30, 9))
        when 6 then cast(participant_day_ahead_lscpr_ncpc_credit as decimal(30, 9))
        when 7 then cast(participant_day_ahead_scr_ncpc_credit as decimal(30, 9))
        when 8 then cast(participant_day_ahead_non_var_ncpc_credit as decimal(30, 9))
        when 9 then cast(participant_day_ahead_lv_var_ncpc_credit as decimal(30, 9))
        when 10 then cast(participant_day_ahead_hv_var_ncpc_credit as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_economic_ncpc_charge, 0) as string),
                'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_lscpr_ncpc_charge, 0) as string), 'null')
                || '}'
            when 3 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_scr_ncpc_charge, 0) as string), 'null')
                || '}'
            when 4 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_non_var_ncpc_charge, 0) as string),
                'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_economic_ncpc_credit, 0) as string),
                'null') || '}'
            when 6 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_lscpr_ncpc_credit, 0) as string), 'null')
                || '}'
            when 7 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_scr_ncpc_credit, 0) as string), 'null')
                || '}'
            when 8 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_non_var_ncpc_credit, 0) as string),
                'null') || '}'
            when 9 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_lv_var_ncpc_credit, 0) as string), 'null')
                || '}'
            when 10 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_day_ahead_hv_var_ncpc_credit, 0) as string), 'null')
                || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
