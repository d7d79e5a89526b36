"""Drafts of report files, for `settle declare`."""
