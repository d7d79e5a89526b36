select {{ line_item_columns('items') }}
from {{ ref('int_line_items') }} as items
where items.by_subaccount or {{ stands_for_subaccounts('items') }}
