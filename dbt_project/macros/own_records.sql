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
        when kind <> 'text' then {{ differs('figure', expected, 'tolerance') }}
        else lower(trim(leading '0' from coalesce(printed_text, ''))) <> lower(trim(leading '0' from value_text))
    end
{%- endmacro %}
