-- Generated from the report files. Do not edit it.
{% macro reports_in_use() %}
    {{- return({
        'PJM_ARR_TARGET_CREDITS': ['pjm_arr_target_credits'],
        'SD_ARRAWDSUM': ['arrawdsum_details', 'arrawdsum_subaccounts'],
        'SD_DAASDT': [
            'daasdt_asset_credits', 'daasdt_asset_fer', 'daasdt_imports', 'daasdt_exports', 'daasdt_frs', 'daasdt_eir',
            'daasdt_subaccount_frs', 'daasdt_subaccount_eir',
        ],
        'SD_DRCHGDETAIL': ['drchgdetail_hourly', 'drchgdetail_subaccounts'],
        'SR_REGSUM': ['regsum_participant', 'regsum_subaccounts'],
    }) -}}
{% endmacro %}

{% macro flows_from() %}
    {{- return({
        'PJM_ARR_TARGET_CREDITS': ['PJM_ARR_TARGET_CREDITS'],
        'SD_ARRAWDSUM': ['SD_ARRAWDSUM'],
        'SD_DAASDT': ['SD_DAASDT'],
        'SD_DRCHGDETAIL': ['SD_DRCHGDETAIL'],
        'SR_REGSUM': ['SR_REGSUM'],
    }) -}}
{% endmacro %}
