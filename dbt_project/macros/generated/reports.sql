-- Generated from the report files. Do not edit it.
{% macro declared_reports() %}
    {{- return({
        'PJM_ARR_TARGET_CREDITS': [
            'pjm_arr_target_credits',
        ],
        'SD_ARRAWDSUM': [
            'arrawdsum_details',
            'arrawdsum_subaccounts',
        ],
        'SD_DAASDT': [
            'daasdt_asset_credits',
            'daasdt_asset_fer',
            'daasdt_imports',
            'daasdt_exports',
            'daasdt_frs',
            'daasdt_eir',
            'daasdt_subaccount_frs',
            'daasdt_subaccount_eir',
        ],
        'SD_DRCHGDETAIL': [
            'drchgdetail_hourly',
            'drchgdetail_subaccounts',
        ],
        'SD_RTLOAD': [
            'rtload_readings',
        ],
        'SR_DALOCSUM': [
            'dalocsum_locations',
            'dalocsum_subaccounts',
        ],
        'SR_DANCPCSTLMNTSUM': [
            'dancpc_summary',
            'dancpc_economic',
            'dancpc_lscpr',
            'dancpc_external_nodes',
            'dancpc_scr',
            'dancpc_subaccount_summary',
            'dancpc_subaccount_economic',
            'dancpc_subaccount_lscpr',
            'dancpc_subaccount_external_nodes',
        ],
        'SR_REGSUM': [
            'regsum_participant',
            'regsum_subaccounts',
        ],
        'SR_RSVSTL2': [
            'rsvstl2_pool',
            'rsvstl2_hourly',
            'rsvstl2_subaccounts',
            'rsvstl2_assets',
        ],
        'SR_RTLOCSUM': [
            'rtlocsum_locations',
            'rtlocsum_subaccounts',
            'rtlocsum_five_minutes',
            'rtlocsum_subaccount_five_minutes',
        ],
        'SR_RTNCPCSTLMNTSUM': [
            'rtncpc_summary',
            'rtncpc_economic',
            'rtncpc_deviations',
            'rtncpc_lscpr',
            'rtncpc_scr',
            'rtncpc_audit',
            'rtncpc_minimum_generation',
            'rtncpc_posturing',
            'rtncpc_rapid_response',
            'rtncpc_lost_opportunity',
            'rtncpc_subaccount_summary',
            'rtncpc_subaccount_economic',
            'rtncpc_subaccount_deviations',
            'rtncpc_subaccount_lscpr',
            'rtncpc_subaccount_audit',
            'rtncpc_subaccount_minimum_generation',
            'rtncpc_subaccount_posturing',
            'rtncpc_subaccount_rapid_response',
            'rtncpc_subaccount_lost_opportunity',
            'rtncpc_hourly_minimum_generation',
            'rtncpc_subaccount_hourly_minimum_generation',
        ],
        'TR_SCH2TP': [
            'sch2tp_blocks',
            'sch2tp_subaccounts',
        ],
        'TR_SCH3P2': [
            'sch3p2_charges',
            'sch3p2_subaccounts',
        ],
    }) -}}
{% endmacro %}
