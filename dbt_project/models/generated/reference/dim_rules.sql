-- Generated from the report files. Do not edit it.
select
    {{ quoted("rule") }},
    {{ quoted("kind") }},
    report, section,
    {{ quoted("description") }},
    {{ quoted("basis") }},
    column_name,
    {{ quoted("formula") }},
    zero_over_zero_formula, input_labels, reference_name
from {{ source('raw', 'raw_rules') }}
