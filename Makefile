PYTHON ?= python3
# dbt vars for `classify`, `demo` and `docs`, as in: make classify PLAN=plan.csv VARS='{abcd_as_of: 2027-01}'
export VARS ?= {}
DIST ?= dist
# Without its bytecode, dbt takes twice as long to start.
unexport PYTHONDONTWRITEBYTECODE
VERSION := $(shell sed -n 's/^version: //p' dbt_project.yml)
DBT_OPTIONS := --profiles-dir profiles --vars "$$VARS"
PYTEST := .venv/bin/pytest --numprocesses auto --maxprocesses 4 --dist loadscope
OTHER_PLATFORMS := $(foreach group,engines oldest-dbt newest-dbt other-adapters,.venv-$(group)/requirements.txt) \
	.venv-newest-dbt/adbc/duckdb.toml

.PHONY: demo classify test test-thorough test-engines test-long other-platforms lint docs dist bench pins

demo: .venv/requirements.txt
	.venv/bin/dbt build $(DBT_OPTIONS)
	@.venv/bin/dbt --quiet run-operation print_summary $(DBT_OPTIONS)

classify: export ABCD_PLAN := $(value PLAN)
classify: .venv/requirements.txt
	@settings=$$(.venv/bin/python -P python/abcd/plan_vars.py) && \
	export ABCD_RUN_AGAIN="$$(.venv/bin/python -P python/abcd/plan_vars.py --again)" && \
	echo "Classifying $$ABCD_PLAN" && \
	.venv/bin/dbt --quiet build --profiles-dir profiles --vars "$$settings" && \
	.venv/bin/dbt --quiet run-operation print_summary --profiles-dir profiles --vars "$$settings"

test: .venv/requirements-test.txt
	$(PYTEST)

test-thorough: .venv/requirements-test.txt
	$(PYTEST) -m 'thorough and not long'

other-platforms: $(OTHER_PLATFORMS)
	.ci/install java postgres ip

# ONLY is a pytest expression, as in: make test-engines ONLY='bigquery or snowflake'
test-engines: other-platforms
	.ci/offline .venv-engines/bin/pytest -m 'engines and not long' -k '$(ONLY)' --numprocesses 2 --dist loadgroup

# A process has one Spark session, and the tests at scale need a cluster.
test-long: other-platforms
	.ci/offline .venv-engines/bin/pytest -m 'long and not at_scale' --numprocesses 2 --dist loadgroup
	.ci/offline .venv-engines/bin/pytest -m at_scale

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
	tar -c --exclude __pycache__ dbt_project.yml README.md docs macros models python seeds tests/dbt | tar -x -C $(DIST)/abcd
	tar -czf $(DIST)/abcd-$(VERSION).tar.gz -C $(DIST) abcd
	rm -r $(DIST)/abcd

bench: .venv-bench/requirements.txt
	PYTHONPATH=python .venv-bench/bin/python tests/benchmarks/run.py $(ONLY)

# Needs uv.
pins:
	uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate --group run -o requirements.txt
	for group in test engines bench; do \
		uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
			--group $$group -c requirements.txt -o requirements/$$group.txt || exit; \
	done
	for group in oldest-dbt newest-dbt other-adapters; do \
		uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
			--group $$group -o requirements/$$group.txt || exit; \
	done

# dbt 2 reaches DuckDB through its shared library, which DuckDB publishes on npm and not on PyPI.
.venv-newest-dbt/adbc/duckdb.toml: | .venv-newest-dbt/requirements.txt
	.ci/install npm
	mkdir -p $(@D)
	cd $(@D) && tar -xzf "$$(npm pack --silent @duckdb/node-bindings-linux-$$(node -p process.arch)@1.5.6-r.1)"
	printf 'manifest_version = 1\nname = "duckdb"\n[Driver]\nentrypoint = "duckdb_adbc_init"\nshared = "%s"\n' \
		"$(CURDIR)/$(@D)/package/libduckdb.so" > $@

# Each environment keeps a copy of the pins that it has, so it is set up again only when they change.
# The pins are whole, so pip has nothing to resolve.
define install
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("abcd needs Python 3.11 or later: set PYTHON")'
	test -x $(@D)/bin/pip || $(PYTHON) -m venv $(@D)
	$(@D)/bin/pip install --no-deps $(if $(filter requirements.txt,$<),,--no-compile) --quiet --disable-pip-version-check --requirement $<
	cp $< $@
endef

.venv/requirements.txt: requirements.txt
	$(install)
.venv/requirements-test.txt: requirements/test.txt
	$(install)
.venv-%/requirements.txt: requirements/%.txt
	$(install)
