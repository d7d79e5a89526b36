with filed as (
    select
        issue_id,
        min_by(case_id, filing_number) as case_id
    from {{ ref('int_claims') }}
    group by issue_id
),

-- A resettlement may move the error to another cell, or add an absent row, and still underpay. That new finding joins
-- the filed case, which claims its dollars already. If a version in between had the line item right, it is a new case.
moved as (
    select
        payments.issue_id,
        min(claims.case_id) as case_id
    from {{ ref('int_claims') }} as claims
    inner join {{ ref('fct_finding_payments') }} as payments on claims.line_key = payments.line_key
    where
        payments.is_first and payments.line_version > claims.version
        and coalesce(payments.right_in_version <= claims.version, true)
        and (payments.kind = 'formula' or (claims.filed_record is not null and claims.row_key is null))
    group by payments.issue_id
)

select
    found.issue_id,
    coalesce(filed.case_id, filed_root.case_id, moved.case_id, found.case_id) as case_id
from {{ ref('int_found_cases') }} as found
left join filed on found.issue_id = filed.issue_id
left join filed as filed_root on found.root_id = filed_root.issue_id
left join moved on found.root_id = moved.issue_id
