{# A look-up is a small query that runs while a model compiles, so that its answer can be written into the SQL. #}

{# A query's rows while dbt builds or tests. While dbt only parses or compiles, there may be no tables, so none. #}
{% macro look_up(sql) %}
    {{- return(run_query(sql).rows if execute and flags.WHICH in ('run', 'build', 'test', 'retry') else none) -}}
{% endmacro %}


{#
    `column in (query)`, where `numbers` are the query's answer. Literals let the engine skip other rows unread.
    A long list would be slow to plan, so then only the bounds are literals.
#}
{% macro is_among(column, numbers, query) -%}
    {%- set numbers = numbers | map('int') | sort -%}
    {%- if not numbers -%}
        false
    {%- else -%}
        ({{ column }} between {{ numbers[0] }} and {{ numbers[-1] }}
        {%- if numbers[-1] - numbers[0] >= numbers | length %}
            and {{ column }} in ({{ numbers | join(', ') if numbers | length <= 200 else query }})
        {%- endif -%})
    {%- endif -%}
{%- endmacro %}
