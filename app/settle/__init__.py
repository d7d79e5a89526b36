"""Check and explain ISO settlement reports. docs/python.md introduces `Settle`."""

from settle.api.desk import Settle
from settle.api.watching import Watcher
from settle_store.errors import SettleError

__all__ = ["Settle", "SettleError", "Watcher"]
