"""A test that needs another program is skipped without it, but never in CI."""

import sys

import pytest

from programs import require_program


def test_an_absent_program_skips_the_test_with_its_reason(monkeypatch):
    monkeypatch.delenv("CI", raising=False)
    with pytest.raises(pytest.skip.Exception, match="needs An Office, and no-such-office is not installed"):
        require_program("An Office", "no-such-office")


def test_in_ci_an_absent_program_fails_the_test(monkeypatch):
    monkeypatch.setenv("CI", "true")
    with pytest.raises(pytest.fail.Exception, match="no-such-office is not installed"):
        require_program("An Office", "no-such-office")
    assert require_program("Python", "no-such-python", sys.executable) == sys.executable
