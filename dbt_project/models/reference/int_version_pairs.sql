{{ replaces_stale_days() }}

{%- set same_day = 'report, customer_id, settlement_date' %}

-- A resettlement that was rejected, or does not fit, shows that the version before it is out of date.
with refused as (
    select
        {{ same_day }},
        max(version) as version
    from {{ source('raw', 'raw_files') }}
    where status in ('rejected', 'unchecked')
    group by {{ same_day }}
),

versions as (
    select
        versions.*,
        reports.family,
        cast(reports.wait_days as int) * interval '1' day as wait,
        cast(versions.valid_from as date) <= {{ add_days('versions.last_date', 'reports.wait_days') }} as is_on_time,
        {{ add_days('cast(files.arrived_at as date)', 'reports.wait_days') }} <= reports.today
        and not coalesce(refused.version > versions.valid_from and versions.is_latest, false) as has_waited
    from (
        select * from {{ ref('dim_versions') }}
        where is_checked and {{ is_stale('version_id') }}
    ) as versions
    inner join {{ source('raw', 'raw_reports') }} as reports on versions.report = reports.report
    inner join {{ source('raw', 'raw_files') }} as files on versions.file_id = files.file_id
    left join refused
        on
            versions.report = refused.report
            and versions.customer_id = refused.customer_id
            and versions.settlement_date = refused.settlement_date
),

-- Two versions are in step if one run of the ISO's made both, or if both are the same settlement of the day.
candidates as (
    select
        ours.version_id,
        ours.report,
        ours.settlement_number,
        ours.is_latest,
        theirs.report as partner_report,
        theirs.version_id as partner_id,
        theirs.valid_from as partner_version,
        theirs.settlement_number as partner_number,
        theirs.is_latest as partner_is_latest,
        case
            when
                theirs.valid_from
                between ours.valid_from - interval '10' minute and ours.valid_from + interval '10' minute
                then 1
            when
                ours.settlement_number = theirs.settlement_number
                and theirs.valid_from between ours.valid_from - ours.wait and ours.valid_from + ours.wait
                and (ours.settlement_number > 1 or (ours.is_on_time and theirs.is_on_time))
                then 2
            else 3
        end as distance,
        -- The version that was in force comes first, then older ones, and then later ones.
        case when theirs.valid_from <= ours.valid_from then -1 else 1 end * theirs.settlement_number as age,
        ours.has_waited and theirs.has_waited as have_waited,
        coalesce(ours.valid_to > theirs.valid_from + ours.wait, true)
        and coalesce(theirs.valid_to > ours.valid_from + ours.wait, true) as stood_together
    from versions as ours
    inner join versions as theirs
        on
            ours.family = theirs.family
            and ours.customer_id = theirs.customer_id
            and ours.settlement_date = theirs.settlement_date
            and coalesce(ours.subaccount_id, '') = coalesce(theirs.subaccount_id, '')
            and ours.report <> theirs.report
),

judged as (
    select
        *,
        distance < 3 or (have_waited and stood_together) as is_checkable,
        row_number() over (partition by version_id, partner_report order by distance, age) = 1 as is_source,
        row_number() over (
            partition by partner_id, report
            order by distance, case when age > 0 then -1 else 1 end * settlement_number
        ) = 1 as is_their_source
    from candidates
),

ranked as (
    select
        *,
        row_number() over (
            partition by version_id, partner_report order by is_latest and partner_is_latest desc, is_source desc
        ) = 1 as is_checked_against,
        row_number() over (
            partition by version_id, partner_report
            order by case when is_their_source and is_checkable then -partner_number else 0 end, distance, age
        ) = 1 as is_target
    from judged
),

chosen as (
    select
        version_id,
        report,
        settlement_number,
        partner_report,
        max(case when is_checked_against then partner_id end) as checked_against,
        bool_or(is_checked_against and not is_checkable) as is_waiting,
        max(case when is_source then partner_id end) as settled_from,
        max(case when is_source then partner_version end) as settled_from_version,
        max(case when is_target then partner_id end) as target_id
    from ranked
    group by version_id, report, settlement_number, partner_report
),

pairs as (
    select
        version_id,
        partner_report,
        checked_against,
        is_waiting,
        settled_from,
        settled_from_version,
        -- If two versions' differences flowed to one, it would have them twice.
        case
            when row_number() over (partition by target_id, report order by settlement_number desc) = 1 then target_id
        end as flows_to
    from chosen
)

{{ rows_to_store('pairs') }}
