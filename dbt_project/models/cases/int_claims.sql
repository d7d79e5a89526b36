-- A case may be filed again as days arrive. What was claimed of a line before stays as it was.
with claims as (
    select claims.*
    from {{ ref('stg_case_claims') }} as claims
    inner join {{ ref('int_filings') }} as filings
        on claims.case_id = filings.case_id and claims.filing_number >= filings.first_filing
    qualify
        row_number() over (partition by claims.issue_id, claims.line_key order by claims.filing_number) = 1
)

select * from claims
qualify line_key is null or version = min(version) over (partition by case_id, line_key)
