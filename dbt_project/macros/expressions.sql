{# Small expressions that both engines take as they are. #}

{% macro month_of(day) -%}
    cast(date_trunc('month', {{ day }}) as date)
{%- endmacro %}


{% macro add_days(day, days) -%}
    cast({{ day }} + cast({{ days }} as int) as date)
{%- endmacro %}


{% macro month_after(month) -%}
    {{ add_days('last_day(' ~ month ~ ')', 1) }}
{%- endmacro %}


{# A double as dollars. The first cast sheds binary noise, so that both engines round a half cent alike. #}
{% macro cents(amount) -%}
    try_cast(round(try_cast({{ amount }} as decimal(30, 6)), 2) as decimal(28, 2))
{%- endmacro %}


{# NULL for a double that has overflowed, or that is too large for any column of dollars. #}
{% macro within_range(value) -%}
    case when abs({{ value }}) < 1e26 then {{ value }} end
{%- endmacro %}


{# A decimal as dollars, a half cent going away from zero. #}
{% macro to_the_cent(amount) -%}
    cast(round({{ amount }}, 2) as decimal(18, 2))
{%- endmacro %}


{% macro total(amount) -%}
    cast(sum({{ amount }}) as decimal(28, 2))
{%- endmacro %}


{# Whether a version's `absent_columns` lists any of these. #}
{% macro lacks_any(absent, names) -%}
    ({{ absent }} is not null and (
        {%- for name in names %}instr(' ' || {{ absent }} || ' ', ' {{ name }} ') > 0 or {% endfor -%}
    false))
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


{# A figure as text. Where the ISO gives no scale, the column has far more places than most figures. #}
{% macro without_padding(value, usual_scale) -%}
    regexp_extract({{ decimal_text(value) }}, '^-?[0-9]*[.][0-9]{{ '{' ~ usual_scale ~ '}' }}([0-9]*[1-9])?', 0)
{%- endmacro %}


{# "2017 Annual Round 2" is a period and a round. "JUN 2017 JUN" is a period alone. #}
{% macro auction_period(market_name) -%}
    trim(regexp_replace({{ market_name }}, '(?i)[ ,-]*round *[0-9]{1,9} *$', ''))
{%- endmacro %}


{% macro auction_round(market_name) -%}
    cast(nullif(regexp_extract({{ market_name }}, '(?i)round *([0-9]{1,9}) *$', 1), '') as int)
{%- endmacro %}
