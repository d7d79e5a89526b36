{#
    How a model replaces its stale days. It starts with replaces_stale_days(), selects the rows for which is_stale()
    holds, and ends with rows_to_store(). Its rows have a version_id.

    DuckDB deletes the stale versions' rows and appends. Spark overwrites the partitions of the stale months.
#}

{% macro replaces_stale_days(for_findings=false) -%}
    {%- do config(materialized='incremental', pre_hook='{{ delete_stale_days(' ~ for_findings ~ ') }}') -%}
    {%- if target.type == 'spark' -%}
        {%- do config(incremental_strategy='insert_overwrite', partition_by='report_month') -%}
    {%- endif -%}
{%- endmacro %}


{#
    It also deletes the rows of versions that are gone, as some may be after an edit to a report file.
    On Spark, insert_overwrite alone would keep the old rows of a month that now has none.
#}
{% macro delete_stale_days(for_findings) -%}
    {%- set versions, stale = ref('dim_versions'), stale_versions(for_findings) -%}
    {%- set months -%}
        select {{ report_month('stale') }} from ({{ stale }}) as stale
        union
        select {{ report_month('marked') }} from {{ source('raw', 'raw_stale_days') }} as marked
    {%- endset -%}
    {%- if is_incremental() and target.type == 'spark' -%}
        {%- for row in look_up(months) or [] -%}
            {{ 'alter table ' ~ this ~ ' drop if exists' if loop.first else ',' }} partition (report_month = {{ literal(row[0]) }})
        {%- endfor -%}
    {%- elif is_incremental() -%}
        delete from {{ this }}
        where version_id not in (select version_id from {{ versions }} except select version_id from ({{ stale }}))
    {%- endif -%}
{%- endmacro %}


{# A Spark partition's name, such as SD_DAASDT_2026-10. #}
{% macro report_month(day) -%}
    {{ day }}.report || '_' || substring(cast({{ day }}.settlement_date as string), 1, 7)
{%- endmacro %}


{# A CTE's rows. On Spark they gain the partition's column. #}
{% macro rows_to_store(cte) -%}
    {%- if target.type == 'spark' -%}
        select {{ cte }}.*, {{ report_month('versions') }} as report_month
        from {{ cte }}
        inner join {{ ref('dim_versions') }} as versions on {{ cte }}.version_id = versions.version_id
    {%- else -%}
        select * from {{ cte }}
    {%- endif -%}
{%- endmacro %}


{# An incremental model's rows without the partition's column, so that both engines have the same columns. #}
{% macro stored_rows(model) -%}
    select * {{ 'except (report_month) ' if target.type == 'spark' }}from {{ model }}
{%- endmacro %}
