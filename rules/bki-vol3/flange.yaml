kind: flange

values:
  d: {title: Required diameter of the shaft, from: shaft.d, unit: mm}
  r_min:
    title: Required fillet radius
    unit: mm
    cases:
      - when: carries_propeller
        value: 0.125 * d
      - value: 0.08 * d

rules:
  flange-fillet:
    title: Fillet radius at the base of a flange
    clause: Sec. 4, D.1
    clause_confirmed: false
    evidence: secondary
    seen_in: [course-2006]
    topic: flange-fillet
    when: shaft.role != "machine"
    require: fillet_radius >= r_min
    given:
      {fillet_radius: 15 mm, shaft.role: propeller, shaft.feature: flanged, shaft.lubrication: oil,
       shaft.diameter: 170 mm, shaft.drive.power: 1000 kW, shaft.drive.speed: 400 rpm,
       shaft.material.group: carbon_steel, shaft.material.tensile_strength: 500 MPa}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {fillet_radius: 12.5403940809 mm}
        expect: {status: pass, min: 12.5404 mm}
      - origin: recomputed
        given: {carries_propeller: yes}
        expect: {status: fail, min: 19.5944 mm}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}

  flange-thickness:
    title: Thickness of a coupling flange
    clause: Sec. 4, D.4
    clause_confirmed: false
    evidence: secondary
    seen_in: [gl-design]
    topic: flange-thickness
    when: shaft.role != "machine"
    valid_if:
      - check: not given(material) or material.group not in ["cast_iron", "polymer"]
        otherwise: the flange is not of steel
    require: thickness >= 0.20 * d
    note: d is the required diameter of the flange's own shaft, with that shaft's k and bore.
    given:
      {thickness: 30 mm, shaft.role: intermediate, shaft.feature: plain, shaft.diameter: 150 mm,
       shaft.drive.power: 1000 kW, shaft.drive.speed: 400 rpm, shaft.drive.plant: diesel,
       shaft.material.group: carbon_steel, shaft.material.tensile_strength: 500 MPa}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {thickness: 25.6975288543 mm}
        expect: {status: pass, min: 25.6975 mm}
      - {origin: recomputed, given: {shaft.feature: slot}, expect: {status: fail, min: 30.8370 mm}}
      - origin: recomputed
        given: {material.group: carbon_steel}
        expect: {status: pass, min: 25.6975 mm}
      - {origin: recomputed, given: {material.group: cast_iron}, expect: {status: review}}
      - {origin: recomputed, given: {material.group: polymer}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.material.group: cast_iron}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}

  propeller-flange-thickness:
    title: Thickness of the propeller's flange
    clause: Sec. 4, D.4
    clause_confirmed: false
    evidence: unverified
    level: advice
    when: shaft.role != "machine" and carries_propeller
    require: thickness >= 0.25 * d
    given:
      {thickness: 35 mm, carries_propeller: yes, shaft.role: propeller, shaft.feature: flanged,
       shaft.lubrication: oil, shaft.diameter: 170 mm, shaft.drive.power: 1000 kW,
       shaft.drive.speed: 400 rpm, shaft.material.group: carbon_steel,
       shaft.material.tensile_strength: 500 MPa}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {thickness: 39.1887315028 mm}
        expect: {status: pass, min: 39.1887 mm}
      - {origin: recomputed, given: {thickness: 35 mm}, expect: {status: fail, min: 39.1887 mm}}
      - {origin: recomputed, given: {carries_propeller: ~}, expect: {status: not_applicable}}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}
