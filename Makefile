PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint docs bench

demo: $(VENV)/.installed
	mkdir -p build
	$(BIN)/spejdpy compile lexicons/economy.dic -o build/economy.sr
	$(BIN)/spejdpy annotate corpora/sample.xml -g build/economy.sr -o build/sample.xml
	@echo "The first terms in build/sample.xml, each with its first reading:"
	@awk '/^<syntok/ && ++terms <= 8 { print; getline; print "  " $$0; getline; print "  " $$0 }' build/sample.xml

test: $(VENV)/.installed-dev
	$(BIN)/python -m pytest -n auto

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict spejdpy
	$(BIN)/lint-imports

docs: $(VENV)/.installed
	$(BIN)/python -m tools.references

bench: $(VENV)/.installed-dev
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[bench]'
	$(BIN)/python -m pytest bench --timeout=0 --benchmark-columns=min,median,max,rounds $(if $(K),-k '$(K)')

$(VENV)/.installed: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@
