# Every target sets up what it needs, in .venv. PYTHON must be 3.11 or later.
PYTHON ?= python3
VENV ?= .venv
# Many tests wait for a process or a heartbeat, so three keep two cores busy.
PYTEST_ARGS ?= --numprocesses 3 --dist worksteal
BIN := $(VENV)/bin
# uv leaves this out, and where Python writes no bytecode every command would start slowly.
BYTECODE := $(BIN)/python -m compileall -qq -x '/site-packages/.*/tests/' $(VENV)/lib poconf_db
export PIP_DISABLE_PIP_VERSION_CHECK = 1

.PHONY: demo test lint kernels install clean

demo: $(VENV)/.installed
	@$(BYTECODE) &
	$(BIN)/poconf-db demo
	@echo "To have poconf-db on your path: . $(BIN)/activate"

test: $(VENV)/.installed-dev
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m pytest $(PYTEST_ARGS)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Otherwise each process of the tests compiles the largest kernel for itself.
kernels: $(VENV)/.installed-dev
	$(BIN)/python -c 'import gc; gc.disable(); from poconf_db.engine.solver import warm_up; warm_up()'

install: $(VENV)/.installed
	-@$(BYTECODE) -j0

clean:
	rm -rf $(VENV) build dist .mypy_cache .pytest_cache .ruff_cache

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "poconf-db needs Python 3.11 or later. Name one: make PYTHON=python3.12"; exit 1; }
	$(PYTHON) -m venv --without-pip $(VENV)

# uv takes a tenth of pip's time. It does not read pip's settings, so pip steps in if it fails.
define install
	@echo "Installing into $(VENV)."
	@{ $(PYTHON) -m pip install --quiet --upgrade --target $(VENV)/uv uv && \
		$(VENV)/uv/bin/uv pip install --quiet --python $(BIN)/python pip --editable $(1); } || \
	{ $(BIN)/python -m ensurepip --default-pip && $(BIN)/python -m pip install --quiet --editable $(1); }
endef

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(call install,.)
	@touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/python
	$(call install,'.[dev]')
	-@$(BYTECODE) -j0
	@touch $(VENV)/.installed $@
