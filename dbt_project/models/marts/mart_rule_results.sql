select
    files.file_name,
    results.rule,
    rules.kind,
    results.report,
    {%- for outcome in ['passed', 'failed', 'not_checkable'] %}
        cast(sum(results.{{ outcome }}) as bigint) as {{ outcome }},
    {%- endfor %}
    bool_or(results.is_latest) as is_latest,
    results.file_id
from {{ ref('mart_daily_rule_results') }} as results
inner join {{ source('raw', 'raw_files') }} as files on results.file_id = files.file_id
inner join {{ ref('dim_rules') }} as rules on results.rule = rules.rule
group by files.file_name, results.rule, rules.kind, results.report, results.file_id
