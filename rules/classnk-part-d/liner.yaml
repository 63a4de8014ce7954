kind: liner

values:
  ds: {title: Required diameter of the shaft, from: shaft.d, unit: mm}
  t1:
    title: Required thickness at a bearing
    formula: 0.03 * ds + 7.5 mm
    unit: mm
  t_min:
    title: Required thickness
    unit: mm
    cases:
      - when: at_bearing
        value: t1
      - value: 0.75 * t1

rules:
  liner-thickness:
    title: Wall thickness of a shaft liner
    clause: 6.2.8
    clause_confirmed: false
    evidence: secondary
    seen_in: [kr-2025, japan-rules]
    topic: liner-thickness
    when: shaft.role != "machine"
    valid_if:
      - check: metal == "bronze"
        otherwise: the thickness is known for bronze liners only
    require: thickness >= t_min
    given:
      {thickness: 12 mm, shaft.role: propeller, shaft.feature: keyed, shaft.protected: yes,
       shaft.diameter: 170 mm, shaft.drive.power: 1000 kW, shaft.drive.speed: 400 rpm,
       shaft.material.group: carbon_steel, shaft.material.tensile_strength: 500 MPa}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {thickness: 12.3568329535 mm}
        expect: {status: pass, min: 12.3568 mm}
      - {origin: recomputed, given: {thickness: 12 mm}, expect: {status: fail, min: 12.3568 mm}}
      - {origin: recomputed, given: {at_bearing: no}, expect: {status: pass, min: 9.26762 mm}}
      - {origin: recomputed, given: {metal: stainless}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.protected: no}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}
