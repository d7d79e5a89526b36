select
    file_name,
    source_line,
    report,
    line_item,
    account,
    customer_id,
    subaccount_id
from {{ source('raw', 'raw_gl_accounts') }}
