"""Made-up inputs for the benchmarks. The seed is fixed, so every run reads the same bytes."""

import random

DESIGN = """\
rules: [bki-vol3]
decimal: point
components:
  engine: {kind: drive, power: 1118 kW, speed: 750 rpm, plant: diesel}
  shaft:
    {kind: shaft, drive: engine, role: intermediate, feature: plain, diameter: 130 mm,
     material: {group: carbon_steel, tensile_strength: 420 MPa}}
"""
HEADER = (
    "case,engine.power [kW],engine.speed [rpm],engine.plant,shaft.feature,shaft.diameter [mm],"
    "shaft.bore [mm],shaft.material.tensile_strength [MPa]"
)
PLANTS = ("diesel", "diesel", "electric", "turbine")
FEATURES = ("plain", "shrink_fit", "keyway", "radial_hole", "splines", "slot")


def write_table(path, rows):
    """Seven fields vary, and few numbers repeat, so that remembering cells gains little."""
    chance = random.Random(306)
    with path.open("w") as table:
        print(HEADER, file=table)
        for number in range(rows):
            diameter = chance.uniform(90, 300)
            bore = diameter * chance.choice((0, 0, chance.uniform(0.2, 0.7)))
            print(
                f"{number},{chance.uniform(200, 5000):.1f},{chance.uniform(150, 1000):.1f},"
                f"{chance.choice(PLANTS)},{chance.choice(FEATURES)},{diameter:.1f},{bore:.1f},"
                f"{chance.randint(400, 900)}",
                file=table,
            )


def write_design(path, components):
    shafts = (
        f"  shaft{number}: {{kind: shaft, drive: engine, role: intermediate, feature: plain, "
        f"diameter: {120 + number % 80} mm, material: S45C normalised}}\n"
        for number in range(components)
    )
    path.write_text(DESIGN + "".join(shafts))
