PYTHON ?= python3
# dbt vars for `demo` and `docs`, as in: make docs VARS='{abcd_forecasts_file: plan.csv}'
export VARS ?= {}
DIST ?= dist
VERSION := $(shell sed -n 's/^version: //p' dbt_project.yml)
DBT_OPTIONS := --profiles-dir profiles --vars "$$VARS"

.PHONY: demo test test-engines test-long lint docs dist bench pins

demo: .venv/requirements.txt
	.venv/bin/dbt build $(DBT_OPTIONS)
	@.venv/bin/dbt --quiet run-operation print_summary $(DBT_OPTIONS)

test: .venv/requirements-test.txt
	.venv/bin/pytest --numprocesses auto --maxprocesses 4 --dist loadscope

test-engines: .venv-engines/requirements-engines.txt
	.ci/install java postgres
	.venv-engines/bin/pytest -m 'engines and not long' --numprocesses 2 --dist worksteal

test-long: .venv-engines/requirements-engines.txt
	.ci/install java postgres
	.venv-engines/bin/pytest -m long

lint: .venv/requirements-test.txt
	.venv/bin/ruff check
	.venv/bin/ruff format --check
	.venv/bin/mypy
	ABCD_DUCKDB_PATH=:memory: .venv/bin/sqlfluff lint models tests/dbt

docs: .venv/requirements.txt
	.venv/bin/dbt docs generate --static $(DBT_OPTIONS)
	@echo "Open target/static_index.html"

dist:
	mkdir -p $(DIST)/abcd
	tar -c --exclude __pycache__ dbt_project.yml README.md docs macros models seeds tests/dbt | tar -x -C $(DIST)/abcd
	tar -czf $(DIST)/abcd-$(VERSION).tar.gz -C $(DIST) abcd
	rm -r $(DIST)/abcd

bench: .venv-bench/requirements-bench.txt
	PYTHONPATH=macros/python .venv-bench/bin/python tests/benchmarks/run.py $(ONLY)

# Needs uv.
pins:
	uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate --group run -o requirements.txt
	for group in test engines bench; do \
		uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
			--group $$group -c requirements.txt -o requirements-$$group.txt || exit; \
	done

# Each environment keeps a copy of the pins that it has, so it is set up again only when they change.
define install
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("abcd needs Python 3.11 or later: set PYTHON")'
	test -x $(@D)/bin/pip || $(PYTHON) -m venv $(@D)
	$(@D)/bin/pip install --quiet --disable-pip-version-check --requirement $<
	cp $< $@
endef

.venv/%.txt: %.txt
	$(install)
.venv-engines/%.txt: %.txt
	$(install)
.venv-bench/%.txt: %.txt
	$(install)
