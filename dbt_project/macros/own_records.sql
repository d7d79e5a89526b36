{#
    A section's rows, as `fact`, beside the own records that speak of them, as `own`. `entity` and `hour` are the
    section's columns, if it has them.

    A blank in a record matches anything, which no engine can look up. So each row is tried once for each way in
    which the section's records are blank, and found by equality. The cost then grows with the matches alone.
#}
{% macro with_own_records(rows, section, entity=none, hour=none, is_whole_month=false) -%}
    {%- set records -%}
        {{ ref('dim_own_records') }} as own where instr(' ' || own.sections || ' ', ' {{ section }} ') > 0
    {%- endset -%}
    {%- set day = month_of('own.from_date') if is_whole_month else 'own.from_date' -%}
    (
        select
            fact.*,
            concat_ws(
                '|',
                case when shapes.has_entity then coalesce(cast({{ entity or 'null' }} as string), 'none') else '' end,
                case when shapes.has_hour then coalesce(cast({{ hour or 'null' }} as string), 'none') else '' end,
                case when shapes.has_day then cast(fact.operating_date as string) else '' end
            ) as record__key
        from {{ rows }} as fact
        cross join (
            select distinct
                own.entity_id is not null as has_entity,
                own.hour_ending is not null as has_hour,
                own.from_date = own.to_date as has_day
            from {{ records }}
        ) as shapes
    ) as fact
    inner join (
        select
            own.*,
            concat_ws(
                '|',
                coalesce(cast(own.entity_id as string), ''),
                coalesce(own.hour_ending, ''),
                case when own.from_date = own.to_date then cast({{ day }} as string) else '' end
            ) as record__key
        from {{ records }}
    ) as own
        on
            fact.record__key = own.record__key
            and fact.operating_date between {{ day }} and own.to_date
            and coalesce(fact.customer_id = own.customer_id, true)
{%- endmacro %}


{#
    The cells of a section that own records speak of, each beside every such record. Each of `columns` is a label, a
    name, a kind, its rounding, and the layouts that have it if not all do. A record may narrow its rows by any key.

    For a wide report's columns, `hours` has the label by which records know each one, and its hour. `labels`
    then has the other columns, among which are the keys.
#}
{% macro recorded_cells(section, columns, is_whole_month=false, may_lack_columns=false, hours=none, labels=none) -%}
    {%- set cells, identity = [], with_hour(section.identity, 'fact.hour__ending') if hours else section.identity -%}
    {%- set rows -%}
        {%- if hours -%}
            (select * from {{ ref('fct_' ~ section.name) }} inner join {{ hours_of_days() }} on operating_date = hour__day)
        {%- else -%}
            {{ ref('fct_' ~ section.name) }}
        {%- endif -%}
    {%- endset -%}
    {%- for column in columns.values() -%}
        {%- set name, kind, rounding, in_layouts = (column + [none, none])[:4] -%}
        {%- set value = 'fact.' ~ adapter.quote(name) -%}
        {%- do cells.append({'text': 'cast(' ~ value ~ ' as string)'} if kind == 'text' else {
            'reported': 'cast(' ~ value ~ ' as decimal(30, 9))',
            'figure': 'cast(' ~ value ~ ' as double)',
            'tolerance': rounding,
            'is_in_layout': in_layouts,
        }) -%}
    {%- endfor -%}
    select
        fact.version_id, fact.source_line, fact.operating_date,
        {%- for name, sql in identity.items() %}
        {{ sql }} as {{ name }},
        {%- endfor %}
        cells.column_label as column_name, own.record_id, own.precedence, own.value_text, own.value_number,
        own.file_name as record_file, coalesce(own.has_stated_sign, false) as has_stated_sign,
        coalesce(own.is_load, false) as is_load,
        coalesce(cast(own.own_tolerance as double), case when cells.kind = 'mw' then own.mw_tolerance end, 0) as leeway,
        cells.kind,
        '{{ section.name }}.' || cells.column_name as full_name,
        {{ pick(cells, 'reported', 'decimal(30, 9)') }} as reported,
        {{ pick(cells, 'figure', 'double') }} as figure,
        cast({{ pick(cells, 'tolerance', 'double') }} as double) as tolerance,
        {{ pick(cells, 'text', 'string') }} as printed_text,
        {{ pick(cells, 'is_in_layout', 'boolean') }} as is_in_layout,
        {{ 'fact.absent_columns' if may_lack_columns else 'cast(null as string)' }} as absent_columns
    from {{ with_own_records(rows, section.name, identity.entity_id, identity.hour_ending, is_whole_month) }}
    inner join (
        values
        {%- for label, column in columns.items() %}
        ({{ loop.index }}, {{ literal(label) }}, '{{ column[0] }}', '{{ column[1] }}'
        {%- if hours %}, {{ literal(hours[label][0]) }}, '{{ hours[label][1] }}'{% endif %}){{ ',' if not loop.last }}
        {%- endfor %}
    {%- if hours %}
    ) as cells (cell__number, column_label, column_name, kind, shared_label, hour_ending)
        on own.column_name = cells.shared_label and fact.hour__ending = cells.hour_ending
    {%- else %}
    ) as cells (cell__number, column_label, column_name, kind) on own.column_name = cells.column_label
    {%- endif %}
    {%- set keys, joined_on = section.key + [section.entity_id], ['customer_id', 'operating_date', 'hour_ending'] %}
    {%- for label, column in (labels or columns).items() if column[0] in keys and column[0] not in joined_on %}
    {{ 'where' if loop.first else 'and' }} {{ is_within('fact.' ~ adapter.quote(column[0]), label) }}
    {%- endfor %}
{%- endmacro %}


{# Whether a record leaves this key open, or gives the row's value. Excel saves the subaccount 007 as 7. #}
{% macro is_within(value, label) -%}
    {%- set pairs, key = "lower('; ' || own.narrowing || '; ')", literal('; ' ~ label ~ ' = ') -%}
    (
        own.narrowing is null or instr({{ pairs }}, lower({{ key }})) = 0 or instr({{ pairs }}, lower(
            {{ key }} || regexp_extract(cast({{ value }} as string), '^0*(.+)', 1) || '; '
        )) > 0
    )
{%- endmacro %}


{# A filing also keeps the records of other cases on its lines. They only show which errors a later version mends. #}
{% macro gives_findings(own) -%}
    ({{ own }}.filed_record is null or {{ own }}.filed_cause is not null)
{%- endmacro %}


{# Whether the file has the column of a recorded cell. #}
{% macro is_printed() -%}
    coalesce(is_in_layout, true) and coalesce(instr(' ' || absent_columns || ' ', ' ' || full_name || ' '), 0) = 0
{%- endmacro %}


{# What a recorded cell is compared with. A blank amount is none, but a blank price or share says nothing. #}
{% macro recorded_figure() -%}
    case when figure is not null or kind in ('dollars', 'mw') then cast(value_number as double) end
{%- endmacro %}


{% macro differs_from_record(expected) -%}
    case
        when kind <> 'text' then {{ differs('figure', expected, '(tolerance + leeway)') }}
        else lower(trim(leading '0' from coalesce(printed_text, ''))) <> lower(trim(leading '0' from value_text))
    end
{%- endmacro %}
