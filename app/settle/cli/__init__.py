"""The commands. They take arguments, call `Settle`, and show what it returns."""
