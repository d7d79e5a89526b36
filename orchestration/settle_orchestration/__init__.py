"""Dagster assets, checks, sensor and schedule."""
