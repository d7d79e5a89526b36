"""Programs that some tests need, and that the README does not ask anyone to install."""

import os
import shutil

import pytest


def require_program(what, *commands):
    """The path of the first of these commands that is installed.

    With none, the test is skipped. Where `CI` is set it fails, so that no test goes unrun there.
    """
    if path := next(filter(None, map(shutil.which, commands)), None):
        return path
    reason = f"this test needs {what}, and {' or '.join(commands)} is not installed"
    if os.environ.get("CI"):
        pytest.fail(f"CI is set, so nothing may be skipped: {reason}", pytrace=False)
    pytest.skip(reason)
