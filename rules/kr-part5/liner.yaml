kind: liner

values:
  dp: {title: Required diameter of the shaft, from: shaft.d, unit: mm}
  t1:
    title: Thickness of bronze at a bearing
    clause: Ch 3, 204.3
    formula: 0.03 * dp + 7.5 mm
    unit: mm
  t_bronze:
    title: Thickness of bronze at this place
    clause: Ch 3, 204.3
    unit: mm
    cases:
      - when: at_bearing
        value: t1
      - value: 0.75 * t1
  t_min:
    title: Required thickness
    clause: Ch 3, 204.3
    unit: mm
    cases:
      - when: metal == "bronze"
        value: t_bronze
      - when: metal == "stainless"
        value: max(t_bronze / 2, 6.5 mm)

rules:
  liner-thickness:
    title: Wall thickness of a shaft liner
    clause: Ch 3, 204.3
    evidence: primary
    seen_in: [kr-2025]
    topic: liner-thickness
    when: shaft.role != "machine"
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
      - {origin: recomputed, given: {metal: stainless}, expect: {status: pass, min: 6.500 mm}}
      - origin: recomputed
        given: {metal: stainless, shaft.drive.power: 20000 kW, shaft.diameter: 450 mm}
        expect: {status: pass, min: 10.3417 mm}
      - origin: recomputed
        given:
          {metal: stainless, shaft.drive.power: 20000 kW, shaft.diameter: 450 mm, at_bearing: no}
        expect: {status: pass, min: 7.75630 mm}
      - {origin: recomputed, given: {shaft.protected: no}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}
