"""The command, what it prints and exports, and the simulator behind its demo."""
