PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt
EXTRA := $(if $(filter-out 0,$(OCR)),.venv/.ocr)

.PHONY: help run test lint bench translations corrections

help: ## List the targets
	@sed -n 's/^\([a-z]*\):.*## \(.*\)/  make \1\t\2/p' Makefile | expand -t 22

run: .venv/.run $(EXTRA) ## Serve the chat; OCR=1 reads photos too; options go in ARGS="--port 9000"
	$(BIN)/coupling-assistant serve $(ARGS)

test: .venv/.test $(EXTRA) ## Run the tests; options go in ARGS="-k selection"
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 $(ARGS)

lint: .venv/.lint ## Check style, types and the direction of imports
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/biome ci .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: .venv/.run $(EXTRA) ## Measure each path beside its floor
	$(BIN)/python -m benchmarks $(ARGS)

translations: .venv/.run ## Bring locales/ up to date with the source text
	$(BIN)/python -m assistant.i18n.extraction

corrections: .venv/.run ## Rewrite docs/corrections.md from catalogs/
	$(BIN)/python -m assistant.content.corrections > docs/corrections.md

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	touch $@

.venv/.test .venv/.lint .venv/.ocr: .venv/.%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable '.[$*]'
	touch $@ .venv/.run
