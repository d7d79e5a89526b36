{% for report in declared_reports() %}
    select * from {{ ref('int_' ~ report | lower ~ '_line_items') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
