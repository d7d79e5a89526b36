{# All that DuckDB and Spark spell differently. #}

{% macro eastern_to_utc(local_time) %}
    {{- return(adapter.dispatch('eastern_to_utc')(local_time)) -}}
{% endmacro %}

{% macro duckdb__eastern_to_utc(local_time) -%}
    timezone('UTC', timezone('America/New_York', cast({{ local_time }} as timestamp)))
{%- endmacro %}

{% macro spark__eastern_to_utc(local_time) -%}
    to_utc_timestamp(cast({{ local_time }} as timestamp), 'America/New_York')
{%- endmacro %}


{# Text without its letter case, spacing and punctuation. #}
{% macro folded(text) %}
    {{- return(adapter.dispatch('folded')("replace(lower(" ~ text ~ "), '&', 'and')")) -}}
{% endmacro %}

{% macro duckdb__folded(text) -%}
    regexp_replace({{ text }}, '[^a-z0-9]', '', 'g')
{%- endmacro %}

{% macro spark__folded(text) -%}
    regexp_replace({{ text }}, '[^a-z0-9]', '')
{%- endmacro %}


{% macro literal(text) -%}
    '{{ dbt.escape_single_quotes(text) }}'
{%- endmacro %}
