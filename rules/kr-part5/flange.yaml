kind: flange

values:
  d0: {title: Rule diameter of a plain solid intermediate shaft, from: shaft.d0_plain, unit: mm}
  T: {title: Strength of the shaft as counted for d0, from: shaft.T, unit: MPa}
  n: {title: Number of bolts, from: bolts.count}
  D: {title: Pitch circle diameter, from: bolts.pitch_circle, unit: mm}
  t1:
    title: Required diameter of bolts as strong as the shaft
    clause: Ch 3, 207.2(1)
    formula: 0.65 * sqrt(d0^3 * (T + 160) / (n * D * T))
    empirical: true
    unit: mm
  t2:
    title: Thickness required by the shaft's size
    clause: Ch 3, 207.2(1)
    formula: 0.2 * shaft.d
    unit: mm
  r_min:
    title: Required fillet radius
    unit: mm
    cases:
      - when: carries_propeller
        value: max(0.08 * shaft.da, 0.125 * shaft.d)
        clause: Table 5.3.2, note 3
      - value: 0.08 * shaft.da
        clause: Ch 3, 207.2(2)

rules:
  flange-thickness:
    title: Thickness of a coupling flange
    clause: Ch 3, 207.2(1)
    evidence: primary
    seen_in: [kr-2025]
    topic: flange-thickness
    when: shaft.role != "machine"
    valid_if:
      - check: not given(material) or material.group not in ["cast_iron", "polymer"]
        otherwise: the flange is not of steel
    require: thickness >= t1 and thickness >= t2
    note: >-
      The bolt diameter is worked with the shaft's strength after its cap, which gives the thicker
      flange.
    given:
      {thickness: 30 mm, bolts.count: 8, bolts.pitch_circle: 260 mm, shaft.role: intermediate,
       shaft.feature: plain, shaft.diameter: 150 mm, shaft.drive.power: 1000 kW,
       shaft.drive.speed: 400 rpm, shaft.drive.plant: diesel, shaft.material.group: carbon_steel,
       shaft.material.tensile_strength: 500 MPa}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {thickness: 25.6975288543 mm}
        expect: {status: pass, min: 25.6975 mm}
      - {origin: recomputed, given: {thickness: 25 mm}, expect: {status: fail, min: 25.6975 mm}}
      - origin: recomputed
        note: With few bolts, their diameter governs.
        given: {bolts.count: 4, thickness: 33.7268439081 mm}
        expect: {status: pass, min: 33.7268 mm}
      - {origin: recomputed, given: {bolts.count: 4}, expect: {status: fail, min: 33.7268 mm}}
      - origin: recomputed
        given: {bolts.count: 4, shaft.material.tensile_strength: 900 MPa}
        expect: {status: pass, min: 27.3561 mm}
      - origin: recomputed
        given: {shaft.feature: keyway, shaft.bore: 90 mm}
        expect: {status: pass, min: 29.6059 mm}
      - origin: recomputed
        given: {shaft.role: propeller, shaft.feature: keyed, shaft.protected: yes}
        expect: {status: fail, min: 32.3789 mm}
      - origin: recomputed
        given:
          {shaft.role: propeller, shaft.feature: keyed, shaft.protected: yes,
           carries_propeller: yes}
        expect: {status: fail, min: 32.3789 mm}
      - origin: recomputed
        given: {shaft.role: stern_tube, shaft.feature: ~, shaft.protected: yes}
        expect: {status: pass, min: 29.5522 mm}
      - origin: recomputed
        given: {bolts.count: ~}
        expect: {status: missing, missing: [bolts.count]}
      - origin: recomputed
        given: {material.group: carbon_steel}
        expect: {status: pass, min: 25.6975 mm}
      - {origin: recomputed, given: {material.group: cast_iron}, expect: {status: review}}
      - {origin: recomputed, given: {material.group: polymer}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.material.group: cast_iron}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}

  flange-fillet:
    title: Fillet radius at the base of a flange
    clause: Ch 3, 207.2(2); Table 5.3.2, note 3
    evidence: primary
    seen_in: [kr-2025]
    topic: flange-fillet
    when: shaft.role != "machine"
    require: fillet_radius >= r_min
    note: >-
      The flange that carries the propeller has to meet both limits. A fillet that is recessed for
      nuts or bolt heads needs a larger radius, which is not checked.
    given:
      {fillet_radius: 15 mm, shaft.role: propeller, shaft.feature: flanged, shaft.protected: yes,
       shaft.diameter: 170 mm, shaft.drive.power: 1000 kW, shaft.drive.speed: 400 rpm,
       shaft.material.group: carbon_steel, shaft.material.tensile_strength: 500 MPa}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {fillet_radius: 13.6 mm}
        expect: {status: pass, min: 13.60 mm}
      - {origin: recomputed, given: {fillet_radius: 13 mm}, expect: {status: fail, min: 13.60 mm}}
      - origin: recomputed
        given: {carries_propeller: yes}
        expect: {status: fail, min: 19.5944 mm}
      - origin: recomputed
        given: {carries_propeller: yes, fillet_radius: 20 mm}
        expect: {status: pass, min: 19.5944 mm}
      - origin: recomputed
        given: {carries_propeller: yes, fillet_radius: 20 mm, shaft.diameter: 260 mm}
        expect: {status: fail, min: 20.80 mm}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}
