"""Calls the command and reads its results. Usage: resonances.py SIEGERT PROJECT"""

import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path

siegert, project = sys.argv[1:]
for beta in (0.5, 1.0):
    with tempfile.TemporaryDirectory() as out:
        # Exit code 3, for an incomplete result, raises here too.
        command = [siegert, "run", project, "te", "--set", f"beta={beta}", "--out", out]
        subprocess.run(command, check=True, capture_output=True)
        record = json.loads(Path(out, "te", "run.json").read_text(encoding="utf-8"))
        with open(Path(out, "te", "modes.csv"), encoding="utf-8", newline="") as file:
            modes = list(csv.DictReader(file))
    sharpest = max(float(mode["q"]) for mode in modes if mode["kind"] == "quasi-guided")
    print(f"beta = {beta}: {record['counted']} modes; the sharpest line has Q = {sharpest:.4g}")
