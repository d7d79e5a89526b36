{# What every section's fact shares. `section` is a section's name, as `declared_sections` has it. #}

{# A section's staged rows with their version and their place in time, and then any columns of `also`. #}
{% macro versioned_rows(section, also=[]) %}
    {%- set columns = declared_sections()[section].columns -%}
    {%- set day = 'staged.operating_date' if 'operating_date' in columns else 'versions.settlement_date' -%}
    select
        versions.iso,
        versions.report,
        versions.customer_id,
        {{ day }} as operating_date,
        {%- if 'hour_ending' in columns %}
        hours.interval_start_utc,
        {%- endif %}
        {%- for name in columns if name not in ('customer_id', 'operating_date') %}
        staged.{{ name }},
        {%- endfor %}
        staged.layout,
        staged.extra_columns,
        staged.version_id,
        versions.settlement_number,
        versions.valid_from,
        versions.valid_to,
        versions.is_latest,
        staged.file_name,
        staged.source_line
        {%- for sql in also %}, {{ sql }}{% endfor %}
    from {{ ref('stg_' ~ section) }} as staged
    inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
    {%- if 'hour_ending' in columns %}
    inner join {{ ref('dim_hours') }} as hours
        on {{ day }} = hours.operating_date and staged.hour_ending = hours.hour_ending
    {%- endif %}
{%- endmacro %}


{# Expressions for when, which and whose a fact's row is. `row_key` is the same for that row in any version. #}
{% macro row_identity(section) %}
    {%- set declared = declared_sections()[section] -%}
    {%- set key = ["'" ~ section ~ "'"] -%}
    {%- for name in declared.key -%}
        {#- Excel saves the subaccount 007 as 7. -#}
        {%- set text = "trim(leading '0' from subaccount_id)" if name == 'subaccount_id' else 'cast(' ~ name ~ ' as string)' -%}
        {%- do key.append('coalesce(' ~ text ~ ", '')") -%}
    {%- endfor -%}
    {%- set names = declared.entity[1:] -%}
    {%- set no_text = 'cast(null as string)' -%}
    {{- return({
        'hour_ending': 'hour_ending' if 'hour_ending' in declared.columns else no_text,
        'entity_id': declared.entity[0] if declared.entity else 'cast(null as bigint)',
        'entity_name': "concat_ws(' to ', " ~ names | join(', ') ~ ')' if names | length > 1 else names | first | default(no_text),
        'subaccount_id': 'subaccount_id' if 'subaccount_id' in declared.columns else no_text,
        'subaccount_name': 'subaccount_name' if 'subaccount_name' in declared.columns else no_text,
        'row_key': "concat_ws('|', " ~ key | join(', ') ~ ')',
    }) -}}
{% endmacro %}


{# The facts of a report's sections, or of all, by section. Calling this makes the model depend on them. #}
{% macro facts_of(report=none) %}
    {%- set facts = {} -%}
    {%- for name, declared in declared_sections().items() if report in (none, declared.report) -%}
        {%- do facts.update({name: ref('fct_' ~ name)}) -%}
    {%- endfor -%}
    {{- return(facts) -}}
{% endmacro %}


{# A demand response resource is paid for the line losses that it avoids. NULL for any other asset. #}
{% macro with_loss_factor(section) -%}
    select
        section_rows.*,
        case when section_rows.asset_type = 'DEMAND RESPONSE RESOURCE' then factors.loss_factor end as loss_factor
    from ({{ versioned_rows(section) }}) as section_rows
    inner join {{ ref('dim_loss_factors') }} as factors on section_rows.operating_date = factors.operating_date
{%- endmacro %}


{# "2017 Annual Round 2" is a period and a round. "JUN 2017 JUN" is a period alone. #}
{% macro auction_of(market_name) -%}
    trim(regexp_replace({{ market_name }}, '(?i)[ ,-]*round *[0-9]{1,9} *$', '')) as auction_period,
    cast(nullif(regexp_extract({{ market_name }}, '(?i)round *([0-9]{1,9}) *$', 1), '') as int) as auction_round
{%- endmacro %}


{# SR_REGSUM's share came from RT Load Obligation until a column was added for the purpose. #}
{% macro regsum_allocation_load(prefix) -%}
    case
        when section_rows.layout in ('before_2015_03_31', 'from_2015_03_31') then {{ prefix }}rt_load_obligation
        else {{ prefix }}rt_load_obligation_for_charge_allocation
    end
{%- endmacro %}
