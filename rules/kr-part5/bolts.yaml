kind: bolts

values:
  taken_as_fitted:
    title: The bolts are fitted
    cases:
      - when: given(fitted)
        value: fitted
      - value: true
        assumed: the design does not say, so the bolts are taken to be fitted
  d0: {title: Rule diameter of a plain solid intermediate shaft, from: shaft.d0_plain, unit: mm}
  T: {title: Strength of the shaft as counted for d0, from: shaft.T, unit: MPa}
  n: {title: Number of bolts, from: count}
  D: {title: Pitch circle diameter, from: pitch_circle, unit: mm}
  Rm:
    title: Tensile strength of the bolts
    unit: MPa
    cases:
      - when: given(material.group) and material.group in ["cast_iron", "polymer"]
        review: the bolts are not of steel
      - value: material.tensile_strength
  Tb:
    title: Bolt strength counted in the formula
    clause: Ch 3, 207.1
    formula: min(Rm, 1.7 * T, 1000 MPa)
    unit: MPa
  db:
    title: Required bolt diameter
    clause: Ch 3, 207.1
    formula: 0.65 * sqrt(d0^3 * (T + 160) / (n * D * Tb))
    empirical: true
    unit: mm

rules:
  bolt-diameter:
    title: Diameter of coupling bolts
    clause: Ch 3, 207.1
    evidence: primary
    seen_in: [kr-2025]
    topic: bolt-diameter
    when: shaft.role != "machine"
    valid_if:
      - check: taken_as_fitted
        otherwise: the formula is for fitted bolts, so the society has to judge these
    require: diameter >= db
    note: >-
      d0 takes the plant's factor, and the strength of the shaft that the bolts are on.
    given:
      {diameter: 24 mm, count: 8, pitch_circle: 260 mm, fitted: yes,
       material.tensile_strength: 600 MPa, shaft.role: intermediate, shaft.drive.power: 1000 kW,
       shaft.drive.speed: 400 rpm, shaft.drive.plant: diesel, shaft.material.group: carbon_steel,
       shaft.material.tensile_strength: 500 MPa}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {diameter: 21.7705841294 mm}
        expect: {status: pass, min: 21.7706 mm}
      - origin: recomputed
        given: {diameter: 20 mm}
        expect: {status: fail, min: 21.7706 mm, values: {d0: 128.488 mm}}
      - origin: recomputed
        note: The bolts count up to 1.7 times the shaft's strength.
        given: {material.tensile_strength: 900 MPa}
        expect: {status: pass, min: 18.2909 mm}
      - origin: recomputed
        note: And up to 1000 MPa.
        given: {material.tensile_strength: 1200 MPa, shaft.material.tensile_strength: 700 MPa}
        expect: {status: pass, min: 16.8634 mm}
      - origin: recomputed
        note: d0 takes the plant's factor and the propeller shaft's cap.
        given:
          {shaft.role: propeller, shaft.drive.plant: electric,
           shaft.material.tensile_strength: 700 MPa}
        expect: {status: pass, min: 20.1584 mm, values: {d0: 116.456 mm}}
      - origin: recomputed
        note: Neither bore nor feature enters d0.
        given: {shaft.diameter: 150 mm, shaft.bore: 100 mm, shaft.feature: slot}
        expect: {status: pass, min: 21.7706 mm}
      - {origin: recomputed, given: {fitted: no}, expect: {status: review}}
      - {origin: recomputed, given: {fitted: ~}, expect: {status: pass, min: 21.7706 mm}}
      - {origin: recomputed, given: {material.group: cast_iron}, expect: {status: review}}
      - {origin: recomputed, given: {material.group: polymer}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.material.group: cast_iron}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}

  bolt-strength:
    title: Strength of coupling bolts
    clause: Ch 3, 207.1
    evidence: primary
    seen_in: [kr-2025]
    level: advice
    when: shaft.role != "machine"
    require: Rm >= T
    note: The clause asks this only in general, hence advice. T is the shaft's capped strength.
    given:
      {material.tensile_strength: 600 MPa, shaft.role: propeller,
       shaft.material.group: carbon_steel, shaft.material.tensile_strength: 500 MPa}
    examples:
      - origin: recomputed
        given: {material.tensile_strength: 500 MPa}
        expect: {status: pass, min: 500.0 MPa}
      - origin: recomputed
        given: {material.tensile_strength: 440 MPa}
        expect: {status: fail, min: 500.0 MPa}
      - origin: recomputed
        given: {shaft.material.tensile_strength: 700 MPa}
        expect: {status: pass, min: 600.0 MPa}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}
