{# The columns that the user's records are about, by section, in the reports that have versions above the number. #}
{% macro recorded_columns(after) %}
    {%- set recorded = look_up('select distinct report, column_name from ' ~ ref('stg_own_records')) or [] -%}
    {%- set reports = reports_after(after) -%}
    {%- set found = {} -%}
    {%- for section in facts_of() -%}
        {%- set declared = declared_sections()[section] -%}
        {%- for name, column in declared.columns.items() if declared.report in reports and not declared.by_subaccount -%}
            {%- for record in recorded if record[0] == declared.report and record[1] == column.label -%}
                {%- do found.setdefault(section, {}).update({name: column}) -%}
            {%- endfor -%}
        {%- endfor -%}
    {%- endfor -%}
    {{- return(found) -}}
{% endmacro %}


{# A section's rows, each beside every record that speaks of it. #}
{% macro rows_with_records(section, columns, after) %}
    {%- set declared = declared_sections()[section] -%}
    {%- set is_whole_month = declared.cadence == 'monthly' and 'operating_date' not in declared.columns -%}
    select
        reported_rows.*,
        own.record_id,
        own.precedence,
        own.value_text,
        own.value_number,
        case own.column_name
            {%- for column in columns.values() %} when {{ literal(column.label) }} then {{ loop.index0 }}{% endfor %}
        end as pick_number
    from {{ ref('fct_' ~ section) }} as reported_rows
    inner join {{ ref('int_own_records') }} as own
        on {{ 'reported_rows.' ~ declared.entity[0] ~ ' = own.entity_id' if declared.entity else 'own.entity_id is null' }}
        and {{ 'last_day' if is_whole_month }}(reported_rows.operating_date) >= own.from_date
        and reported_rows.operating_date <= own.to_date
        and coalesce(own.customer_id = reported_rows.customer_id, true)
        {%- if 'hour_ending' in declared.columns %}
        and coalesce(own.hour_ending = reported_rows.hour_ending, true)
        {%- endif %}
    where reported_rows.version_id > {{ after }}
        and own.report = '{{ declared.report }}'
        and own.column_name in ({% for column in columns.values() %}{{ literal(column.label) }}{{ ', ' if not loop.last }}{% endfor %})
{% endmacro %}


{# A section's rows, judged against the most specific record for each cell. #}
{% macro judge_against_records(section, columns, after) %}
    {%- set checks, label = [], 'Our record' -%}
    {%- for name, column in columns.items() -%}
        {%- set check = {'rule': 'own_records_agree', 'column': column} -%}
        {%- if column.kind in ('text', 'integer') -%}
            {%- set text = "coalesce(cast(" ~ name ~ " as string), '')" -%}
            {%- do checks.append(dict(
                check,
                fails="lower(trim(leading '0' from " ~ text ~ ")) <> lower(trim(leading '0' from value_text))",
                detail="'The report has \"' || " ~ text ~ " || '\", and ' || record_id || ' has \"' || value_text || '\".'",
            )) -%}
        {%- else -%}
            {#- A blank amount is none. A blank price or share says nothing. -#}
            {%- set is_amount = column.kind in ('dollars', 'mw', 'peak_mw', 'exact_mw') -%}
            {%- do checks.append(dict(
                check,
                reported=name,
                expected='value_number' if is_amount else 'case when ' ~ name ~ ' is not null then value_number end',
                tolerance=rounding(column.kind, name),
                applies=in_layouts(column),
                formula='[' ~ label ~ ']',
                inputs={label: 'value_number'},
                detail="'Our record is ' || record_id || '.'",
            )) -%}
        {%- endif -%}
    {%- endfor -%}
    {%- set scan -%}
        select * from ({{ rows_with_records(section, columns, after) }}) as paired
        qualify row_number() over (partition by version_id, source_line, pick_number order by precedence) = 1
    {%- endset -%}
    {{- judge(scan, row_identity(section), checks) -}}
{% endmacro %}
