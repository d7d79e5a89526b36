{#
    A rule's test is its one declaration. The audit models read it from the graph and judge each row once, and
    the test reports what they found in the latest versions. A finding warns and never blocks.
#}

{% test sum_of(model, column_name, terms, kind=none, paid=none, not_checkable_when=none) %}
    {{ findings_of(shape_sum_of(tested_section(), column_name, {'terms': terms, 'kind': kind})) }}
{% endtest %}

{% test product_of(model, column_name, factors, sign=1, zero_unless=none, paid=none, not_checkable_when=none) %}
    {%- set arguments = {'factors': factors, 'sign': sign, 'zero_unless': zero_unless} -%}
    {{ findings_of(shape_product_of(tested_section(), column_name, arguments)) }}
{% endtest %}

{% test pro_rata_share(model, column_name, pool, part, whole, sign=-1, either_sign=false, paid=none, not_checkable_when=none) %}
    {%- set arguments = {'pool': pool, 'part': part, 'whole': whole, 'sign': sign, 'either_sign': either_sign} -%}
    {{ findings_of(shape_pro_rata_share(tested_section(), column_name, arguments)) }}
{% endtest %}

{% test equals_subaccounts(model, subaccounts, columns, sums_of_parts=none, either_sign=none, only_where=none) %}
    {{ findings_of(shape_equals_subaccounts(tested_section(), none, {'columns': columns})) }}
{% endtest %}

{% test agrees_within_hour(model, columns, also_in=none) %}
    {{ findings_of(shape_agrees_within_hour(tested_section(), none, {'columns': columns})) }}
{% endtest %}

{% test retired_columns_blank(model, columns, where_retired) %}
    {{ findings_of(shape_retired_columns_blank(tested_section(), none, {'columns': columns})) }}
{% endtest %}

{% test has_known_value(model, column_name) %}
    {{ findings_of(shape_has_known_value(tested_section(), column_name, none)) }}
{% endtest %}

{% test has_known_columns(model) %}
    {{ findings_of(shape_has_known_columns(tested_section(), none, none)) }}
{% endtest %}

{% test has_every_hour(model, column_name) %}
    {{ findings_of(shape_has_every_hour(tested_section(), column_name, none)) }}
{% endtest %}

{# A rule that looks beyond one version has an audit model of its own. #}
{% test judged_by_own_model(model, kind, holds) %}
    {{ findings_of({'kind': kind, 'description': holds}) }}
{% endtest %}
