kind: shaft

fields:
  sf1: {title: "Safety factor Sf1, for the material", plausible: [0.1, 100]}
  sf2: {title: "Safety factor Sf2, for keyways and shoulders", plausible: [0.1, 100]}
  kt: {title: Shock factor Kt on the torque, plausible: [0.1, 100]}
  cb: {title: "Bending allowance Cb, when no bending moment is given", plausible: [0.1, 100]}
  km: {title: Shock factor Km on a bending moment, plausible: [0.1, 100]}
  stress_concentration: {title: Stress concentration factor alpha, plausible: [0.1, 100]}

tables:
  standard_diameters:
    title: Standard shaft diameters
    clause: JIS B 0901
    keys: {unit: mm}
    rows: [4, 4.5, 5, 5.6, 6, 6.3, 7, 7.1, 8, 9, 10, 11, 11.2, 12, 12.5, 14, 15, 16, 17, 18, 19, 20,
           22, 22.4, 24, 25, 28, 30, 31.5, 32, 35, 35.5, 38, 40, 42, 45, 48, 50, 55, 56, 60, 63, 65,
           70, 71, 75, 80, 85, 90, 95, 100, 105, 110, 112, 120, 125, 130, 140, 150, 160, 170, 180,
           190, 200, 220, 224, 240, 250, 260, 280, 300, 315, 320, 340, 355, 360, 380, 400, 420, 440,
           450, 460, 480, 500, 530, 560, 600, 630]

values:
  # Torque
  Pd: {title: Design power, from: drive.Pd, unit: kW}
  n: {title: Shaft speed, from: drive.shaft_speed, unit: rpm}
  T:
    title: Torque
    unit: kgf.mm
    cases:
      - when: given(torque)
        value: torque
        note: A stated torque is used as it stands, without fc.
      - value: 9.74e5 * Pd / n
        empirical: true
  fs:
    title: Service factor
    cases:
      - when: given(torque) and not given(drive)
        value: 1
        assumed: the shaft states its torque and has no drive to give a service factor
      - when: drive.service_factor >= 1
        value: drive.service_factor
      - review: a service factor below 1 would put the design torque below the torque transmitted
  Td:
    title: "Design torque for keys, bolts, flanges and pins"
    formula: fs * T
    unit: kgf.mm

  # Bending
  M:
    title: Bending moment
    unit: kgf.mm
    cases:
      - when: given(bending_moment) and (given(transverse_force) or given(overhang))
        value: max(bending_moment, transverse_force * overhang)
        note: The moment is stated in two ways, so the greater is used.
      - when: given(bending_moment)
        value: bending_moment
      - when: given(transverse_force) or given(overhang)
        value: transverse_force * overhang
      - value: 0
        assumed: no bending moment or transverse force is stated
  in_bending:
    title: The shaft carries a bending moment
    # With half of the pair stated, the other half and Km are asked for at once, and Cb is not.
    formula: given(transverse_force) != given(overhang) or M > 0
  Te:
    title: Equivalent torque
    unit: kgf.mm
    cases:
      - when: not in_bending
        value: kt * cb * T
      - when: km >= 1
        value: sqrt((km * M)^2 + (kt * T)^2)
        clause: p. 18
      - review: a Km below 1 would count less than the stated bending moment

  # Strength
  sigma_B: {title: Tensile strength, from: material.tensile_strength, unit: kgf/mm2}
  tau_a:
    title: Allowable shear stress
    clause: p. 8
    formula: sigma_B / (sf1 * sf2)
    unit: kgf/mm2
  sf1_min:
    title: Sf1 for the material
    clause: p. 8
    cases:
      - when: given(material.form) and material.form == "forging"
        value: 5.6
        note: SF forgings.
      - value: 6.0
        note: S-C and other steel.
  sf2_min: {title: Least Sf2, clause: p. 8, formula: 1.3}
  sf2_max: {title: Top of the range of Sf2, clause: p. 8, formula: 3.0}
  kt_min: {title: Kt for a smooth load, formula: 1.0}
  kt_max: {title: Upper end of Kt for heavy shock, formula: 3.0}
  cb_min: {title: Cb when no bending is expected, formula: 1.0}
  cb_max: {title: Upper end of Cb when bending is expected, formula: 2.3}
  ds: {title: Shaft diameter, from: diameter, unit: mm}
  ds_min:
    title: Least shaft diameter
    formula: cbrt(5.1 / tau_a * Te)
    unit: mm

  # Stress concentration
  alpha: {title: Stress concentration factor, from: stress_concentration}
  tau:
    title: Shear stress with the load factors
    unit: kgf/mm2
    cases:
      - when: in_bending and given(cb)
        value: 5.1 * max(Te, kt * cb * T) / ds^3
      - value: 5.1 * Te / ds^3
  tau_max:
    title: Allowable shear stress at the notch
    unit: kgf/mm2
    cases:
      - when: alpha >= 1
        value: tau_a * sf2 / alpha
      - review: a stress concentration factor cannot be below 1

  # Stiffness and size
  G:
    title: Shear modulus of steel
    unit: kgf/mm2
    cases:
      - when: given(material) and given(material.group) and material.group in ["cast_iron", "polymer"]
        review: the shear modulus of this rule is that of steel
      - value: 8300
  theta:
    title: Twist of one metre of shaft
    formula: 584 * T * 1000 / (G * ds^4)
    empirical: true
    unit: deg/m
  ds_next:
    title: Standard diameter at or above this one
    formula: next_key(standard_diameters, ds)
    unit: mm

rules:
  shaft-sf1:
    title: Shaft safety factor Sf1
    clause: p. 8
    evidence: secondary
    seen_in: [shaft-text, safety-factor-text]
    require: sf1 >= sf1_min
    show: [sf1_min]
    note: >-
      5.6 is for SF forgings, and 6.0 for S-C and other steel. A material not stated to be a
      forging takes 6.0, the stricter of the two.
    given: {material: S35C}
    examples:
      - {origin: recomputed, given: {sf1: 6}, expect: {status: pass, min: 6.0000}}
      - {origin: recomputed, given: {sf1: 5.6}, expect: {status: fail}}
      - {origin: recomputed, given: {sf1: 5.6, material.form: rolled}, expect: {status: fail}}
      - {origin: recomputed, given: {sf1: 5.6, material: SF390A}, expect: {status: pass, min: 5.6000}}
      - origin: recomputed
        note: A material known only by its strength.
        given: {sf1: 6, material: ~, material.tensile_strength: 500 MPa}
        expect: {status: pass, min: 6.0000}

  shaft-sf2:
    title: Shaft safety factor Sf2
    clause: p. 8
    evidence: secondary
    seen_in: [susilowati-2014, safety-factor-text]
    require: sf2 >= sf2_min
    show: [sf2_min, sf2_max]
    note: A factor above the range only adds margin, so it passes.
    examples:
      - origin: published
        source: susilowati-2014
        given: {sf2: 1.5}
        expect: {status: pass, min: 1.3, values: {sf2_max: 3.0}}
      - {origin: recomputed, given: {sf2: 1.3}, expect: {status: pass}}
      - {origin: recomputed, given: {sf2: 1.29}, expect: {status: fail}}
      - {origin: recomputed, given: {sf2: 3.5}, expect: {status: pass}}

  shaft-kt:
    title: Shock factor Kt
    clause: p. 8
    clause_confirmed: false
    evidence: secondary
    seen_in: [flange-design]
    require: kt >= kt_min
    show: [kt_min, kt_max]
    note: >-
      Kt is 1.0 for a smooth load, 1.0 to 1.5 for slight shock and 1.5 to 3.0 for heavy shock. A
      design does not state its class of shock, so only 1.0 is enforced.
    examples:
      - {origin: recomputed, given: {kt: 1}, expect: {status: pass, min: 1.0000, values: {kt_max: 3.0000}}}
      - {origin: recomputed, given: {kt: 0.99}, expect: {status: fail}}
      - {origin: recomputed, given: {kt: 3.5}, expect: {status: pass}}

  shaft-cb:
    title: Bending allowance Cb
    clause: p. 8
    clause_confirmed: false
    evidence: secondary
    seen_in: [flange-design]
    when: not in_bending
    require: cb >= cb_min
    show: [cb_min, cb_max]
    note: >-
      Cb is 1.0 when no bending is expected and 1.2 to 2.3 when some is. A design does not state
      which holds, so only 1.0 is enforced. With a bending moment, Km takes the place of Cb.
    examples:
      - {origin: recomputed, given: {cb: 1}, expect: {status: pass, min: 1.0000, values: {cb_max: 2.3000}}}
      - {origin: recomputed, given: {cb: 0.99}, expect: {status: fail}}
      - {origin: recomputed, given: {cb: 2.5, bending_moment: 0 N.m}, expect: {status: pass}}
      - {origin: recomputed, given: {bending_moment: 0.001 N.m}, expect: {status: not_applicable}}
      - {origin: recomputed, given: {transverse_force: 100 N}, expect: {status: not_applicable}}

  shaft-diameter:
    title: Least shaft diameter
    clause: pp. 8, 18
    clause_confirmed: false
    evidence: secondary
    seen_in: [shaft-text, clutch-design]
    topic: shaft-diameter
    valid_if: &solid
      - {check: bore == 0, otherwise: the formula is for solid shafts}
    require: ds >= ds_min
    note: >-
      The formula for torsion alone is thought to be on p. 8, which no source showed; the one with
      a bending moment is on p. 18. A moment of zero counts as none. The service factor does not
      apply to the shaft itself.
    given: {diameter: 40 mm, torque: 20000 kgf.mm, material.tensile_strength: 61.2 kgf/mm2, sf1: 6, sf2: 2, kt: 1.5}
    examples:
      - origin: recomputed
        note: Exactly on the limit.
        given: {diameter: 20 mm, torque: 4000 kgf.mm, kt: 1.25, cb: 1.6}
        expect: {status: pass, min: 20.0000 mm, values: {tau_a: 5.10000 kgf/mm2, M: 0 kgf.mm}}
      - origin: recomputed
        note: Rounding the result down to 31 mm does not pass.
        given: {diameter: 31 mm, torque: 14043.3755 kgf.mm, material.tensile_strength: 57.6 kgf/mm2, kt: 2, cb: 1}
        expect: {status: fail, min: 31.0177 mm}
      - origin: recomputed
        note: Torque from a geared drive. Its service factor is left out.
        given: {torque: ~, drive.power: 10 kW, drive.speed: 1450 rpm, drive.gear_ratio: 2.5, drive.fc: 1.2,
                drive.service_factor: 2, material.tensile_strength: 58 kgf/mm2, cb: 2}
        expect: {status: pass, min: 39.9563 mm, values: {Pd: 12.0000 kW, T: 20151.7 kgf.mm}}
      - origin: recomputed
        note: A stated torque gets no fc, and a moment of zero needs no Km.
        given: {drive.fc: 2, bending_moment: 0 N.m, cb: 2}
        expect: {status: pass, min: 39.1487 mm}
      - origin: recomputed
        given: {bending_moment: 20000 kgf.mm, km: 2}
        expect: {status: pass, min: 36.8403 mm}
      - origin: recomputed
        given: {transverse_force: 100 kgf, overhang: 200 mm, km: 1}
        expect: {status: pass, min: 33.0362 mm}
      - origin: recomputed
        note: Of two stated moments the greater counts.
        given: {bending_moment: 20000 kgf.mm, transverse_force: 100 kgf, overhang: 300 mm, km: 2}
        expect: {status: fail, min: 40.6321 mm}
      - origin: recomputed
        given: {transverse_force: 100 kgf}
        expect: {status: missing, missing: [shaft.overhang, shaft.km]}
      - {origin: recomputed, given: {}, expect: {status: missing, missing: [shaft.cb]}}
      - {origin: recomputed, given: {bending_moment: 20000 kgf.mm, km: 0.99}, expect: {status: review}}
      - {origin: recomputed, given: {cb: 1, bore: 5 mm}, expect: {status: review}}

  shaft-stress-concentration:
    title: Shear stress at a keyway or shoulder
    clause: "page ?"
    clause_confirmed: false
    evidence: secondary
    seen_in: [concentration-text]
    when: given(stress_concentration)
    valid_if: *solid
    require: tau <= tau_max
    note: >-
      The source covers torsion alone, with Cb Kt T. Leaving a known bending moment out would be
      unsafe, so the equivalent torque of p. 18 is used then, or Cb Kt T if Cb is stated and that
      is greater. This extension is not the book's.
    given: {diameter: 40 mm, torque: 20000 kgf.mm, material.tensile_strength: 61.2 kgf/mm2, sf1: 6, sf2: 2, kt: 1.5,
            stress_concentration: 2.5}
    examples:
      - origin: recomputed
        given: {cb: 2}
        expect: {status: fail, actual: 4.78125 kgf/mm2, max: 4.08000 kgf/mm2}
      - origin: recomputed
        note: Exactly on the limit, with the least possible factor.
        given: {diameter: 20 mm, torque: 16000 kgf.mm, kt: 1, cb: 1, stress_concentration: 1}
        expect: {status: pass, actual: 10.2000 kgf/mm2, max: 10.2000 kgf/mm2}
      - origin: recomputed
        given: {bending_moment: 20000 kgf.mm, km: 2}
        expect: {status: pass, actual: 3.98438 kgf/mm2}
      - origin: recomputed
        note: The bending moment outweighs Cb.
        given: {bending_moment: 20000 kgf.mm, km: 2, cb: 1.5, stress_concentration: 3}
        expect: {status: fail, actual: 3.98438 kgf/mm2, max: 3.40000 kgf/mm2}
      - origin: recomputed
        note: Cb outweighs the bending moment.
        given: {bending_moment: 20000 kgf.mm, km: 2, cb: 2}
        expect: {status: fail, actual: 4.78125 kgf/mm2}
      - {origin: recomputed, given: {stress_concentration: ~}, expect: {status: not_applicable}}
      - {origin: recomputed, given: {cb: 1, stress_concentration: 0.99}, expect: {status: review}}
      - {origin: recomputed, given: {cb: 1, bore: 5 mm}, expect: {status: review}}

  shaft-twist:
    title: Angle of twist
    clause: "page ?"
    clause_confirmed: false
    evidence: unverified
    level: advice
    valid_if: *solid
    require: theta <= 0.25 deg/m
    note: No source was seen for the formula, the modulus or the limit.
    given: {diameter: 50 mm, torque: 20000 kgf.mm}
    examples:
      - {origin: recomputed, given: {}, expect: {status: pass, actual: 0.225157 deg/m, max: 0.25000 deg/m}}
      - {origin: recomputed, given: {diameter: 45 mm, material: S35C}, expect: {status: fail, actual: 0.343174 deg/m}}
      - {origin: recomputed, given: {torque: 22206.7636986 kgf.mm}, expect: {status: pass, actual: 0.250000 deg/m}}
      - {origin: recomputed, given: {material.group: cast_iron}, expect: {status: review}}
      - {origin: recomputed, given: {material: TPU}, expect: {status: review}}
      - {origin: recomputed, given: {bore: 5 mm}, expect: {status: review}}

  standard-diameter:
    title: Standard shaft diameter
    clause: p. 9
    clause_confirmed: false
    evidence: secondary
    seen_in: [jis-b0901]
    level: advice
    valid_if:
      - {check: 4 mm <= diameter <= 630 mm, otherwise: the list runs from 4 to 630 mm}
    require: diameter in standard_diameters
    show: [ds_next]
    note: >-
      The sizes are those of JIS B 0901. The ones from 7 to 9 mm and from 190 to 380 mm are
      unverified: no source was seen for them.
    examples:
      - {origin: recomputed, given: {diameter: 4 mm}, expect: {status: pass}}
      - {origin: recomputed, given: {diameter: 31.5 mm}, expect: {status: pass, values: {ds_next: 31.500 mm}}}
      - {origin: recomputed, given: {diameter: 46 mm}, expect: {status: fail, values: {ds_next: 48.000 mm}}}
      - {origin: recomputed, given: {diameter: 630 mm}, expect: {status: pass}}
      - {origin: recomputed, given: {diameter: 3.9 mm}, expect: {status: review}}
      - {origin: recomputed, given: {diameter: 631 mm}, expect: {status: review}}
