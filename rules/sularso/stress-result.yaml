kind: stress_result

fields:
  sf1: {title: Safety factor Sf1, plausible: [0.1, 100]}
  sf2: {title: Safety factor Sf2, plausible: [0.1, 100]}

values:
  tau: {title: Highest shear stress, from: max_shear, unit: kgf/mm2}
  sigma_B: {title: Tensile strength, from: material.tensile_strength, unit: kgf/mm2}
  tau_a:
    title: Allowable shear stress
    clause: p. 8
    unit: kgf/mm2
    cases:
      - when: min(sf1, sf2) >= 1
        value: sigma_B / (sf1 * sf2)
      - review: an Sf1 or Sf2 below 1 is not a safety factor

rules:
  joint-shear:
    title: Shear stress in a universal joint
    clause: p. 8
    evidence: secondary
    seen_in: [yunanto-2020]
    when: part == "universal_joint"
    require: tau <= tau_a
    note: >-
      The allowable stress is the one that the book gives for shafts. Yunanto, Yudo and Mulyatno
      apply it to a universal joint, with Sf1 = 6 and Sf2 = 3.
    given: {part: universal_joint, material.tensile_strength: 448.081 MPa, sf1: 6, sf2: 3}
    examples:
      - origin: published
        source: yunanto-2020
        given: {max_shear: 21.97 MPa}
        expect: {status: pass, max: 24.89 MPa}
      - origin: recomputed
        given: {max_shear: 34.99 MPa}
        expect: {status: fail, actual: 3.56799 kgf/mm2, max: 2.53842 kgf/mm2}
      - origin: recomputed
        note: Exactly on the limit.
        given: {max_shear: 100 MPa, material.tensile_strength: 600 MPa, sf2: 1}
        expect: {status: pass, max: 100.000 MPa}
      - {origin: recomputed, given: {max_shear: 20 MPa, sf2: 0.99}, expect: {status: review}}
      - {origin: recomputed, given: {part: shaft}, expect: {status: not_applicable}}
