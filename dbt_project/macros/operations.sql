{# What a run asks of dbt besides building and testing. #}

{#
    Logs as JSON, for Dagster to show: the row counts of `counted` and `facts`, the column types of `described`, and
    each rule's results and largest findings in the latest versions.
#}
{% macro run_summary(counted, facts, described, has_rules) %}
    {%- set summary = {'counts': {}, 'columns': {}, 'failures': {}} -%}
    {%- set queries = [] -%}
    {%- for node in graph.nodes.values() if node.resource_type == 'model' -%}
        {%- if node.name in counted + facts -%}
            {#- A fact is a view with a row for each of its raw table's, which is quicker to count. -#}
            {%- set table = target.schema ~ '.raw_' ~ node.name[4:] if node.name in facts else node.relation_name -%}
            {%- do queries.append("select '" ~ node.name ~ "', 'rows', count(*) from " ~ table) -%}
        {%- endif -%}
        {%- if node.name in described -%}
            {%- for row in run_query('describe ' ~ node.relation_name).rows[:500] -%}
                {%- do summary.columns.setdefault(node.name, {}).update({row[0]: row[1]}) -%}
            {%- endfor -%}
        {%- endif -%}
    {%- endfor -%}
    {%- set outcomes = 'select rule, outcome, sum(row_count) from ' ~ ref('int_audit') ~ ' where is_latest group by all' -%}
    {%- do queries.append(outcomes) if has_rules -%}
    {%- for name, measure, value in (run_query(queries | join(' union all ')).rows if queries else []) -%}
        {%- do summary.counts.setdefault(name, {}).update({measure: value | int}) -%}
    {%- endfor -%}
    {%- for row in (run_query(largest_findings()).rows if has_rules else []) -%}
        {%- do summary.failures.setdefault(row['rule'], []).append(dict(row.dict())) -%}
    {%- endfor -%}
    {%- do log('run_summary ' ~ tojson(summary), info=true) -%}
{% endmacro %}


{# The first ten of each rule, as text. #}
{% macro largest_findings() -%}
    with sized as {{ inlined() }} (
        select *, coalesce(abs(dollar_impact), -1) as size from {{ ref('fct_findings') }} where is_latest
    ),

    -- Ranking by size alone needs no sort, and leaves few rows for the full order.
    tenth as (
        select rule, min(size) as least_size
        from (select rule, size from sized qualify row_number() over (partition by rule order by size desc) <= 10)
        group by rule
    )

    select
        {%- for name in [
            'finding_id', 'file_name', 'source_line', 'column_name', 'reported', 'expected', 'dollar_impact', 'detail',
        ] %}
        substring(cast({{ name }} as string), 1, 500) as {{ name }},
        {%- endfor %}
        rule
    from (
        select
            *,
            row_number() over (partition by rule order by size desc, file_name, source_line, finding_id) as place
        from sized
        inner join tenth using (rule)
        where size >= least_size
    ) as findings
    where place <= 10
    order by rule, place
{%- endmacro %}


{# Drops what the project no longer has, and the models that have failed, so that no stale table is published. #}
{% macro drop_leftovers(failed, landed) %}
    {%- set kept = [] -%}
    {%- for name in landed -%}
        {%- do kept.append((target.schema | lower, name)) -%}
    {%- endfor -%}
    {#- An ephemeral model has no relation, and a test has one only if it stores its failures. -#}
    {%- for node in graph.nodes.values() if node.relation_name and node.name not in failed -%}
        {%- do kept.append((node.schema | lower, node.alias | lower)) -%}
    {%- endfor -%}
    {%- for schema, name, kind in built_relations() if (schema | lower, name | lower) not in kept -%}
        {%- do run_query('drop ' ~ kind ~ ' if exists ' ~ quoted(schema) ~ '.' ~ quoted(name | replace('"', '""'))) -%}
    {%- endfor -%}
{% endmacro %}
