kind: flange

values:
  d0: {title: Rule diameter of a plain solid intermediate shaft, from: shaft.d0, unit: mm}
  T: {title: Strength of the shaft as counted for d0, from: shaft.T, unit: MPa}
  i: {title: Number of bolts, from: bolts.count}
  D: {title: Pitch circle diameter, from: bolts.pitch_circle, unit: mm}
  t1:
    title: Required diameter of bolts as strong as the shaft
    clause: M34.3
    formula: 0.65 * sqrt(d0^3 * (T + 160) / (i * D * T))
    empirical: true
    unit: mm
  t2:
    title: Thickness required by the shaft's size
    clause: M34.3
    formula: 0.20 * d0
    unit: mm

rules:
  flange-thickness:
    title: Thickness of a coupling flange
    clause: M34.3
    evidence: primary
    seen_in: [m34]
    topic: flange-thickness
    when: shaft.role != "machine" and not carries_propeller
    valid_if:
      - check: not given(material) or material.group not in ["cast_iron", "polymer"]
        otherwise: the flange is not of steel
    require: thickness >= t1 and thickness >= t2
    note: >-
      The bolt diameter is worked with the shaft's strength after its cap, which gives the thicker
      flange. The 0.20 is of the intermediate shaft's rule diameter, also on a propeller shaft's
      inboard flange.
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
        expect: {status: pass, min: 25.6975 mm}
      - origin: recomputed
        given: {shaft.role: propeller, shaft.feature: keyed, shaft.protected: yes}
        expect: {status: pass, min: 25.6975 mm}
      - origin: recomputed
        given:
          {shaft.role: propeller, shaft.feature: keyed, shaft.protected: yes,
           carries_propeller: yes}
        expect: {status: not_applicable}
      - origin: recomputed
        given: {shaft.role: stern_tube, shaft.feature: ~, shaft.protected: yes}
        expect: {status: pass, min: 25.6975 mm}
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
    clause: M34.4
    evidence: primary
    seen_in: [m34]
    topic: flange-fillet
    when: shaft.role != "machine"
    require: fillet_radius >= 0.08 * shaft.da
    given: {fillet_radius: 15 mm, shaft.role: propeller, shaft.diameter: 170 mm}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {fillet_radius: 13.6 mm}
        expect: {status: pass, min: 13.60 mm}
      - {origin: recomputed, given: {fillet_radius: 13 mm}, expect: {status: fail, min: 13.60 mm}}
      - {origin: recomputed, given: {carries_propeller: yes}, expect: {status: pass, min: 13.60 mm}}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}
