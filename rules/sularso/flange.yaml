kind: flange

fields:
  sf1: {title: Safety factor Sf1, plausible: [0.1, 100]}
  sf2: {title: Safety factor Sf2, plausible: [0.1, 100]}

values:
  Td: {title: Design torque, from: shaft.Td, unit: kgf.mm}
  tau:
    title: Shear stress where the flange meets its hub
    formula: 2 * Td / (pi * hub_diameter^2 * thickness)
    unit: kgf/mm2
  sigma_B: {title: Tensile strength, from: material.tensile_strength, unit: kgf/mm2}
  tau_a:
    title: Allowable shear stress
    unit: kgf/mm2
    cases:
      - when: min(sf1, sf2) >= 1
        value: sigma_B / (sf1 * sf2)
      - review: an Sf1 or Sf2 below 1 is not a safety factor

rules:
  flange-shear:
    title: Shear stress in the flange at its hub
    clause: "page ?"
    clause_confirmed: false
    evidence: secondary
    seen_in: [khurmi-notes]
    require: tau <= tau_a
    note: >-
      The formula comes from study notes on Khurmi's textbook. No source showed that Sularso and
      Suga print it too.
    given: {shaft.torque: 50000 kgf.mm, shaft.material: ST37, hub_diameter: 50 mm, thickness: 4 mm, sf1: 6, sf2: 2}
    examples:
      - origin: recomputed
        given: {}
        expect: {status: fail, actual: 3.18310 kgf/mm2, max: 3.08333 kgf/mm2}
      - origin: recomputed
        note: Its own material replaces the shaft's.
        given: {hub_diameter: 80 mm, thickness: 10 mm, material.tensile_strength: 20 kgf/mm2}
        expect: {status: pass, actual: 0.497359 kgf/mm2, max: 1.66667 kgf/mm2}
      - origin: recomputed
        note: Exactly on the limit.
        given: {shaft.torque: 62831.8530718 kgf.mm, sf1: 9.25, sf2: 1}
        expect: {status: pass, actual: 4.00000 kgf/mm2, max: 4.00000 kgf/mm2}
      - {origin: recomputed, given: {sf1: 0.99}, expect: {status: review}}
