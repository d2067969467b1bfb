PYTHON ?= python3
# dbt vars for `demo` and `docs`, as in: make demo VARS='{abcd_as_of: 2027-01}'
export VARS ?= {}
DIST ?= dist
# Without its bytecode, dbt takes twice as long to start.
unexport PYTHONDONTWRITEBYTECODE
VERSION := $(shell sed -n 's/^version: //p' dbt_project.yml)
RELEASED := dbt_project.yml README.md CHANGELOG.md Makefile run.py pyproject.toml requirements.txt requirements .ci .sqlfluff \
	docs macros models profiles python seeds tests
OTHER_PLATFORMS := $(foreach group,engines oldest-dbt previous-dbt newest-dbt other-adapters,.venv-$(group)/requirements.txt) \
	.venv-newest-dbt/adbc/duckdb.toml

.PHONY: demo test test-builds test-engines test-windows other-platforms lint docs dist bench pins

demo:
	@$(PYTHON) run.py demo --vars "$$VARS"

test:
	$(PYTHON) run.py test

# ONLY is a pytest expression, as in: make test-builds ONLY='test_guest or test_gates'
test-builds:
	$(PYTHON) run.py test tests/builds -m slow -k '$(ONLY)'

other-platforms: $(OTHER_PLATFORMS)
	.ci/install java postgres ip

test-engines: other-platforms
	.ci/offline .venv-engines/bin/pytest tests/engines -m 'engines and not installs' -k '$(ONLY)' \
		--numprocesses 2 --dist loadgroup
	$(if $(ONLY),,.venv-engines/bin/pytest tests/engines -m installs)

test-windows:
	$(PYTHON) run.py setup test
	.ci/windows-python .venv-windows
	ABCD_WINDOWS=$(CURDIR)/.venv-windows .venv/bin/pytest tests/engines -m windows

lint:
	$(PYTHON) run.py setup test
	.venv/bin/ruff check
	.venv/bin/ruff format --check
	.venv/bin/mypy
	ABCD_DUCKDB_PATH=:memory: .venv/bin/sqlfluff lint models tests/dbt

docs:
	@$(PYTHON) run.py docs --vars "$$VARS"

dist:
	mkdir -p $(DIST)/abcd
	tar -c --exclude __pycache__ --exclude .user.yml $(RELEASED) | tar -x -C $(DIST)/abcd
	tar -czf $(DIST)/abcd-$(VERSION).tar.gz -C $(DIST) abcd
	rm -r $(DIST)/abcd

bench:
	$(PYTHON) run.py setup
	.venv/bin/python tests/benchmarks/bench.py $(ONLY)

# Needs uv.
pins:
	uv pip compile --quiet pyproject.toml --group run -o requirements.txt
	for group in test engines; do \
		uv pip compile --quiet pyproject.toml --group $$group -c requirements.txt -o requirements/$$group.txt || exit; \
	done
	for group in oldest-dbt previous-dbt; do \
		uv pip compile --quiet pyproject.toml --group $$group -o requirements/$$group.txt || exit; \
	done
	for group in newest-dbt other-adapters; do \
		uv pip compile --quiet --group $$group -o requirements/$$group.txt || exit; \
	done

# dbt 2 reaches DuckDB through its shared library, which DuckDB publishes on npm and not on PyPI.
.venv-newest-dbt/adbc/duckdb.toml: | .venv-newest-dbt/requirements.txt
	.ci/install npm
	mkdir -p $(@D)
	cd $(@D) && tar -xzf "$$(npm pack --silent @duckdb/node-bindings-linux-$$(node -p process.arch)@1.5.6-r.1)"
	printf 'manifest_version = 1\nname = "duckdb"\n[Driver]\nentrypoint = "duckdb_adbc_init"\nshared = "%s"\n' \
		"$(CURDIR)/$(@D)/package/libduckdb.so" > $@

.venv-%/requirements.txt: requirements/%.txt
	$(PYTHON) run.py setup $*
	@touch $@
