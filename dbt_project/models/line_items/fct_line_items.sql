select
    {{ line_item_columns('items') }},
    items.row_key
from {{ ref('int_line_items') }} as items
where not items.by_subaccount
