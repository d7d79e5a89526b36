select
    versions.report,
    versions.customer_id,
    versions.settlement_date,
    versions.is_latest,
    cells.section_number,
    coalesce(headers.column_name, 'Column ' || cast(cells.column_number as string)) as column_name,
    headers.unit,
    cells.value,
    case when cells.is_plain then try_cast(cells.value as decimal(38, 18)) else cells.number end as number,
    versions.file_name,
    cells.source_line,
    cells.column_number,
    versions.subaccount_id,
    versions.settlement_number,
    versions.valid_from,
    versions.valid_to,
    versions.version_id
from {{ source('raw', 'raw_unchecked_cells') }} as cells
inner join {{ ref('dim_versions') }} as versions on cells.version_id = versions.version_id
left join {{ source('raw', 'raw_unchecked_columns') }} as headers
    on
        cells.version_id = headers.version_id
        and cells.section_number = headers.section_number
        and cells.column_number = headers.column_number
