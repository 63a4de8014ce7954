kind: stress_result

values:
  Sy: {title: Yield strength, from: material.yield_strength, unit: MPa}
  sigma_e: {title: Highest von Mises stress, from: von_mises, unit: MPa}
  SF: {title: Safety factor, clause: Sec. 2.9, formula: Sy / sigma_e}
  SF_min:
    title: Least safety factor for the part
    clause: Sec. 3.4
    cases:
      - when: part == "shaft"
        value: 1
      - when: part in ["flange", "bolt"]
        value: 5
      - when: part == "universal_joint"
        value: 4

rules:
  safety-factor:
    title: Safety factor against yield
    clause: Sec. 3.4
    evidence: secondary
    seen_in: [yunanto-2020]
    require: SF >= SF_min
    note: >-
      These are the paper's criteria, not BKI clauses. It credits those for shafts, flanges and
      bolts to BKI Vol. III, but no BKI text or calculation that was seen contains them. It credits
      the one for universal joints to Schmelz et al., Universal Joints and Driveshafts. The paper
      rounds each factor to a whole number before comparing; this rule does not round.
    given: {material: AISI 1020 cold drawn}
    examples:
      - origin: published
        source: yunanto-2020
        given: {part: bolt, von_mises: 79.37 MPa}
        expect: {status: fail, actual: 4, min: 5}
      - origin: recomputed
        note: The flange of the paper's first variant, which it rounds up to 5.
        given: {part: flange, von_mises: 73 MPa}
        expect: {status: fail, actual: 4.79452, min: 5.0000}
      - origin: recomputed
        note: The joint of its third variant, which it rounds up to 4.
        given: {part: universal_joint, material: DIN 1.2083, von_mises: 385.8 MPa}
        expect: {status: fail, actual: 3.52514, min: 4.0000}
      - origin: recomputed
        given: {part: universal_joint, material: DIN 1.2083, von_mises: 340 MPa}
        expect: {status: pass, actual: 4.00000}
      - {origin: recomputed, given: {part: bolt, von_mises: 70 MPa}, expect: {status: pass, actual: 5.00000}}
      - {origin: recomputed, given: {part: shaft, von_mises: 350 MPa}, expect: {status: pass, min: 1.0000}}
      - {origin: recomputed, given: {part: shaft, von_mises: 360 MPa}, expect: {status: fail, actual: 0.972222}}
