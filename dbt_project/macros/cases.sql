{# What the models of cases share. #}

{# A line item of one hour and entity, in any version. Filed claims hold this text, so it must never change. #}
{% macro line_key(version, item) -%}
    concat_ws(
        '|', {{ version }}.report, cast({{ version }}.customer_id as string),
        coalesce(trim(leading '0' from {{ version }}.subaccount_id), ''), cast({{ item }}.operating_date as string),
        coalesce({{ item }}.hour_ending, ''), coalesce(cast({{ item }}.entity_id as string), ''), {{ item }}.line_item
    )
{%- endmacro %}


{# A decimal's text without the zeros that pad it. #}
{% macro unpadded(text) -%}
    regexp_extract({{ text }}, '^-?[0-9]+([.][0-9]*[1-9])?', 0)
{%- endmacro %}


{# The value, kept between zero and a limit of either sign. #}
{% macro up_to(limit, value) -%}
    greatest(least({{ value }}, greatest({{ limit }}, 0)), least({{ limit }}, 0))
{%- endmacro %}


{# What a cause and its effect have in common, at a link's reach. #}
{% macro place(finding, reach) -%}
    concat_ws('|', {{ reach }}, case {{ reach }}
        when 'line' then cast({{ finding }}.source_line as string)
        when 'day' then cast({{ finding }}.operating_date as string)
        when 'hour' then concat_ws(' ', cast({{ finding }}.operating_date as string), {{ finding }}.hour_ending)
    end)
{%- endmacro %}
