{{ config(materialized='table') }}

with claims as (
    select
        *,
        {{ place_of('line_key') }} as place,
        filed_record is not null and row_key is null as is_for_an_absent_row
    from {{ source('raw', 'raw_case_claims') }}
    where line_key is not null and is_of_another_case is null
),

items as (
    select
        *,
        {{ place_of('line_key') }} as place
    from {{ ref('int_claimed_items') }}
),

lost as (
    select * from claims
    where not is_for_an_absent_row and not exists (
        select 1 from items
        where items.line_key = claims.line_key
    )
),

candidates as (
    -- The same cell, or the same amount on its row if the column was renamed too.
    select
        lost.filing_number,
        lost.line_key,
        items.line_key as present_key,
        case when lost.amount_column = items.column_name then 1 else 3 end as preference
    from lost
    inner join items on lost.place = items.place and lost.amount_row = items.row_key
    where lost.amount_column = items.column_name or (lost.version = items.version and lost.line_amount = items.amount)
    union all
    -- A line that the claim's finding now reaches, and that the filing does not name.
    select
        lost.filing_number,
        lost.line_key,
        payments.line_key as present_key,
        2 as preference
    from lost
    inner join {{ ref('fct_finding_payments') }} as payments
        on lost.issue_id = payments.issue_id and lost.place = {{ place_of('payments.line_key') }}
    where
        not exists (
            select 1 from claims
            where claims.issue_id = payments.issue_id and claims.line_key = payments.line_key
        )
    union all
    -- A row that was absent has come, with an hour or a name that the record did not give.
    select
        claims.filing_number,
        claims.line_key,
        items.line_key as present_key,
        1 as preference
    from claims
    inner join {{ ref('int_filed_cells') }} as cells on claims.filed_record = cells.filed_record and cells.row_key = ''
    inner join {{ ref('dim_versions') }} as versions on cells.version_id = versions.version_id
    inner join items
        on
            cells.version_id = items.version_id
            and cells.source_line = items.source_line
            and cells.column_name = items.column_name
    where claims.is_for_an_absent_row and versions.is_latest and {{ settles_line('versions', 'claims.line_key') }}
),

best as (
    select * from candidates
    qualify preference = min(preference) over (partition by filing_number, line_key)
)

select
    filing_number,
    line_key,
    min(present_key) as present_key
from best
group by filing_number, line_key
having count(distinct present_key) = 1
