{# Small expressions that both engines take as they are. #}

{% macro month_of(day) -%}
    cast(date_trunc('month', {{ day }}) as date)
{%- endmacro %}


{% macro add_days(day, days) -%}
    cast({{ day }} + cast({{ days }} as int) as date)
{%- endmacro %}


{# A double as dollars. The first cast sheds binary noise, so that both engines round a half cent alike. #}
{% macro cents(amount) -%}
    try_cast(round(try_cast({{ amount }} as decimal(30, 6)), 2) as decimal(28, 2))
{%- endmacro %}


{# A decimal as dollars, a half cent going away from zero. #}
{% macro to_the_cent(amount) -%}
    cast(round({{ amount }}, 2) as decimal(18, 2))
{%- endmacro %}


{% macro total(amount) -%}
    cast(sum({{ amount }}) as decimal(28, 2))
{%- endmacro %}


{# A row's key in a form that can be looked for in a list of many. #}
{% macro row_mark(row_key) -%}
    substring(md5({{ row_key }}), 1, 12)
{%- endmacro %}


{# Whether a version was the latest at the end of a day, in UTC. #}
{% macro known_on(version, day) -%}
    (
        cast({{ version }}.valid_from as date) <= {{ day }}
        and coalesce(cast({{ version }}.valid_to as date) > {{ day }}, true)
    )
{%- endmacro %}


{# Each row is read once and repeated for each number, which `pick` then turns into one of its columns. #}
{% macro numbered(count) -%}
    (select cast(n as int) as pick_number from range({{ count }}) as numbers (n)) as picks
{%- endmacro %}


{% macro pick(choices, type) %}
    {%- set given = choices | reject('none') | list -%}
    {%- if not given -%}
        cast(null as {{ type }})
    {%- elif given | length == choices | length and given | unique | list | length == 1 -%}
        cast({{ given[0] }} as {{ type }})
    {%- else -%}
        case pick_number
        {%- for choice in choices %}{% if choice is not none %}
            when {{ loop.index0 }} then cast({{ choice }} as {{ type }})
        {%- endif %}{% endfor %}
        end
    {%- endif -%}
{% endmacro %}
