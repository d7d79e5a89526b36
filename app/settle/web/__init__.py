"""The workbench. It takes arguments and shows results, and the API works out every figure."""
