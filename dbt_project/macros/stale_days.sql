{#
    A customer's day is the unit of work. Landing lists in raw_stale_days each day that a change has touched, and an
    incremental model replaces the rows of those days' versions.

    `settle run` sets the variable only_stale_days. Without it, every day is stale, so plain dbt works all out again.
#}

{#
    The days whose findings are stale, for all of a report's customers. These can be more than landing has marked.

    An own record that names no customer is about whichever customer has its entity. Take one for asset 301 in June:
    the first file in which any customer has that asset changes who is blamed for lacking it, on every day of June.
#}
{% macro days_of_stale_findings() -%}
    select report, settlement_date from {{ source('raw', 'raw_stale_days') }}
    union all
    select versions.report, versions.settlement_date
    from (
        select distinct own.report, own.from_date, own.to_date
        from {{ ref('dim_own_records') }} as own
        inner join {{ ref('int_own_record_matches') }} as matches on own.record_id = matches.record_id
        inner join {{ ref('dim_versions') }} as holders on matches.version_id = holders.version_id
        left join {{ source('raw', 'raw_stale_days') }} as marked
            on
                holders.report = marked.report
                and holders.customer_id = marked.customer_id
                and holders.settlement_date = marked.settlement_date
        where own.customer_id is null and not own.is_for_every_entity and own.from_date < own.to_date
        group by own.record_id, own.report, own.from_date, own.to_date, holders.customer_id
        having bool_and(marked.report is not null)
    ) as newly_held
    inner join {{ source('raw', 'raw_reports') }} as reports on newly_held.report = reports.report
    inner join {{ source('raw', 'raw_reports') }} as linked
        on coalesce(reports.family, reports.report) = coalesce(linked.family, linked.report)
    inner join {{ ref('dim_versions') }} as versions
        on
            linked.report = versions.report
            and newly_held.from_date <= versions.last_date
            and newly_held.to_date >= versions.settlement_date
{%- endmacro %}


{# Spark cannot delete rows from Parquet, so there a stale day makes its report's whole month stale. #}
{% macro unit_of_work(day, for_findings) -%}
    {%- if target.type == 'spark' -%}
        {{ report_month(day) }}
    {%- else -%}
        concat_ws('|', {{ day }}.report, {{ day }}.settlement_date {%- if not for_findings %}, {{ day }}.customer_id{% endif %})
    {%- endif -%}
{%- endmacro %}


{% macro stale_versions(for_findings=false) -%}
    {%- set days = '(' ~ days_of_stale_findings() ~ ')' if for_findings else source('raw', 'raw_stale_days') -%}
    select versions.* from {{ ref('dim_versions') }} as versions
    {%- if var('only_stale_days', false) %}
    where {{ unit_of_work('versions', for_findings) }} in (select {{ unit_of_work('days', for_findings) }} from {{ days }} as days)
    {%- endif %}
{%- endmacro %}


{# Whether a version is of a stale day. Each call runs a query, so a model that needs it often keeps it in a variable. #}
{% macro is_stale(version_id, for_findings=false) -%}
    {%- set query = 'select version_id from (' ~ stale_versions(for_findings) ~ ')' -%}
    {%- set rows = look_up(query) if var('only_stale_days', false) else none -%}
    {{- 'true' if rows is none else is_among(version_id, rows | map('first'), query) -}}
{%- endmacro %}
