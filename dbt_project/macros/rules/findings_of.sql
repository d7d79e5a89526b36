{# The section whose fact the current test is declared on, or none. #}
{% macro tested_section() %}
    {%- set section = model.file_key_name.removeprefix('models.fct_') -%}
    {{- return(section if section in declared_sections() else none) -}}
{% endmacro %}


{# The body of every rule's test. Its config is how the audit, Dagster and the docs learn of the rule. #}
{% macro findings_of(rule) %}
    {%- set section = tested_section() -%}
    {{- config(severity='warn', meta={
        'kind': rule.kind,
        'description': rule.description ~ '.',
        'section': section,
        'report': declared_sections()[section].report if section else none,
    }) -}}
    select * from {{ ref('fct_findings') }} where rule = '{{ model.name }}' and is_latest
{% endmacro %}
