ifeq ($(OS),Windows_NT)
$(error settle does not run on Windows itself. Run it in WSL, which "wsl --install" sets up)
endif

IS_SUPPORTED = -c 'import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 14))'
PYTHON ?= $(shell for name in python3 python3.13 python3.12 python3.11; do \
	$$name $(IS_SUPPORTED) 2>/dev/null && echo $$name && break; done)
CHECK_PYTHON = $(or $(PYTHON),false) $(IS_SUPPORTED) || { \
	echo "settle needs Python 3.11, 3.12 or 3.13. Install one, or name it: make PYTHON=/path/to/python3.13" >&2; exit 1; }
BIN := .venv/bin
SPARK_BIN := .venv-spark/bin
# To install with uv, which is quicker: make UV=uv
INSTALL = $(if $(UV),$(UV) pip install --python $(@D)/bin/python,$(@D)/bin/python -m pip install) \
	--quiet --constraint constraints.txt --editable

.PHONY: install demo test test-quick test-service test-browser test-install test-spark test-spark-tables test-outside
.PHONY: lint generate bench bench-spark

install: .venv/installed

demo: .venv/installed
	$(BIN)/settle demo

# The two workers fill two cores, so more threads for polars would only wait on each other.
test: .venv/installed-dev
	POLARS_MAX_THREADS=1 $(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder

test-quick: .venv/installed-dev
	$(BIN)/pytest --numprocesses 2 --dist worksteal --quick

test-service: .venv/installed-dev
	$(BIN)/pytest --numprocesses 2 -m service tests/end_to_end/test_daemon.py

test-browser: .venv/installed-dev
	$(BIN)/pytest -m browser tests/end_to_end/test_browser*.py

test-install: .venv/installed-dev
	$(BIN)/pytest -m install tests/end_to_end/test_install.py

# The tests of the browser, the install and the service, less the slow ones. In one session they share workspaces.
test-outside: .venv/installed-dev
	$(BIN)/pytest -m "(browser or install or service) and not slow" tests/end_to_end

# On so little data, Java's optimizing compiler and parallel collector only take a core from the work. Turning the
# compiler off also cuts the code cache to 48 MB, which Spark's driver outgrows, so an option puts back the usual size.
JAVA_FOR_TESTS := -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UseSerialGC
SPARK_PYTEST = JAVA_TOOL_OPTIONS="$(JAVA_FOR_TESTS)" $(SPARK_BIN)/pytest

test-spark: .venv-spark/installed
	$(SPARK_PYTEST) -m spark --every-report tests/end_to_end/test_spark_session.py tests/end_to_end/test_spark.py

test-spark-tables: .venv-spark/installed
	$(SPARK_PYTEST) -m "spark and not slow" tests/end_to_end/test_spark_session.py tests/end_to_end/test_spark.py

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	DBT_TARGET_PATH=$(CURDIR)/build/dbt DBT_LOG_PATH=$(CURDIR)/build/dbt DO_NOT_TRACK=1 \
		$(BIN)/sqlfluff lint dbt_project

generate: .venv/installed
	$(BIN)/python -m tools.generate

bench: .venv/installed-dev
	$(BIN)/python -m benchmarks.run $(ARGS)

bench-spark: .venv-spark/installed
	$(SPARK_BIN)/python -m benchmarks.engines

.venv/installed: pyproject.toml constraints.txt
	@$(CHECK_PYTHON)
	@$(BIN)/python $(IS_SUPPORTED) 2>/dev/null || $(PYTHON) -m venv --clear .venv
	@echo "Installing. This takes a minute or two."
	$(INSTALL) .
	@touch $@

.venv/installed-dev: .venv/installed
	$(INSTALL) ".[dev]"
	@touch $@

# An environment of its own, so that the other tests show that DuckDB needs no pyspark.
.venv-spark/installed: pyproject.toml constraints.txt
	@$(CHECK_PYTHON)
	$(PYTHON) -m venv .venv-spark
	$(INSTALL) ".[spark]" hypothesis psutil pytest
	@touch $@
