{{ versioned_rows('pjm_arr_target_credits', ['2510 as billing_line_item', 'staged.arr_ownership_share_places']) }}
