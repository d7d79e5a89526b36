-- Generated from the report files. Do not edit it.
select
    rule, kind, report, section, description, basis, column_name, formula, zero_over_zero_formula, input_labels,
    reference_name, linked_reports, first_version_note
from {{ source('raw', 'raw_declared_rules') }}
