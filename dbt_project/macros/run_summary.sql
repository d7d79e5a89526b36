{# Logs each model's row count and each rule's results in the latest versions, as JSON, for Dagster to show. #}
{% macro run_summary() %}
    {%- set queries = [] -%}
    {%- for node in graph.nodes.values() if node.resource_type == 'model' -%}
        {#- A view over all history names a cheaper way to the same count, which an invariant test vouches for. -#}
        {%- set count = node.config.meta.get('row_count', 'select count(*) from ' ~ node.name) -%}
        {%- do queries.append("select '" ~ node.name ~ "', 'rows', coalesce((" ~ count ~ '), 0)') -%}
    {%- endfor -%}
    {%- do queries.append('select rule, outcome, sum(row_count) from ' ~ ref('int_audit') ~ ' where is_latest group by all') -%}
    {%- set summary = {} -%}
    {%- for name, measure, value in run_query(queries | join(' union all ')).rows -%}
        {%- do summary.setdefault(name, {}).update({measure: value | int}) -%}
    {%- endfor -%}
    {%- do log('run_summary ' ~ tojson(summary), info=true) -%}
{% endmacro %}
