PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint bench fuzz messages pins

run: .venv/installed
	$(BIN)/feldbuch serve $(ARGS)

test: .venv/installed-dev
	$(BIN)/pytest -n auto --maxprocesses 4 $(ARGS)

lint: .venv/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	FELDBUCH_DATA_DIR=.venv/data $(BIN)/mypy
	$(BIN)/lint-imports

# Needs node, npm and wrk.
bench: .venv/installed
	$(BIN)/python -m bench $(ARGS)

fuzz: .venv/installed-dev
	$(BIN)/pip install --quiet atheris
	$(BIN)/python -m tests.fuzzing.run $(ARGS)

# Needs GNU gettext. Run it, translate what is new in django.po, and run it again.
messages: .venv/installed
	$(BIN)/feldbuch makemessages -l de -e html,xml,py --no-location --no-wrap --no-obsolete -i tests -i bench -i docs
	$(BIN)/feldbuch compilemessages -i .venv

# Needs uv.
pins:
	uv pip compile -q --universal --python-version 3.11 --no-header --no-annotate pyproject.toml -o requirements.txt
	uv pip compile -q --universal --python-version 3.11 --no-header --no-annotate pyproject.toml --all-extras \
		-c requirements.txt -o requirements-dev.txt

.venv/installed: requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -r requirements.txt -e .
	touch $@

.venv/installed-dev: requirements-dev.txt .venv/installed
	$(BIN)/pip install --quiet -r requirements-dev.txt
	touch $@
