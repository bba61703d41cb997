PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
PORT ?= 8080
JEEVES_HOME ?= $(CURDIR)/jeeves-home

.PHONY: run test lint bench

run: $(VENV)/.run
	JEEVES_HOME="$(JEEVES_HOME)" $(BIN)/jeeves import jeeves/samples --public
	JEEVES_HOME="$(JEEVES_HOME)" $(BIN)/jeeves serve --port $(PORT)

test: $(VENV)/.test
	$(BIN)/python -m pytest -n auto -q

lint: $(VENV)/.test
	$(BIN)/ruff check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# make bench RECORDS=folder-or-archive [OPTIONS="--scale 10"]
bench: $(VENV)/.test .venv-pycsw
	$(BIN)/python -m benchmarks $(RECORDS) $(OPTIONS)

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: setup.py | $(BIN)/python
	$(BIN)/pip install -q -e .
	touch $@

$(VENV)/.test: setup.py | $(BIN)/python
	$(BIN)/pip install -q -e '.[postgres,ldap,test,lint]'
	touch $@ $(VENV)/.run

# pycsw pins older libraries than ours, so the tests and benchmarks run it from an environment of its own.
.venv-pycsw:
	$(PYTHON) -m venv $@
	$@/bin/pip install -q pycsw==2.6.2 'SQLAlchemy<2' 'setuptools<80' gunicorn || (rm -rf $@; exit 1)
