# Generated from the report files. Do not edit it.
models:
  - name: dim_rules
    description: One row for each rule that is switched on.
    columns:
      - name: rule
        description: '{{ doc("rule") }}'
      - name: kind
        description: '{{ doc("kind") }}'
      - name: report
        description: The report's code. NULL for a rule of several reports.
      - name: section
        description: The section that the rule is about.
      - name: description
        description: What must hold, in words.
      - name: basis
        description: '{{ doc("basis") }}'
