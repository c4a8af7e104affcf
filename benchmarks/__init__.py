"""Each path measured beside its floor, in one run. docs/performance.md has the method."""
