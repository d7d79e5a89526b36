-- Spark plans a CTE again for each reader. int_finding_dollars has eight, and their plans outgrow the driver's memory.
{{ table_on_spark(otherwise='ephemeral') }}

{%- set wrong, reached = with_wrong_cells(reports_in_use()), [] %}
{%- for report, sources in flows_from().items() if sources | select('in', wrong) | list %}
    {%- do reached.append(report) %}
{%- endfor %}

{{ empty_shadow() }}
union all
{{ union_of('int_%s_shadow', reached, empty_shadow(), is_stale('version_id') if reached else 'true') }}
