-- Generated from the report file of SD_RTLOAD. Do not edit it.
-- The customer's dollars on each row of SD_RTLOAD that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

{{ empty_shadow() }}
