with standing as (
    select claims.*
    from {{ source('raw', 'raw_case_claims') }} as claims
    inner join {{ ref('int_filings') }} as filings
        on claims.case_id = filings.case_id and claims.filing_number >= filings.first_filing
    where claims.is_of_another_case is null
    -- In format 1, which stored no shortfall, a later filing repeated the earlier claims. Only the first counts.
    qualify
        claims.shortfall is not null
        or row_number() over (partition by claims.issue_id, claims.line_key order by claims.filing_number) = 1
),

claims as (
    select * from standing
    qualify shortfall is not null or line_key is null or version = min(version) over (partition by case_id, line_key)
)

select
    {%- for name in [
        'case_id', 'filing_number', 'issue_id', 'version', 'claimed', 'allowance', 'line_amount', 'amount_column',
        'filed_record', 'row_key', 'difference', 'is_estimate',
    ] %}
        claims.{{ name }},
    {%- endfor %}
    case when claims.shortfall is null then 0 else claims.filing_number end as claim_number,
    coalesce(claims.shortfall, claims.claimed) as shortfall,
    claims.line_key as filed_key,
    coalesce(renamed.present_key, claims.line_key) as line_key
from claims
left join {{ ref('int_renamed_lines') }} as renamed
    on claims.filing_number = renamed.filing_number and claims.line_key = renamed.line_key
