"""Answers questions and records decisions. It reads public tables only, returns data, and prints nothing."""
