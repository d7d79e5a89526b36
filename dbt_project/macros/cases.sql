{# What the models of cases share. #}

{# A line item of one hour and entity, in any version. Filed claims hold this text, so it must never change. #}
{% macro line_key(version, item) -%}
    concat_ws(
        '|', {{ version }}.report, cast({{ version }}.customer_id as string),
        coalesce(trim(leading '0' from {{ version }}.subaccount_id), ''), cast({{ item }}.operating_date as string),
        coalesce({{ item }}.hour_ending, ''), coalesce(cast({{ item }}.entity_id as string), ''), {{ item }}.line_item
    )
{%- endmacro %}


{# Users have filed cases under these IDs, so this must never change. #}
{% macro case_id(name) -%}
    'C' || upper(substring(md5({{ name }}), 1, 13))
{%- endmacro %}


{# A decimal's text without the zeros that pad it. #}
{% macro unpadded(text) -%}
    regexp_extract({{ text }}, '^-?[0-9]+([.][0-9]*[1-9])?', 0)
{%- endmacro %}


{# The value, kept between zero and a limit of either sign: up_to(-10, -15) is -10, and up_to(-10, 3) is 0. #}
{% macro up_to(limit, value) -%}
    greatest(least({{ value }}, greatest({{ limit }}, 0)), least({{ limit }}, 0))
{%- endmacro %}


{# The line, hour, day or file that a cause and its effect must share, as one text to join on. #}
{% macro place(finding, reach) -%}
    concat_ws('|', {{ reach }}, case {{ reach }}
        when 'line' then cast({{ finding }}.source_line as string)
        when 'day' then cast({{ finding }}.operating_date as string)
        when 'hour' then concat_ws(' ', cast({{ finding }}.operating_date as string), {{ finding }}.hour_ending)
    end)
{%- endmacro %}


{# A line_key without its line item's name. #}
{% macro place_of(line_key) -%}
    regexp_extract({{ line_key }}, '^([^|]*[|]){6}', 0)
{%- endmacro %}


{# Whether a version settles the day of a line_key. #}
{% macro settles_line(version, line_key) -%}
    {{ version }}.report = split_part({{ line_key }}, '|', 1)
    and cast({{ version }}.customer_id as string) = split_part({{ line_key }}, '|', 2)
    and coalesce(trim(leading '0' from {{ version }}.subaccount_id), '') = split_part({{ line_key }}, '|', 3)
    and try_cast(split_part({{ line_key }}, '|', 4) as date)
    between {{ version }}.settlement_date and {{ version }}.last_date
    and {{ version }}.is_checked
{%- endmacro %}


{# One model of each report, in the versions that meet a join. Reports with no such version are left out. #}
{% macro rows_of_versions(pattern, empty, join) -%}
    {%- set chosen = 'from ' ~ ref('dim_versions') ~ ' as versions inner join ' ~ join -%}
    {%- set rows = look_up('select distinct versions.report, versions.version_id ' ~ chosen) or [] -%}
    {%- set is_chosen = is_among('version_id', rows | map('last'), 'select versions.version_id ' ~ chosen) -%}
    ({{ union_of(pattern, rows | map('first') | unique | sort, empty, is_chosen) }})
{%- endmacro %}


{% macro line_items_of_claimed_versions() -%}
    {%- set claims = source('raw', 'raw_case_claims') ~ ' as claims on ' ~ settles_line('versions', 'claims.line_key') -%}
    {{ rows_of_versions('int_%s_line_items', no_line_items(), claims) }}
{%- endmacro %}


{# A filing's copy of a record is for one customer and day. #}
{% macro recorded_cells_of_filed_versions() -%}
    {%- set copies -%}
        {{ ref('dim_own_records') }} as own
            on
                own.filed_record is not null and versions.report = own.report and versions.customer_id = own.customer_id
                and own.from_date between versions.settlement_date and versions.last_date
    {%- endset -%}
    {{ rows_of_versions('int_%s_recorded_cells', no_recorded_cells(), copies) }}
{%- endmacro %}


{# Whether a finding's dollars go more than a cent beyond those that were seen. #}
{% macro has_outgrown(seen, payment) -%}
    coalesce(abs({{ payment }} - {{ up_to(seen, payment) }}) > 0.01, false)
{%- endmacro %}
