{{ config(materialized='ephemeral') }}

{{ union_of('int_%s_line_items', reports_in_use(), no_line_items()) }}
