kind: shaft

fields:
  safety_factor: {title: Safety factor, plausible: [1, 100]}
  notch_factor: {title: Fatigue notch factor, plausible: [1, 20], default: 1}

values:
  d: {title: Shaft diameter, from: diameter, unit: mm}
  q: {title: Bore ratio, formula: bore / d}
  n: {title: Shaft speed, from: drive.shaft_speed, unit: rpm}
  T:
    title: Torque
    clause: UNTAG 2.5.1
    note: The chapter's 5252 N/n gives lbf.ft, although it is labelled N.m.
    unit: N.m
    cases:
      - when: given(torque)
        value: torque
      - value: drive.power / (2 * pi * n)
  M:
    title: Bending moment
    clause: Inovtek eq. 1
    unit: N.m
    cases:
      - when: given(bending_moment) and given(transverse_force)
        value: max(bending_moment, transverse_force * overhang)
      - when: given(bending_moment)
        value: bending_moment
      - when: given(transverse_force) or given(overhang)
        value: transverse_force * overhang
      - value: 0
        assumed: no bending load is stated, so the shaft is taken to carry torque alone
  sigma:
    title: Bending stress
    clause: Inovtek eq. 2
    note: The paper's eq. 3 is the section modulus of a square bar. That of a round one is used.
    formula: 32 * M / (pi * d^3 * (1 - q^4))
    unit: MPa
  tau:
    title: Torsional stress
    clause: Inovtek eq. 4 to 6
    formula: 16 * T / (pi * d^3 * (1 - q^4))
    unit: MPa
  sigma_e:
    title: Combined stress
    clause: Inovtek eq. 7
    note: Twice the greatest shear stress.
    formula: sqrt(sigma^2 + 4 * tau^2)
    unit: MPa
  sigma_vm:
    title: Von Mises stress
    formula: sqrt(sigma^2 + 3 * tau^2)
    unit: MPa
  sigma_a:
    title: Allowable stress
    clause: UNTAG 2.5.1
    formula: material.yield_strength / safety_factor
    unit: MPa

  sigma_k:
    title: Combined stress at the notch
    formula: notch_factor * sigma_e
    unit: MPa
  sigma_w:
    title: Fatigue limit
    unit: MPa
    cases:
      - when: given(material.fatigue_limit)
        value: material.fatigue_limit
      - when: given(material.group) and material.group in ["cast_iron", "polymer"]
        review: the fatigue limit is estimated for steel only; state the material's fatigue_limit
      - value: 0.45 * material.tensile_strength
        assumed: the material has no fatigue limit, so 0.45 of its tensile strength is taken
        note: Sularso's factor Sf1 rests on the same ratio.

rules:
  shaft-yield:
    title: Combined stress against yield
    clause: Inovtek eq. 1 to 7; UNTAG 2.5.1
    evidence: secondary
    seen_in: [inovtek-2019, untag]
    require: sigma_e <= sigma_a
    show: [sigma, tau, sigma_vm]
    note: >-
      The greatest shear stress is held to half the yield strength, which is never less strict
      than von Mises. The safety factor is kept, although the chapter loses it in its last step.
      Of a stated bending moment and force times overhang the greater counts; they are not added.
    given: {diameter: 40 mm, torque: 300 N.m, material.yield_strength: 300 MPa, safety_factor: 2}
    examples:
      - origin: published
        source: inovtek-2019
        note: The paper's moment and limit. Its stresses are wrong; the next example has them right.
        given:
          {diameter: 10 mm, torque: 0.117 N.m, transverse_force: 20.16 N, overhang: 20 cm,
           material.yield_strength: 294.74 MPa, safety_factor: 1}
        expect: {status: pass, max: 294.74 MPa, values: {M: 4.03 N.m}}
      - origin: recomputed
        given:
          {diameter: 10 mm, torque: 0.117 N.m, transverse_force: 20.16 N, overhang: 20 cm,
           material.yield_strength: 294.74 MPa, safety_factor: 1}
        expect: {status: pass, actual: 41.0869 MPa, values: {sigma: 41.0696 MPa, tau: 0.595876 MPa}}
      - origin: recomputed
        note: Bending stated both ways.
        given: {bending_moment: 1 N.m, transverse_force: 2 kN, overhang: 200 mm}
        expect: {status: pass, actual: 79.5775 MPa, values: {M: 400.0 N.m}}
      - origin: recomputed
        note: Torque from the drive, and no bending.
        given: {torque: ~, drive.power: 40 kW, drive.speed: 700 rpm, drive.gear_ratio: 2}
        expect:
          {status: fail, actual: 173.693 MPa, max: 150.000 MPa,
           values: {T: 1091.35 N.m, M: 0.000 N.m}}
      - origin: recomputed
        given: {bore: 20 mm, bending_moment: 400 N.m}
        expect: {status: pass, actual: 84.8826 MPa, values: {sigma_vm: 80.9729 MPa}}
      - origin: recomputed
        note: On the limit.
        given: {bending_moment: 400 N.m, material.yield_strength: 159.154943092 MPa}
        expect: {status: pass}
      - origin: recomputed
        given: {transverse_force: 500 N}
        expect: {status: missing, missing: [shaft.overhang]}
      - origin: recomputed
        given: {overhang: 200 mm}
        expect: {status: missing, missing: [shaft.transverse_force]}

  shaft-fatigue:
    title: Combined stress against fatigue
    clause: Inovtek fig. 8
    evidence: secondary
    seen_in: [inovtek-2019]
    when: M > 0
    require: sigma_k <= sigma_w / safety_factor
    note: >-
      The paper reads an S-N chart and prints no formula. Here unlimited life is required, and the
      whole combined stress counts as reversing, steady torque included, which is the safe side.
    given:
      {diameter: 40 mm, torque: 300 N.m, bending_moment: 400 N.m, safety_factor: 2,
       material.tensile_strength: 600 MPa}
    examples:
      - origin: recomputed
        expect: {status: pass, actual: 79.5775 MPa, max: 135.000 MPa}
      - origin: recomputed
        given: {notch_factor: 2}
        expect: {status: fail, actual: 159.155 MPa}
      - origin: recomputed
        given: {material.fatigue_limit: 150 MPa}
        expect: {status: fail, max: 75.0000 MPa}
      - origin: recomputed
        note: On the limit.
        given: {material.fatigue_limit: 159.154943092 MPa}
        expect: {status: pass}
      - origin: recomputed
        note: Any bending brings the rule in.
        given: {material.group: carbon_steel, bending_moment: 0.0005 N.m}
        expect: {status: pass}
      - origin: recomputed
        given: {bending_moment: ~}
        expect: {status: not_applicable}
      - origin: recomputed
        given: {material.group: cast_iron}
        expect: {status: review}
      - origin: recomputed
        given: {material.group: polymer}
        expect: {status: review}
