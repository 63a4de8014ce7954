"""The same rule written out in Python, with no units, checks or citations: the ceiling."""

import csv
import itertools
import sys
from pathlib import Path

K = {"plain": 1, "shrink_fit": 1, "keyway": 1.1, "radial_hole": 1.1, "splines": 1.15, "slot": 1.2}


def main(path):
    out = csv.writer(sys.stdout)
    out.writerow(("case", "status", "min"))
    with Path(path).open(newline="") as lines:
        for case, power, speed, plant, feature, *sizes in itertools.islice(
            csv.reader(lines), 1, None
        ):
            diameter, bore, strength = map(float, sizes)
            q = bore / diameter if bore > 0.4 * diameter * (1 + 1e-9) else 0
            cube = float(power) / float(speed) * 560 / (min(strength, 760) + 160) / (1 - q**4)
            least = (100 if plant == "diesel" else 95) * K[feature] * cube ** (1 / 3)
            out.writerow((case, "pass" if diameter >= least else "fail", least))


if __name__ == "__main__":
    main(sys.argv[1])
