-- Generated from settle_store.raw_tables. Do not edit it.
select
    offset_account,
    suspense_account
from {{ source('raw', 'raw_journal_settings') }}
