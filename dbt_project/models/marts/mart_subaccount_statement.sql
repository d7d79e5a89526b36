select
    {{ month_of('totals.operating_date') }} as month,
    versions.customer_id,
    totals.subaccount_id,
    max(totals.subaccount_name) as subaccount_name,
    versions.report,
    totals.line_item,
    {{ total('totals.amount') }} as amount
from {{ ref('int_version_totals') }} as totals
inner join {{ ref('dim_versions') }} as versions on totals.version_id = versions.version_id
where versions.is_latest and (totals.by_subaccount or {{ stands_for_subaccounts('totals') }})
group by all
