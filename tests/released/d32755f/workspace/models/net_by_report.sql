select report, sum(amount) as amount from {{ ref('mart_monthly_statement') }} group by report
