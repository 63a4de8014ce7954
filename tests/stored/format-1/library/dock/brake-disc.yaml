kind: brake_disc
title: Brake disc

fields:
  shaft: {title: Shaft it is on, link: shaft}
  thickness: {title: Thickness, unit: mm, plausible: [1, 300]}
  diameter: {title: Diameter, unit: mm, plausible: [20, 5000]}
  metal: {title: Metal, choices: {steel: [baja], cast_iron: [besi_cor]}}

tables:
  largest_disc:
    title: Largest disc
    clause: Table 2
    bands: {unit: mm, includes: upper}      # "over ... up to"
    unit: mm
    rows:
      - [50, 150, 500]
      - [150, 300, 900]

values:
  P: {title: Power, from: shaft.drive.power, unit: kW}
  n: {title: Shaft speed, from: shaft.drive.shaft_speed, unit: rpm}
  c:
    title: Metal factor
    cases:
      - {when: metal == "steel", value: 14}
      - {when: metal == "cast_iron", value: 18}
  t:
    title: Least thickness
    formula: c * cbrt(P / n)
    empirical: true                         # it holds only in kW, rpm and mm
    unit: mm

rules:
  disc-thickness:
    title: Thickness of a brake disc
    clause: "4.1"
    evidence: primary                       # you have the text before you
    seen_in: [standard]
    when: shaft.role == "propeller"
    require: thickness >= t
    given: {shaft.role: propeller, shaft.drive.power: 2400 kW, shaft.drive.speed: 300 rpm}
    examples:
      - origin: recomputed
        given: {metal: steel, thickness: 30 mm}
        expect: {status: pass, min: 28.0 mm}
      - origin: recomputed
        given: {metal: cast_iron, thickness: 30 mm}
        expect: {status: fail, min: 36.0 mm}

  disc-diameter:
    title: Diameter of a brake disc
    clause: "4.2"
    evidence: primary
    seen_in: [standard]
    level: advice                           # "should", not "shall"
    require: diameter <= lookup(largest_disc, shaft.diameter)
    examples:
      - given: {shaft.diameter: 150 mm, diameter: 600 mm}
        expect: {status: fail, max: 500 mm}
      - given: {shaft.diameter: 151 mm, diameter: 900 mm}
        expect: {status: pass, max: 900 mm}
      - given: {shaft.diameter: 301 mm, diameter: 900 mm}
        expect: {status: review}
