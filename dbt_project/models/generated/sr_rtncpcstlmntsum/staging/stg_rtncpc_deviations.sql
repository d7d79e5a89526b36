-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    hour_ending,
    participant_real_time_load_obligation_deviation,
    participant_dispatchable_asset_related_demand_deviation_adjustment_mw,
    participant_iso_ne_curtailed_real_time_sale_mw,
    participant_real_time_ncpc_load_obligation_deviation,
    participant_real_time_import_deviation,
    participant_iso_ne_curtailed_real_time_purchase_mw,
    participant_real_time_ncpc_import_deviation,
    participant_real_time_export_deviation_reduction_mw,
    participant_real_time_import_deviation_reduction_mw
from {{ source('raw', 'raw_rtncpc_deviations') }}
