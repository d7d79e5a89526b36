-- Marking a case open withdraws its earlier filings.
with standing as (
    select * from {{ source('raw', 'raw_case_filings') }}
    qualify
        filing_number > coalesce(max(case when status = 'open' then filing_number end) over (partition by case_id), 0)
)

select
    case_id,
    min(filing_number) as first_filing,
    {%- for name in ['status', 'report', 'customer_id', 'cause', 'from_date', 'to_date', 'deadline'] %}
        max_by({{ name }}, filing_number) as {{ name }},
    {%- endfor %}
    max_by(reference, case when reference is not null then filing_number end) as reference,
    min(decided_at) as filed_at,
    max(case when own_amount is not null then filing_number end) as own_amount_filing,
    max_by(own_amount, case when own_amount is not null then filing_number end) as own_amount
from standing
group by case_id
having bool_or(status <> 'accepted')
