select
    'inputs/' || file_name as file_name,
    sha256,
    status,
    reason,
    row_count
from {{ source('raw', 'raw_input_files') }}
