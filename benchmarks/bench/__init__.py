"""Runs newvr beside its peers and writes the tables of the docs. Start it with `benchmarks/run`."""
