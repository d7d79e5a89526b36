-- Generated from the report file of SD_DAASDT. Do not edit it.
-- DA TMOR Charge = -Pool DA TMOR Credit × RT Load Obligation for FRS Charge Allocation / Pool RT Load
-- Obligation for FRS Charge Allocation.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        da_tmor_charge as da_tmor_charge_printed,
        pool_da_tmor_credit as pool_da_tmor_credit_printed,
        cast(pool_da_tmor_credit as double) as pool_da_tmor_credit,
        frs_load as frs_load_printed,
        cast(frs_load as double) as frs_load,
        pool_frs_load as pool_frs_load_printed,
        cast(pool_frs_load as double) as pool_frs_load
    from {{ ref('fct_daasdt_frs') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(da_tmor_charge_printed as double) as reported,
        case
            when abs(pool_frs_load) > 0.0005 then -pool_da_tmor_credit * frs_load / pool_frs_load
            when pool_frs_load = 0 and -pool_da_tmor_credit * frs_load = 0 then 0
        end as expected,
        case
            when abs(pool_frs_load) > 0.0005 then (abs(pool_da_tmor_credit) * 0.0005 + 0.005 * (abs(frs_load)
                + 0.0005) + abs(-pool_da_tmor_credit * frs_load / pool_frs_load) * 0.0005) / (abs(pool_frs_load)
                - 0.0005)
            else 0
        end + 0.005 as tolerance
    from figures
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'daasdt_da_tmor_charge' as rule,
    fails,
    'DA TMOR Charge' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case when coalesce(fails, true) then concat_ws('|', 'daasdt_frs', coalesce(hour_ending, '')) end as row_key,
    true as is_dollars,
    cast(da_tmor_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("da_tmor_charge_printed") }} as billed,
    case
        when fails then case
            when pool_frs_load = 0 and -pool_da_tmor_credit * frs_load = 0 then '0'
            else '-[Pool DA TMOR Credit] * [RT Load Obligation for FRS Charge Allocation] / [Pool RT Load Obligation for FRS Charge Allocation]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool DA TMOR Credit": '
            || coalesce(cast(pool_da_tmor_credit_printed as string), 'null')
            || ', "RT Load Obligation for FRS Charge Allocation": '
            || coalesce(cast(frs_load_printed as string), 'null')
            || ', "Pool RT Load Obligation for FRS Charge Allocation": '
            || coalesce(cast(pool_frs_load_printed as string), 'null') || '}'
    end as inputs,
    case
        when fails then case
            when pool_frs_load = 0 and -pool_da_tmor_credit * frs_load = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
