{# How a row finds the figures that lie outside its file: public prices, and the rows of other reports. #}

{#
    For each of a fact's rows that has one, the latest public price of its hour. `location` is SQL, or none for a price
    of the whole pool. The join starts from the rows, so a day's run reads only that day's price file.
#}
{% macro public_prices(fact, market, columns, location=none, are_excerpts=false) -%}
    select
        fact.version_id,
        fact.source_line,
        {%- for name in columns %}
        prices.{{ name }},
        {%- endfor %}
        'line ' || cast(prices.source_line as string) || ' of ' || days.file_name as price_source
    from {{ ref(fact) }} as fact
    inner join {{ ref('int_price_days') }} as days
        on fact.iso = days.iso and fact.operating_date = days.operating_date
    inner join {{ source('raw', 'raw_prices') }} as prices
        on
            days.file_id = prices.file_id
            and fact.operating_date = prices.operating_date
            and fact.hour_ending = prices.hour_ending
            {%- if location %}
            and {{ location }} = prices.location_id
            {%- endif %}
    where days.market = '{{ market }}' and days.is_latest
    {%- if are_excerpts %}
    qualify {{ is_latest_of_excerpts('fact.version_id, fact.source_line') }}
    {%- endif %}
{%- endmacro %}


{# Excerpts of a day may overlap, and each may have several versions of a price. `one_price` says which rows compete. #}
{% macro is_latest_of_excerpts(one_price) -%}
    row_number() over (
        partition by {{ one_price }}
        order by
            coalesce(prices.price_version, 1) desc, days.issued_at desc, days.file_id desc, prices.row_is_current desc
    ) = 1 and coalesce(prices.row_is_current, 'True') = 'True'
{%- endmacro %}


{#
    Each version beside the version of `report` that its rules are checked against. A file with other rows, and none
    in this section, may have lost the section, so it is no partner.
#}
{% macro partner_versions(report, section) -%}
    select
        pairs.version_id,
        pairs.checked_against as partner__id,
        pairs.is_waiting as partner__is_waiting,
        partners.file_name as partner__file
    from {{ ref('int_version_pairs') }} as pairs
    inner join {{ ref('dim_versions') }} as partners on pairs.checked_against = partners.version_id
    where
        pairs.partner_report = '{{ report }}'
        and (partners.row_count = 0 or partners.version_id in (select version_id from {{ ref(section) }}))
{%- endmacro %}


{#
    A figure's wrong cells that come from another report. The shadow of `flow.report` says how far each finding moves
    its column, and our figure is off by the same `shift`.
#}
{% macro flowing_cells(report, section, stale, flow) -%}
    {%- set cause = 'cause_version_id, cause_line, cause_column, kind' -%}
    {%- set ours = '(select * from ' ~ ref('fct_' ~ section) ~ ' where ' ~ stale ~ ')' -%}
    {%- set asset = flow.get('by_asset') -%}
    select
        ours.version_id, ours.source_line, moved.{{ cause.split(', ') | join(', moved.') }},
        {{ flow.get('sign', 1) }} * sum(moved.shift) as shift
    from ({{ outflows(ref('int_' ~ flow.report | lower ~ '_shadow'), stale) }}) as moved
    inner join (
        select * from {{ ref('fct_' ~ flow.section) }} where {{ stale }} and {{ flow.get('where', 'true') }}
    ) as theirs on moved.version_id = theirs.version_id and moved.source_line = theirs.source_line
    inner join {{ ref('int_version_pairs') }} as pairs
        on moved.version_id = pairs.version_id and pairs.partner_report = '{{ report }}'
    {%- if asset %}
    left join {{ source('raw', 'raw_assets') }} as assets on theirs.{{ adapter.quote(asset.asset) }} = assets.asset_id
    left join (select distinct version_id, {{ adapter.quote(asset.location) }} as location_id from {{ ours }}) as own
        on pairs.flows_to = own.version_id and theirs.{{ adapter.quote(asset.own_location) }} = own.location_id
    left join (
        select version_id, min({{ adapter.quote(asset.location) }}) as location_id from {{ ours }}
        where {{ asset.else_only }}
        group by version_id
        having count(distinct {{ adapter.quote(asset.location) }}) = 1
    ) as sole on pairs.flows_to = sole.version_id
    {%- endif %}
    inner join {{ ours }} as ours on pairs.flows_to = ours.version_id and {{ flow.on }}
    {%- if asset %}
        and ours.{{ adapter.quote(asset.location) }} = coalesce(assets.location_id, own.location_id, sole.location_id)
    {%- endif %}
    where moved.amount_column = {{ literal(flow.label) }}
    group by ours.version_id, ours.source_line, moved.{{ cause.split(', ') | join(', moved.') }}
{%- endmacro %}


{# How far each finding moves each cell of a shadow that flows on. Doubles leave far less than a kWh of noise. #}
{% macro outflows(shadow, stale='true') -%}
    select
        version_id, source_line, amount_column, to_report, is_by_asset, entity_id,
        cause_version_id, cause_line, cause_column, kind,
        max(amount) filter (where moment = 'before') - max(amount) filter (where moment = 'after') as shift
    from {{ shadow }}
    where flows_on and {{ stale }}
    group by
        version_id, source_line, amount_column, to_report, is_by_asset, entity_id,
        cause_version_id, cause_line, cause_column, kind, wrong_column
    having abs(max(amount) filter (where moment = 'before') - max(amount) filter (where moment = 'after')) > 1e-7
{%- endmacro %}
