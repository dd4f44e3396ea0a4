"""Prints the processor time to load a ruleset, evaluate a list, and look at every verdict."""

import sys
import time
from pathlib import Path

import lgrc

labels = Path(sys.argv[2]).read_text(encoding="utf-8").splitlines()
start = time.process_time()
verdicts = lgrc.Ruleset.from_path(sys.argv[1]).engine().evaluate_all(labels)
assert sum(verdict.disposition == "valid" for verdict in verdicts) > 0
print(time.process_time() - start)
