kind: bolts

values:
  d0: {title: Rule diameter of a plain solid intermediate shaft, from: shaft.d0, unit: mm}
  T: {title: Strength of the shaft as counted for d0, from: shaft.T, unit: MPa}
  i: {title: Number of bolts, from: count}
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
    clause: M34.1
    formula: min(Rm, 1.7 * T, 1000 MPa)
    unit: MPa
  db:
    title: Required bolt diameter
    clause: M34.1
    formula: 0.65 * sqrt(d0^3 * (T + 160) / (i * D * Tb))
    empirical: true
    unit: mm

rules:
  bolt-diameter:
    title: Diameter of coupling bolts
    clause: M34.1, M34.2
    evidence: primary
    seen_in: [m34]
    topic: bolt-diameter
    when: shaft.role != "machine"
    valid_if:
      - check: fitted
        otherwise: the formula is for fitted bolts, so the society has to judge these
    require: diameter >= db
    note: >-
      d0 takes the plant's factor, and the strength of the shaft that the bolts are on. M34.1
      expects Tb to be at least T. Weaker bolts are sized here by their own strength, and are not
      failed for it.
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
      - {origin: recomputed, given: {fitted: ~}, expect: {status: missing, missing: [bolts.fitted]}}
      - {origin: recomputed, given: {material.group: cast_iron}, expect: {status: review}}
      - {origin: recomputed, given: {material.group: polymer}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.material.group: cast_iron}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}
