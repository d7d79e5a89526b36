{#
    The shapes of formula. A shape turns a test's arguments into a rule: its `kind`, its `description`, and its
    `checks`, which macros/audit/judge.sql describes. Each shape carries its inputs' rounding into a tolerance.

    Every formula also takes:
    kind                what its findings are called, if not `formula`
    not_checkable_when  SQL for rows whose formula is undocumented
    paid                the customer's part of this amount, as an operand, if it reaches the customer's dollars
#}

{% macro formula_rule(section, name, arguments, result) %}
    {%- set column = declared_column(section, name) -%}
    {%- set expected = result.sql -%}
    {%- if arguments.not_checkable_when -%}
        {%- set expected = 'case when not coalesce(' ~ arguments.not_checkable_when ~ ', false) then ' ~ expected ~ ' end' -%}
    {%- endif -%}
    {%- set words = result.formula | replace('[', '') | replace(']', '') | replace(' * ', ' × ') -%}
    {{- return({
        'kind': arguments.kind or 'formula',
        'description': column.label ~ ' = ' ~ words,
        'checks': [dict(
            result,
            column=column,
            reported=name,
            expected=expected,
            tolerance=result.error ~ ' + ' ~ rounding(column.kind),
            applies=in_layouts(column),
            paid=operand(section, arguments.paid).sql if arguments.paid else none,
        )],
    }) -}}
{% endmacro %}


{# terms: the operands to add. #}
{% macro shape_sum_of(section, name, arguments) %}
    {%- set result = operand(section, {'sum': arguments.terms}) -%}
    {{- return(formula_rule(section, name, arguments, dict(result, formula=result.formula[1:-1]))) -}}
{% endmacro %}


{# factors: the operands to multiply. sign: -1 for a charge. zero_unless: {column: the value that earns it}. #}
{% macro shape_product_of(section, name, arguments) %}
    {%- set factors = operands(section, arguments.factors) -%}
    {%- set sizes = product_sizes(factors) -%}
    {%- set minus = '-' if arguments.sign == -1 else '' -%}
    {%- set result = {
        'sql': '(' ~ minus ~ factors | join(' * ', 'sql') ~ ')',
        'error': '(' ~ sizes.largest ~ ' - ' ~ sizes.printed ~ ')',
        'formula': minus ~ factors | join(' * ', 'formula'),
        'inputs': inputs_of(factors),
    } -%}
    {%- for factor in arguments.factors if factor is mapping and 'one_plus' in factor -%}
        {%- do result.update(detail=implied_reference(name, result.sql, factor.one_plus)) -%}
    {%- endfor -%}
    {%- for flag, value in (arguments.zero_unless or {}).items() -%}
        {%- set label = declared_column(section, flag).label -%}
        {%- set earns = flag ~ ' = ' ~ literal(value) -%}
        {%- do result.inputs.update({label: "'\"' || " ~ flag ~ " || '\"'"}) -%}
        {%- do result.update(
            sql='case when ' ~ earns ~ ' then ' ~ result.sql ~ ' when not ' ~ earns ~ ' then 0e0 end',
            error='case when ' ~ earns ~ ' then ' ~ result.error ~ ' else 0e0 end',
            formula='IF([' ~ label ~ '] = "' ~ value ~ '", ' ~ result.formula ~ ', 0)',
        ) -%}
    {%- endfor -%}
    {{- return(formula_rule(section, name, arguments, result)) -}}
{% endmacro %}


{# A reference value may be what is wrong, so a finding says which one would make the row right. #}
{% macro implied_reference(name, product, reference) -%}
    {%- set implied = 'cast(' ~ name ~ ' as double) / nullif(' ~ product ~ ', 0) * (1 + cast(' ~ reference.column ~ ' as double)) - 1' -%}
    'The row implies a {{ reference.label }} of ' || cast(try_cast({{ implied }} as decimal(18, 4)) as string)
    || ', where the reference value is ' || cast(cast({{ reference.column }} as decimal(18, 4)) as string) || '.'
{%- endmacro %}


{# pool × part / whole, with the opposite sign unless `sign` is 1. either_sign: only the size is checked. #}
{% macro shape_pro_rata_share(section, name, arguments) %}
    {%- set pool, part, whole = operands(section, [arguments.pool, arguments.part, arguments.whole]) -%}
    {%- set sizes = product_sizes([pool, part]) -%}
    {%- set minus = '' if arguments.sign == 1 or arguments.either_sign else '-' -%}
    {%- set divides = 'abs(' ~ whole.sql ~ ') > ' ~ whole.error -%}
    {%- set no_load = whole.sql ~ ' = 0 and ' ~ part.sql ~ ' = 0' -%}
    {%- set share = minus ~ pool.sql ~ ' * ' ~ part.sql ~ ' / ' ~ whole.sql -%}
    {%- set result = {
        'sql': 'case when ' ~ divides ~ ' then ' ~ share ~ ' when ' ~ no_load ~ ' then 0e0 end',
        'error': 'case when ' ~ divides ~ ' then ' ~ sizes.largest ~ ' / (abs(' ~ whole.sql ~ ') - ' ~ whole.error ~ ') - '
            ~ sizes.printed ~ ' / abs(' ~ whole.sql ~ ') else 0e0 end',
        'formula': minus ~ pool.formula ~ ' * ' ~ part.formula ~ ' / ' ~ whole.formula,
        'inputs': inputs_of([pool, part, whole]),
        'zero_when': no_load,
        'detail': 'case when ' ~ no_load ~ " then 'There is no load to share by, so nothing is due.' end",
    } -%}
    {%- if not arguments.either_sign -%}
        {{- return(formula_rule(section, name, arguments, result)) -}}
    {%- endif -%}
    {%- set rule = formula_rule(section, name, arguments, result) -%}
    {{- return(dict(rule, description=rule.description ~ ', with either sign', checks=[with_either_sign(rule.checks[0])])) -}}
{% endmacro %}


{% macro with_either_sign(check) %}
    {%- set label = check.column.label -%}
    {{- return(dict(
        check,
        expected='case when ' ~ check.reported ~ ' < 0 then -1 else 1 end * abs(' ~ check.expected ~ ')',
        formula='IF([' ~ label ~ '] < 0, -1, 1) * ABS(' ~ check.formula ~ ')',
        inputs=dict(check.inputs, **{label: check.reported}),
    )) -}}
{% endmacro %}
