PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint bench docs

demo: .venv/.ready
	@$(BIN)/shaftcheck check examples/kt-bima-306/design.yaml

test: .venv/.ready-test
	$(BIN)/python -m pytest

lint: .venv/.ready-test .venv/.ready-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict checker

bench: .venv/.ready-bench
	$(BIN)/python benchmarks/run.py

docs: .venv/.ready
	$(BIN)/shaftcheck rules --kinds -o docs/kinds.md
	$(BIN)/shaftcheck rules -o docs/rules.md

.venv/.ready: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed. Name one: make PYTHON=python3.12")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -e .
	@touch $@

.venv/.ready-%: .venv/.ready
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -e '.[$*]'
	@touch $@
