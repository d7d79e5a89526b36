{#
    Every rule's test, which has the rule's name. The audit evaluates a rule once, and the test reads the failures that
    it stored, so build the models first. A finding warns and never blocks. `audit` is a core rule's own model.
#}
{% test rule_holds(model, audit=none) %}
    {{- config(severity='warn', meta={'dagster': {'ref': {'name': audit}}} if audit else {}) -}}
    {%- do ref(audit) if audit -%}
    select version_id, source_line, column_name, reported
    from {{ ref('fct_findings') }}
    where rule = '{{ this.name if execute }}' and is_latest
{% endtest %}
