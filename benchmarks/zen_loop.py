"""The BKI diameter rule for intermediate shafts as a zen-engine decision, looped over a CSV."""

import csv
import itertools
import json
import sys
from pathlib import Path

import zen


def node(name, kind, content=None):
    return {"id": name, "name": name, "type": kind, **({"content": content} if content else {})}


def table(field, output, rows):
    rules = [{"_id": str(n), "in": test, "out": value} for n, (test, value) in enumerate(rows)]
    return node(
        output,
        "decisionTableNode",
        {
            "hitPolicy": "first",
            "passThrough": True,
            "inputs": [{"id": "in", "name": field, "field": field}],
            "outputs": [{"id": "out", "name": output, "field": output}],
            "rules": rules,
        },
    )


FACTORS = [
    ('"plain", "shrink_fit"', "1.00"),
    ('"keyway", "keyway_cylindrical", "radial_hole"', "1.10"),
    ('"splines"', "1.15"),
    ('"slot"', "1.20"),
]
EXPRESSIONS = {
    "q": "bore <= 0.4 * da ? 0 : bore / da",
    "d": "F * k * (P / n * 560 / (min([Rm, 760]) + 160) / (1 - $.q^4))^(1/3)",
    "passes": "da >= $.d",
}
NODES = [
    node("input", "inputNode"),
    table("plant", "F", [('"turbine", "electric", "diesel_slip_coupling"', "95"), ("", "100")]),
    table("feature", "k", FACTORS),
    node(
        "diameter",
        "expressionNode",
        {"expressions": [{"id": key, "key": key, "value": it} for key, it in EXPRESSIONS.items()]},
    ),
    node("output", "outputNode"),
]
EDGES = [
    {"id": a["id"], "sourceId": a["id"], "targetId": b["id"], "type": "edge"}
    for a, b in itertools.pairwise(NODES)
]


def main(path):
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": NODES, "edges": EDGES}))
    out = csv.writer(sys.stdout)
    out.writerow(("case", "status", "min"))
    with Path(path).open(newline="") as lines:
        for case, power, speed, plant, feature, *sizes in itertools.islice(
            csv.reader(lines), 1, None
        ):
            numbers = zip(
                ("P", "n", "da", "bore", "Rm"), map(float, (power, speed, *sizes)), strict=True
            )
            result = decision.evaluate({"plant": plant, "feature": feature, **dict(numbers)})[
                "result"
            ]
            out.writerow((case, "pass" if result["passes"] else "fail", result["d"]))


if __name__ == "__main__":
    main(sys.argv[1])
