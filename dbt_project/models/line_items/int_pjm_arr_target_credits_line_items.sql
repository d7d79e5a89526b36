{{ line_items('pjm_arr_target_credits', [{
    'name': "'ARR Target Credit'",
    'amount': 'arr_target_credit',
    'whole': 'arr_total_target_credit',
    'quantity': 'arr_mw',
    'rate': 'arr_rate',
    'share': 'arr_ownership_share',
}]) }}
