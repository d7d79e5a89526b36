{{ config(materialized='ephemeral') }}

-- PJM serves a day's Original, Latest Billed or Latest figures on request, so a newer download may hold older ones.
with totals as (
    select
        version_id,
        {{ total('amount') }} as amount
    from {{ ref('int_version_totals') }}
    group by version_id
),

-- Each day of each download. Copies of one download count once.
downloads as (
    select
        holdings.report,
        holdings.customer_id,
        holdings.settlement_date,
        holdings.version_id,
        holdings.issued_at,
        holdings.file_id,
        files.file_name,
        files.dates_line,
        versions.settlement_number,
        versions.valid_from,
        versions.valid_to,
        holdings.is_source,
        first_value(holdings.figures_digest) over (
            partition by holdings.version_id order by holdings.file_id
        ) as figures,
        cast(coalesce(totals.amount, 0) as string) as dollars
    from {{ source('raw', 'raw_holdings') }} as holdings
    inner join {{ source('raw', 'raw_files') }} as files on holdings.file_id = files.file_id
    inner join {{ ref('dim_versions') }} as versions on holdings.version_id = versions.version_id
    left join totals on holdings.version_id = totals.version_id
    where holdings.figures_digest is not null and {{ is_stale('holdings.version_id', for_findings=true) }}
    qualify row_number() over (partition by holdings.version_id, holdings.issued_at order by holdings.file_id) = 1
),

-- A download that comes while a version is in force should have that version's figures.
later as (
    select
        kept.version_id,
        'download_keeps_latest_version' as rule,
        downloads.figures = kept.figures as agrees,
        downloads.settlement_date,
        downloads.file_id,
        downloads.dates_line,
        downloads.issued_at as downloaded_at,
        downloads.issued_at = max(downloads.issued_at) over (partition by kept.version_id) as is_current,
        'This download goes back to figures of $' || downloads.dollars || ', which ' || kept.file_name
        || ' replaced with $' || kept.dollars
        || '. The replacement is kept. If it is wrong, withdraw that file with `settle forget`.' as detail
    from downloads as kept
    inner join downloads
        on
            kept.report = downloads.report
            and kept.customer_id = downloads.customer_id
            and kept.settlement_date = downloads.settlement_date
            and kept.valid_from < downloads.issued_at
            and coalesce(kept.valid_to > downloads.issued_at, true)
    -- The download that begins a version comes while no other is in force.
    where kept.is_source and downloads.issued_at > downloads.valid_from
),

-- List each download under its own hour and the two beside it, so that finding its neighbours is an equi-join.
nearby as (
    {%- for shift in ["- interval '1' hour", "", "+ interval '1' hour"] %}
        {{ 'union all' if not loop.first }}
        select
            *,
            date_trunc('hour', issued_at {{ shift }}) as near_hour
        from downloads
    {%- endfor %}
),

-- One row for each version, beside the nearest download of other figures that it replaced within the hour.
hasty as (
    select
        kept.version_id,
        'downloads_of_one_hour_agree' as rule,
        rival.file_id is null as agrees,
        kept.settlement_date,
        kept.file_id,
        kept.dates_line,
        cast(null as timestamp) as downloaded_at,
        true as is_current,
        'This download gives $' || kept.dollars || ', and ' || rival.file_name || ', made within an hour of it, gives $'
        || rival.dollars || '. The figures of this one are kept, but may be the older. Withdraw with `settle forget` '
        || 'the one that was not downloaded as Latest.' as detail
    from downloads as kept
    left join nearby as rival
        on
            kept.report = rival.report
            and kept.customer_id = rival.customer_id
            and kept.settlement_date = rival.settlement_date
            and date_trunc('hour', kept.issued_at) = rival.near_hour
            and kept.settlement_number > rival.settlement_number
            and kept.figures <> rival.figures
            and rival.issued_at between kept.issued_at - interval '1' hour and kept.issued_at + interval '1' hour
    qualify
        row_number() over (
            partition by kept.version_id order by rival.file_id is null asc, kept.issued_at asc, rival.issued_at desc
        ) = 1
),

judged as (
    select * from later
    union all
    select * from hasty
)

select
    {{ audit_columns({
        'version_id': 'version_id',
        'rule': 'rule',
        'outcome': "case when agrees then 'passed' else 'failed' end",
        'row_count': '1',
        'column_name': "'Version'",
        'source_line': 'dates_line',
        'operating_date': 'settlement_date',
        'row_key': "''",
        'detail': 'case when not agrees then detail end',
    }) }},
    file_id,
    downloaded_at,
    is_current
from judged
