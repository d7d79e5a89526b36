{# What a run asks of dbt besides building and testing. #}

{# Logs these models' row counts, and each rule's results in the latest versions, as JSON, for Dagster to show. #}
{% macro run_summary(models) %}
    {%- set queries = [] -%}
    {%- for node in graph.nodes.values() if node.resource_type == 'model' and node.name in models -%}
        {#- Counting a view scans all history, so a model may set `meta.row_count` to a cheaper query, or to none. -#}
        {%- set is_passed_through = node.name.startswith('int_') and node.config.materialized == 'view' -%}
        {%- set whole = none if is_passed_through else 'select count(*) from ' ~ node.relation_name -%}
        {%- set count = node.config.meta.get('row_count', whole) -%}
        {%- do queries.append("select '" ~ node.name ~ "', 'rows', coalesce((" ~ count ~ '), 0)') if count -%}
    {%- endfor -%}
    {%- do queries.append('select rule, outcome, sum(row_count) from ' ~ ref('int_audit') ~ ' where is_latest group by all') -%}
    {%- set summary = {} -%}
    {%- for name, measure, value in run_query(queries | join(' union all ')).rows -%}
        {%- do summary.setdefault(name, {}).update({measure: value | int}) -%}
    {%- endfor -%}
    {%- do log('run_summary ' ~ tojson(summary), info=true) -%}
{% endmacro %}


{# Drops what the project no longer has, and the models that have failed, so that no stale table is published. #}
{% macro drop_leftovers(failed) %}
    {%- set kept = graph.sources.values() | map(attribute='identifier') | list -%}
    {%- for node in graph.nodes.values() if node.resource_type == 'model' and node.name not in failed -%}
        {%- do kept.append(node.alias | lower) -%}
    {%- endfor -%}
    {%- set is_spark = target.type == 'spark' -%}
    {%- for name in run_query('show tables').rows | map(attribute=1 if is_spark else 0) if name | lower not in kept -%}
        {#- On Spark, a long view reads its parts from views that are numbered after it. -#}
        {%- set is_a_part = is_spark and modules.re.sub('__[0-9]+$', '', name | lower) in kept -%}
        {%- set relation = adapter.get_relation(none if is_spark else target.database, target.schema, name) if not is_a_part -%}
        {%- do adapter.drop_relation(relation) if relation -%}
    {%- endfor -%}
{% endmacro %}
