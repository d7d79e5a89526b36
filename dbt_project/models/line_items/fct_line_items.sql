select {{ line_item_columns('items') }}
from {{ ref('int_line_items') }} as items
where not items.by_subaccount
