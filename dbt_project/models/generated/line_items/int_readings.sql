-- Generated from the report files. Do not edit it.
{{ config(materialized='ephemeral') }}

{{ no_readings() }}
