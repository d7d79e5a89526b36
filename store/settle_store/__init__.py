"""The workspace on disk: its settings, archive and logs, and the engines that hold its tables."""
