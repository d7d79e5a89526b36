-- Generated from the report file of TR_SCH3P2. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    staged.subaccount_id,
    staged.subaccount_name,
    staged.{{ quoted("description") }},
    staged.day_hour,
    cast(staged.{{ quoted("rate") }} as decimal(19, 9)) as {{ quoted("rate") }},
    staged.{{ quoted("kwh") }},
    cast(staged.{{ quoted("charges") }} as decimal(19, 2)) as {{ quoted("charges") }},
    staged.layout,
    staged.extra_columns,
    staged.version_id,
    versions.settlement_number,
    versions.valid_from,
    versions.valid_to,
    versions.is_latest,
    staged.file_name,
    staged.source_line,
    versions.absent_columns,
    versions.subaccount_id as file_subaccount_id
from {{ ref('stg_sch3p2_subaccounts') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
