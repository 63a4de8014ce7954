kind: stern_bearing

values:
  d: {title: Rule diameter of the shaft, from: shaft.d, unit: mm}
  da: {title: Actual diameter of the shaft, from: shaft.diameter, unit: mm}
  L_plain:
    title: Length that needs no proof of pressure
    unit: mm
    cases:
      - when: shaft.lubrication == "oil"
        value: 2.0 * d
        clause: Ch 3, 206.1
      - value: 4.0 * d
        clause: Ch 3, 206.1
  p:
    title: Nominal bearing pressure
    formula: load / (length * da)
    unit: MPa
  p_max:
    title: Highest pressure in a shortened oil bearing
    unit: MPa
    cases:
      - when: lining == "white_metal"
        value: 0.8
        clause: Ch 3, 206.1
      - when: lining == "synthetic"
        value: 0.6
        clause: Ch 3, 206.1
  L_oil:
    title: Shortest oil bearing that its pressure allows
    unit: mm
    cases:
      - when: length < 1.5 * da and not (given(load) and given(lining))
        value: 1.5 * da
        note: No load could justify a shorter bearing. A high one may call for a longer.
      - value: max(load / (p_max * da), 1.5 * da)
  L_short:
    title: Required length of a bearing below the plain length
    unit: mm
    cases:
      - when: shaft.lubrication == "oil"
        value: min(L_oil, L_plain)
      - when: shaft.lubrication == "water" and length >= 2.0 * d and lining == "synthetic"
        review: >-
          a synthetic water bearing of 2 to 4 rule diameters needs the society's consent, on the
          evidence of tests
        clause: Ch 3, 206.1
      - value: L_plain
  L_min:
    title: Required length
    unit: mm
    cases:
      - when: length < L_plain
        value: L_short
      - value: L_plain

rules:
  stern-bearing-length:
    title: Length of the stern bearing
    clause: Ch 3, 206.1
    evidence: primary
    seen_in: [kr-2025]
    topic: stern-bearing-length
    when: shaft.role != "machine"
    valid_if:
      - check: >-
          shaft.role == "stern_tube" or shaft.role == "propeller" and shaft.feature != "forward"
        otherwise: this section does not run in the aftmost bearing; link the one that does
    require: length >= L_min
    show: [p]
    note: The limit on the pressure is stated as the length at which the pressure reaches it.
    given:
      {length: 400 mm, shaft.role: propeller, shaft.feature: keyed, shaft.protected: yes,
       shaft.diameter: 170 mm, shaft.drive.power: 1000 kW, shaft.drive.speed: 400 rpm,
       shaft.material.group: carbon_steel, shaft.material.tensile_strength: 500 MPa,
       shaft.lubrication: oil}
    examples:
      - origin: recomputed
        note: Exactly the plain length, which needs neither load nor lining.
        given: {length: 323.788863564 mm}
        expect: {status: pass, min: 323.789 mm}
      - origin: recomputed
        given: {length: 300 mm, lining: white_metal, load: 38 kN}
        expect: {status: pass, min: 279.412 mm, values: {p: 0.745098 MPa}}
      - origin: recomputed
        given: {length: 300 mm, lining: synthetic, load: 38 kN}
        expect: {status: fail, min: 323.789 mm}
      - origin: recomputed
        note: Exactly 0.6 MPa.
        given: {length: 300 mm, lining: synthetic, load: 30.6 kN}
        expect: {status: pass, min: 300.0 mm}
      - origin: recomputed
        note: Exactly 1.5 times the actual diameter.
        given: {length: 255 mm, lining: white_metal, load: 20 kN}
        expect: {status: pass, min: 255.0 mm}
      - origin: recomputed
        given: {length: 250 mm, lining: white_metal, load: 38 kN}
        expect: {status: fail, min: 279.412 mm}
      - {origin: recomputed, given: {length: 250 mm}, expect: {status: fail, min: 255.0 mm}}
      - origin: recomputed
        given: {length: 255 mm, lining: white_metal}
        expect: {status: missing, missing: [stern_bearing.load]}
      - origin: recomputed
        note: On an oversize shaft, the plain length is the shorter limit.
        given: {length: 320 mm, shaft.diameter: 230 mm}
        expect: {status: fail, min: 323.789 mm}
      - origin: recomputed
        given: {shaft.lubrication: water, length: 650 mm}
        expect: {status: pass, min: 647.578 mm}
      - origin: recomputed
        given: {shaft.lubrication: water, lining: white_metal}
        expect: {status: fail, min: 647.578 mm}
      - origin: recomputed
        given: {shaft.lubrication: water, lining: synthetic, length: 323.788863564 mm}
        expect: {status: review}
      - origin: recomputed
        given: {shaft.lubrication: water, length: 320 mm}
        expect: {status: fail, min: 647.578 mm}
      - origin: recomputed
        given: {shaft.lubrication: grease, lining: synthetic}
        expect: {status: fail, min: 647.578 mm}
      - origin: recomputed
        given: {shaft.role: stern_tube, shaft.feature: ~}
        expect: {status: pass, min: 295.522 mm}
      - {origin: recomputed, given: {shaft.feature: forward}, expect: {status: review}}
      - origin: recomputed
        given: {shaft.role: intermediate, shaft.feature: plain}
        expect: {status: review}
      - origin: recomputed
        given: {shaft.lubrication: water, shaft.material.group: cast_iron}
        expect: {status: review}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}
