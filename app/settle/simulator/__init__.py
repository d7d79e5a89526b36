"""Simulated reports, written as the ISOs write theirs: settled from unrounded figures, rounded only in print.

It shares no formula and no column list with the pipeline, so that tests can use it as a witness.
"""

import re
from collections.abc import Mapping

_CUSTOMER_NAME = re.compile(r"Simulated Power( [0-9]+)?, LLC")


def count_simulated(files_by_customer_name: Mapping[str, int]) -> int:
    """A simulated file is known by the customer that it names, wherever it has been put."""
    return sum(count for name, count in files_by_customer_name.items() if _CUSTOMER_NAME.fullmatch(name))
