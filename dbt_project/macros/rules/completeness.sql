{% macro shape_has_every_hour(section, name, _) %}
    {%- set declared = declared_sections()[section] -%}
    {{- return({
        'kind': 'completeness',
        'description': 'The ' ~ declared.title ~ ' section has every hour of its ' ~ ('month' if declared.cadence == 'monthly' else 'day') ~ ', or no rows',
        'checks': [{
            'column': declared_column(section, name),
            'fails': 'is_missing',
            'detail': "'Hour ' || hour_ending || ' of ' || cast(operating_date as string) || ' has no row. The line cited is the one next to the gap.'",
        }],
        'scan': {'name': 'hours'},
    }) -}}
{% endmacro %}


{# Every hour of each version that has rows. A missing hour takes the line before the gap, or else the first. #}
{% macro scan_hours(section, scan, checks, after) %}
    select
        versions.version_id,
        hours.operating_date,
        hours.hour_ending,
        present.source_line is null as is_missing,
        coalesce(
            present.source_line,
            max(present.source_line) over (partition by versions.version_id order by hours.interval_start_utc),
            min(present.source_line) over (partition by versions.version_id)
        ) as source_line,
        0 as pick_number
    from {{ ref('dim_versions') }} as versions
    inner join {{ ref('dim_hours') }} as hours
        on versions.settlement_date = {{ month_of('hours.operating_date') if declared_sections()[section].cadence == 'monthly' else 'hours.operating_date' }}
    left join (select * from {{ ref('fct_' ~ section) }} where version_id > {{ after }}) as present
        on versions.version_id = present.version_id and hours.interval_start_utc = present.interval_start_utc
    where versions.version_id in (select version_id from {{ ref('stg_' ~ section) }} where version_id > {{ after }})
{% endmacro %}
