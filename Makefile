PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PLAIN_TESTS := spejdpy tests/core tests/engine tests/text tests/pipeline/test_sieve.py tests/formats/corpora/test_xces.py

.PHONY: demo compiled test lint docs bench

demo: $(VENV)/.installed
	mkdir -p build
	$(BIN)/spejdpy compile lexicons/economy.dic -o build/economy.sr
	$(BIN)/spejdpy annotate corpora/sample.xml -g build/economy.sr -o build/sample.xml
	@echo "The first terms in build/sample.xml, each with its first reading:"
	@awk '/^<syntok/ && ++terms <= 8 { print; getline; print "  " $$0; getline; print "  " $$0 }' build/sample.xml

# Without a C compiler, the plain modules are tested twice.
compiled: $(VENV)/.installed-dev
	-$(BIN)/python -P tools/compile_modules.py

test: compiled
	$(BIN)/python -m pytest -n auto
	SPEJDPY_PLAIN=1 $(BIN)/python -m pytest -n auto $(PLAIN_TESTS)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict spejdpy
	$(BIN)/lint-imports

docs: $(VENV)/.installed
	$(BIN)/python -m tools.references

bench: compiled
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[bench]'
	$(BIN)/python -m pytest bench --timeout=0 --benchmark-columns=min,median,max,rounds $(if $(K),-k '$(K)')

$(VENV)/.installed: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@
