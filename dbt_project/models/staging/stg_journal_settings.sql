-- Generated from settle_ingest.raw_tables. Do not edit it.
select
    offset_account,
    suspense_account
from {{ source('raw', 'raw_journal_settings') }}
