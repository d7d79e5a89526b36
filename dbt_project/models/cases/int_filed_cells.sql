{{ table_on_spark(otherwise='ephemeral') }}

with copies as (
    select
        record_id,
        filed_record
    from {{ ref('dim_own_records') }}
    where filed_record is not null
),

compared as (
    select
        version_id,
        record_id,
        row_key,
        source_line,
        column_name,
        kind,
        coalesce(figure, 0) - {{ recorded_figure() }} as difference,
        {{ differs_from_record(recorded_figure()) }} as fails
    from {{ recorded_cells_of_filed_versions() }}
    where {{ is_printed() }}
),

cells as (
    select
        compared.*,
        copies.filed_record
    from compared
    inner join copies on compared.record_id = copies.record_id
    where compared.fails is not null
)

-- The claim for an absent row has no row_key. It is judged by the first row that the record speaks of, keyed ''.
select
    cells.version_id,
    cells.filed_record,
    case when uses.is_for_an_absent_row then '' else cells.row_key end as row_key,
    cells.source_line,
    cells.column_name,
    cells.kind,
    cells.difference,
    cells.fails
from cells
cross join (values (true), (false)) as uses (is_for_an_absent_row)
qualify row_number() over (
    partition by
        cells.version_id, cells.filed_record, case when uses.is_for_an_absent_row then '' else cells.row_key end
    order by cells.source_line
) = 1
