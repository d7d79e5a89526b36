"""The graph, from the drop folder to the published warehouse."""

RUN_LOCK = "run_lock"
"""The resource that every step requires, so that any selection of assets holds the workspace's lock."""
