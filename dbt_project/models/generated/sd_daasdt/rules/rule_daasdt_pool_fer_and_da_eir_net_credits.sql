-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Pool FER & DA EIR Net Credits = Pool DA EIR Credit + Pool FER Credit + Pool Export FER Charge.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        pool_fer_and_da_eir_net_credits as pool_fer_and_da_eir_net_credits_printed,
        pool_da_eir_credit as pool_da_eir_credit_printed,
        cast(pool_da_eir_credit as double) as pool_da_eir_credit,
        pool_fer_credit as pool_fer_credit_printed,
        cast(pool_fer_credit as double) as pool_fer_credit,
        pool_export_fer_charge as pool_export_fer_charge_printed,
        cast(pool_export_fer_charge as double) as pool_export_fer_charge
    from {{ ref('fct_daasdt_eir') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(pool_fer_and_da_eir_net_credits_printed as double) as reported,
        pool_da_eir_credit + pool_fer_credit + pool_export_fer_charge as expected,
        0.02 as tolerance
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
    'daasdt_pool_fer_and_da_eir_net_credits' as rule,
    fails,
    'Pool FER & DA EIR Net Credits' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case when coalesce(fails, true) then concat_ws('|', 'daasdt_eir', coalesce(hour_ending, '')) end as row_key,
    true as is_dollars,
    cast(pool_fer_and_da_eir_net_credits_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Pool DA EIR Credit] + [Pool FER Credit] + [Pool Export FER Charge]' end as formula,
    case
        when fails then '{' || '"Pool DA EIR Credit": ' || coalesce(cast(pool_da_eir_credit_printed as string),
            'null') || ', "Pool FER Credit": ' || coalesce(cast(pool_fer_credit_printed as string), 'null')
            || ', "Pool Export FER Charge": ' || coalesce(cast(pool_export_fer_charge_printed as string),
            'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
