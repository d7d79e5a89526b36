"""Writes reviews, dispute packs, journals, exports and drafts of report files."""
