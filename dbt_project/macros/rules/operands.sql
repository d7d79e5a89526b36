{#
    An operand is a figure in a formula, with how far rounding may have moved it. In YAML it is one of:

    name, -name                 a column of the section, or of another section that the fact joins in
    100                         a constant
    {column, label, kind}       a column that the fact derives
    {sum: [a, b]}               a + b
    {excess: [a, b]}            MAX(a - b, 0)
    {lesser: [a, b]}            MIN(a, b)
    {one_plus: a}               1 + a, where a reference value that is NULL does not apply

    The result has `sql` and `error` as doubles, `formula` in a spreadsheet's syntax with [labels] for
    cells, and `inputs`, which maps those labels to SQL.
#}

{#
    How far a printed figure may be from the one that the ISO settled with. Prices and PJM's MW are exact.
    So is a share with few places, such as .25. One with six or more, such as .333333, has been rounded.
#}
{% macro rounding(kind, name=none) %}
    {{- return({
        'dollars': '5e-3',
        'mw': '5e-4',
        'peak_mw': "case when operating_date >= date '2012-01-01' then 5e-6 else 5e-4 end",
        'percent': '5e-5',
        'share': 'case when ' ~ name ~ '_places >= 6 then 5e-1 * power(10, -' ~ name ~ '_places) else 0e0 end',
    }.get(kind, '0e0')) -}}
{% endmacro %}


{% macro declared_column(section, name) %}
    {%- set sections = declared_sections() -%}
    {%- for other in [sections[section]] + sections.values() | list
        if other.report == sections[section].report and name in other.columns -%}
        {{- return(other.columns[name]) -}}
    {%- endfor -%}
    {{- exceptions.raise_compiler_error(sections[section].report ~ ' declares no column ' ~ name) -}}
{% endmacro %}


{% macro in_layouts(column) %}
    {{- return("layout in ('" ~ column.layouts | join("', '") ~ "')" if column.layouts else none) -}}
{% endmacro %}


{# A figure as text. Where the ISO gives no scale, the column has far more places than most figures. #}
{% macro without_padding(value, column) %}
    {%- set digits = '^-?[0-9]*[.][0-9]{' ~ column.usual_scale ~ '}([0-9]*[1-9])?' -%}
    {{- return("regexp_extract(" ~ decimal_text(value) ~ ", '" ~ digits ~ "', 0)" if column.usual_scale else value) -}}
{% endmacro %}


{% macro column_operand(name, column) %}
    {%- set value, error = name, rounding(column.kind, name) -%}
    {%- if column.layouts -%}
        {#- A term that a layout lacks is zero, and no missing input. -#}
        {%- set value = 'case when ' ~ in_layouts(column) ~ ' then ' ~ name ~ ' else 0 end' -%}
        {%- set error = 'case when ' ~ in_layouts(column) ~ ' then ' ~ error ~ ' else 0e0 end' -%}
    {%- endif -%}
    {%- set per_cent = ' / 100' if column.kind == 'percent' else '' -%}
    {{- return({
        'sql': '(cast(' ~ value ~ ' as double)' ~ per_cent ~ ')',
        'error': '(' ~ error ~ per_cent ~ ')',
        'formula': '[' ~ column.label ~ ']' ~ per_cent,
        'inputs': {column.label: without_padding(value, column)},
    }) -}}
{% endmacro %}


{% macro operand(section, given) %}
    {%- if given is number -%}
        {{- return({'sql': given ~ 'e0', 'error': '0e0', 'formula': given | string, 'inputs': {}}) -}}
    {%- elif given is string and given.startswith('-') -%}
        {%- set plain = operand(section, given[1:]) -%}
        {{- return(dict(plain, sql='(-' ~ plain.sql ~ ')', formula='-' ~ plain.formula)) -}}
    {%- elif given is string -%}
        {{- return(column_operand(given, declared_column(section, given))) -}}
    {%- elif 'column' in given -%}
        {{- return(column_operand(given.column, given)) -}}
    {%- elif 'one_plus' in given -%}
        {%- set plain = column_operand('coalesce(' ~ given.one_plus.column ~ ', 0)', given.one_plus) -%}
        {{- return(dict(plain, sql='(1 + ' ~ plain.sql ~ ')', formula='(1 + ' ~ plain.formula ~ ')')) -}}
    {%- endif -%}

    {%- set parts = operands(section, given.values() | first) -%}
    {%- set sums = {'error': '(' ~ parts | join(' + ', 'error') ~ ')', 'inputs': inputs_of(parts)} -%}
    {%- set a, b = parts[0], parts[-1] -%}
    {#- Both engines' greatest and least pass over NULL, which would hide a missing input. -#}
    {%- if 'sum' in given -%}
        {{- return(dict(
            sums,
            sql='(' ~ parts | join(' + ', 'sql') ~ ')',
            formula='(' ~ parts | join(' + ', 'formula') | replace('+ -', '- ') ~ ')',
        )) -}}
    {%- elif 'excess' in given -%}
        {{- return(dict(
            sums,
            sql='(case when ' ~ a.sql ~ ' <= ' ~ b.sql ~ ' then 0e0 else ' ~ a.sql ~ ' - ' ~ b.sql ~ ' end)',
            formula='MAX(' ~ a.formula ~ ' - ' ~ b.formula ~ ', 0)',
        )) -}}
    {%- elif 'lesser' in given -%}
        {{- return(dict(
            sums,
            sql='(case when ' ~ a.sql ~ ' <= ' ~ b.sql ~ ' then ' ~ a.sql ~ ' when ' ~ a.sql ~ ' > ' ~ b.sql ~ ' then ' ~ b.sql ~ ' end)',
            error='greatest(' ~ a.error ~ ', ' ~ b.error ~ ')',
            formula='MIN(' ~ a.formula ~ ', ' ~ b.formula ~ ')',
        )) -}}
    {%- endif -%}
    {{- exceptions.raise_compiler_error('Not an operand: ' ~ given) -}}
{% endmacro %}


{% macro operands(section, givens) %}
    {%- set found = [] -%}
    {%- for given in givens -%}{%- do found.append(operand(section, given)) -%}{%- endfor -%}
    {{- return(found) -}}
{% endmacro %}


{% macro inputs_of(parts) %}
    {%- set inputs = {} -%}
    {%- for part in parts -%}{%- do inputs.update(part.inputs) -%}{%- endfor -%}
    {{- return(inputs) -}}
{% endmacro %}


{# The product of the operands' sizes: as printed, and with each as large as rounding allows. #}
{% macro product_sizes(parts) %}
    {%- set printed, largest = [], [] -%}
    {%- for part in parts -%}
        {%- do printed.append('abs(' ~ part.sql ~ ')') -%}
        {%- do largest.append('(abs(' ~ part.sql ~ ') + ' ~ part.error ~ ')') -%}
    {%- endfor -%}
    {{- return({'printed': printed | join(' * '), 'largest': largest | join(' * ')}) -}}
{% endmacro %}
