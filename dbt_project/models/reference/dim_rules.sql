-- depends_on: {{ ref('stg_reports') }}
select rules.* from (
    values
    {%- for rule in declared_rules() or [{}] %}
        (
            {%- for part in ['rule', 'kind', 'report', 'section', 'description'] -%}
                {{ literal(rule[part]) if rule[part] else 'null' }}{{ ', ' if not loop.last }}
            {%- endfor -%}
        ){{ ',' if not loop.last }}
    {%- endfor %}
) as rules (rule, kind, report, section, description)
