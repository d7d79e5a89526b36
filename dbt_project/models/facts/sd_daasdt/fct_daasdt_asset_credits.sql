{{ with_loss_factor('daasdt_asset_credits') }}
