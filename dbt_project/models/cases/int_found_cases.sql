-- Issues that explain each other have no root. Their case is named by one of them.
select
    issues.issue_id,
    issues.root_id,
    coalesce(causes.case_id, {{ case_id('issues.root_id') }}) as case_id,
    coalesce(causes.cause, 'Figures that are worked from each other do not agree.') as cause
from {{ ref('int_issues') }} as issues
left join {{ ref('int_case_causes') }} as causes on issues.group_id = causes.group_id
