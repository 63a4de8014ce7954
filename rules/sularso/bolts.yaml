kind: bolts

fields:
  sf1: {title: Safety factor Sf1, plausible: [0.1, 100]}
  sf2: {title: Safety factor Sf2, plausible: [0.1, 100]}
  effective_fraction: {title: Share of the bolts that carry the torque, plausible: [0.01, 1], default: 0.5}

values:
  Td: {title: Design torque, from: shaft.Td, unit: kgf.mm}
  db: {title: Bolt diameter, from: diameter, unit: mm}
  z: {title: Number of bolts, from: count}
  D: {title: Pitch circle diameter, from: pitch_circle, unit: mm}
  F:
    title: Force on each effective bolt
    formula: 2 * Td / (D * effective_fraction * z)
    unit: kgf
  tau:
    title: Shear stress in a bolt
    formula: 8 * Td / (pi * db^2 * effective_fraction * z * D)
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
  bolt-shear:
    title: Shear stress in the coupling bolts
    clause: "page ?"
    clause_confirmed: false
    evidence: secondary
    seen_in: [susilowati-2014, flange-design]
    require: tau <= tau_a
    show: [F]
    note: >-
      Bolts do not share a load evenly, so half of them count unless effective_fraction says
      otherwise. Susilowati counts them all.
    given: {shaft.torque: 4675200 kgf.mm, count: 16, diameter: 25 mm, pitch_circle: 780 mm, material: JIS B 1051,
            sf1: 6, sf2: 2}
    examples:
      - origin: published
        source: susilowati-2014
        given: {effective_fraction: 1}
        expect: {status: pass, max: 2.83 kgf/mm2}
      - origin: recomputed
        given: {effective_fraction: 1}
        expect: {status: pass, actual: 1.52632 kgf/mm2, values: {F: 749.231 kgf}}
      - origin: recomputed
        given: {}
        expect: {status: fail, actual: 3.05264 kgf/mm2, max: 2.83333 kgf/mm2, values: {F: 1498.46 kgf}}
      - origin: recomputed
        note: Exactly on the limit.
        given: {shaft.torque: 31415.9265359 kgf.mm, count: 4, diameter: 10 mm, pitch_circle: 100 mm, sf1: 8.5, sf2: 1}
        expect: {status: pass, actual: 4.00000 kgf/mm2, max: 4.00000 kgf/mm2}
      - {origin: recomputed, given: {sf2: 0.99}, expect: {status: review}}
