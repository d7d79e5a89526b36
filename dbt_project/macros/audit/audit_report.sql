{# The rules, read from the tests that declare them. #}
{% macro declared_rules() %}
    {%- set rules = [] -%}
    {%- for node in (graph.nodes.values() if execute else []) if node.resource_type == 'test' and node.config.meta.kind -%}
        {%- do rules.append(dict(
            node.config.meta,
            rule=node.name,
            shape=node.test_metadata.name,
            column=node.column_name,
            arguments=node.test_metadata.kwargs,
        )) -%}
    {%- endfor -%}
    {{- return(rules | sort(attribute='rule')) -}}
{% endmacro %}


{% macro scan_rows(section, scan, checks, after) %}
    select * from {{ ref('fct_' ~ section) }}
    cross join {{ numbered(checks | length) }}
    where version_id > {{ after }}
{% endmacro %}


{# Every rule of a report, on the versions that this model has not seen. Rules that read the same rows share a scan. #}
{% macro audit_report(report) %}
    {{- config(materialized='incremental') -}}
    {%- for section in facts_of(report) -%}{%- do ref('stg_' ~ section) -%}{%- endfor -%}
    {%- do [ref('dim_hours'), ref('stg_unknown_columns')] -%}
    {%- set after = last_version_here() -%}

    {%- set scans = {} -%}
    {%- for declared in (declared_rules() if report in reports_after(after) else [])
        if declared.report == report and 'shape_' ~ declared.shape in context -%}
        {%- set rule = context['shape_' ~ declared.shape](declared.section, declared.column, declared.arguments) -%}
        {%- set scan = rule.scan or {'name': 'rows'} -%}
        {%- set shared = scans.setdefault(declared.section ~ scan, {'section': declared.section, 'scan': scan, 'checks': []}) -%}
        {%- for check in rule.checks -%}{%- do shared.checks.append(dict(check, rule=declared.rule)) -%}{%- endfor -%}
    {%- endfor -%}

    {%- if scans %}
    select {{ judged_columns() }}
    from (
        {%- for shared in scans.values() %}
        {{ judge(
            context['scan_' ~ shared.scan.name](shared.section, shared.scan, shared.checks, after),
            scanned_identity() if shared.scan.identified else row_identity(shared.section),
            shared.checks,
        ) }}
        {{ 'union all' if not loop.last }}
        {%- endfor %}
    ) as judged
    {%- else %}
    select {{ audit_columns({}) }} where false
    {%- endif %}
{% endmacro %}
