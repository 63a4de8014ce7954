kind: sleeve_coupling

values:
  d: {title: Shaft diameter, from: shaft.diameter, unit: mm}
  D: {title: Outside diameter of the sleeve, from: outer_diameter, unit: mm}
  T: {title: Torque, from: shaft.T, unit: N.m}
  D_min: {title: Usual outside diameter, clause: UNTAG 2.4, formula: 2 * d + 13 mm, unit: mm}
  L_min: {title: Usual length, clause: UNTAG 2.4, formula: 3.5 * d, unit: mm}

  tau:
    title: Torsional stress in the sleeve
    clause: UNTAG 2.4.1
    formula: 16 * T * D / (pi * (D^4 - d^4))
    unit: MPa
  Ssy:
    title: Shear strength of the sleeve
    unit: MPa
    cases:
      - when: >-
          not given(material.yield_strength)
          and given(material.group) and material.group == "cast_iron"
        value: material.tensile_strength / 2
        note: Grey iron has no yield point, so its tensile strength stands in.
      - value: material.yield_strength / 2

  bolted:
    title: A bolt is described
    formula: given(bolt_diameter) or given(bolt_material) or given(bolt_depth)
  db: {title: Bolt diameter, from: bolt_diameter, unit: mm}
  p: {title: Force on the bolt, clause: UNTAG 2.4.2, formula: 2 * T / d, unit: N}
  Ssy_b: {title: Shear strength of the bolt, formula: bolt_material.yield_strength / 2, unit: MPa}
  db_min:
    title: Least bolt diameter
    clause: UNTAG 2.4.2
    formula: sqrt(4 * p * safety_factor / (pi * Ssy_b))
    unit: mm

  t: {title: Wall of the sleeve, formula: (D - d) / 2, unit: mm}
  sigma_c:
    title: Crushing stress in the sleeve
    clause: UNTAG 2.4.3
    formula: p / (t * pi * db / 2)
    unit: MPa
  sigma_cs:
    title: Crushing stress in the shaft
    clause: UNTAG 2.5.2
    formula: p / (bolt_depth * db / 4)
    unit: MPa
  Ssy_s: {title: Shear strength of the shaft, formula: shaft.material.yield_strength / 2, unit: MPa}

rules:
  sleeve-diameter:
    title: Outside diameter of the sleeve
    clause: UNTAG 2.4
    evidence: secondary
    seen_in: [untag]
    level: advice
    require: D >= D_min
    note: The chapter gives a customary proportion, which is read here as a minimum.
    given: {shaft.diameter: 55 mm}
    examples:
      - origin: recomputed
        given: {outer_diameter: 123 mm}
        expect: {status: pass, min: 123.000 mm}
      - origin: recomputed
        given: {outer_diameter: 122.9 mm}
        expect: {status: fail}

  sleeve-length:
    title: Length of the sleeve
    clause: UNTAG 2.4
    evidence: secondary
    seen_in: [untag]
    level: advice
    require: length >= L_min
    note: The chapter gives a customary proportion, which is read here as a minimum.
    given: {shaft.diameter: 55 mm}
    examples:
      - origin: recomputed
        given: {length: 192.5 mm}
        expect: {status: pass, min: 192.500 mm}
      - origin: recomputed
        given: {length: 192.4 mm}
        expect: {status: fail}

  sleeve-torsion:
    title: Torsional stress in the sleeve
    clause: UNTAG 2.4.1
    evidence: secondary
    seen_in: [untag]
    require: tau <= Ssy / safety_factor
    note: >-
      Shear strength is half the yield strength. Cast iron uses half its tensile strength, unless
      it has a yield strength, which is lower. A material of no stated group is not taken for cast
      iron.
    given: {shaft.diameter: 40 mm, shaft.torque: 500 N.m, outer_diameter: 50 mm, safety_factor: 4}
    examples:
      - origin: recomputed
        given:
          {shaft.diameter: 55 mm, shaft.torque: ~, shaft.drive.power: 40 kW,
           shaft.drive.speed: 350 rpm, outer_diameter: 125 mm, material: FC200, safety_factor: 6}
        expect: {status: pass, actual: 2.95661 MPa, max: 16.6667 MPa}
      - origin: recomputed
        given: {material.yield_strength: 240 MPa}
        expect: {status: fail, actual: 34.5051 MPa, max: 30.0000 MPa}
      - origin: recomputed
        note: On the limit.
        given: {material.yield_strength: 276.041093710 MPa}
        expect: {status: pass}
      - origin: recomputed
        given:
          {material.group: cast_iron, material.tensile_strength: 400 MPa,
           material.yield_strength: 250 MPa}
        expect: {status: fail, max: 31.2500 MPa}
      - origin: recomputed
        given: {material.tensile_strength: 400 MPa}
        expect: {status: missing, missing: [sleeve_coupling.material.yield_strength]}

  sleeve-bolt-shear:
    title: Bolt of the sleeve in shear
    clause: UNTAG 2.4.2
    evidence: secondary
    seen_in: [untag]
    when: bolted
    require: db >= db_min
    show: [p]
    note: One section of one bolt carries the whole torque. For a threaded section give the core.
    given: {shaft.diameter: 40 mm, shaft.torque: 100 N.m, safety_factor: 2}
    examples:
      - origin: recomputed
        given: {bolt_diameter: 8 mm, bolt_material.yield_strength: 320 MPa}
        expect: {status: fail, min: 8.92062 mm, values: {p: 5000.00 N}}
      - origin: recomputed
        note: On the limit.
        given: {bolt_diameter: 8.92062058076 mm, bolt_material.yield_strength: 320 MPa}
        expect: {status: pass}
      - origin: recomputed
        given: {bolt_depth: 10 mm}
        expect:
          {status: missing, missing: [sleeve_coupling.bolt_diameter, sleeve_coupling.bolt_material]}
      - origin: recomputed
        expect: {status: not_applicable}

  sleeve-crushing:
    title: Crushing of the sleeve by the bolt
    clause: UNTAG 2.4.3
    evidence: secondary
    seen_in: [untag]
    when: bolted
    require: sigma_c <= Ssy
    note: >-
      The chapter applies no safety factor here. Its limit Ssyp is read as the shear strength,
      the lower of the two possible meanings. Cast iron is treated as it is for torsion.
    given:
      {shaft.diameter: 40 mm, shaft.torque: 100 N.m, outer_diameter: 60 mm, bolt_diameter: 10 mm,
       material.yield_strength: 240 MPa}
    examples:
      - origin: recomputed
        expect: {status: pass, actual: 31.8310 MPa, max: 120.000 MPa}
      - origin: recomputed
        given: {outer_diameter: 45 mm}
        expect: {status: fail, actual: 127.324 MPa}
      - origin: recomputed
        note: On the limit.
        given: {material.yield_strength: 63.6619772368 MPa}
        expect: {status: pass}
      - origin: recomputed
        given: {material: FC200, material.yield_strength: ~}
        expect: {status: pass, max: 100.000 MPa}
      - origin: recomputed
        given: {bolt_diameter: ~}
        expect: {status: not_applicable}

  shaft-crushing:
    title: Crushing of the shaft by the bolt
    clause: UNTAG 2.5.2
    evidence: secondary
    seen_in: [untag]
    when: bolted
    valid_if:
      - check: shaft.bore == 0 or bolt_depth <= (d - shaft.bore) / 2
        otherwise: the bolt reaches into the bore of the shaft, so not all of its depth bears
    require: sigma_cs <= Ssy_s
    note: >-
      The chapter applies no safety factor here. Its limit Ssyp is read as the shear strength,
      the lower of the two possible meanings.
    given:
      {shaft.diameter: 40 mm, shaft.torque: 100 N.m, shaft.material.yield_strength: 400 MPa,
       bolt_diameter: 10 mm, bolt_depth: 10 mm}
    examples:
      - origin: recomputed
        expect: {status: pass, actual: 200.000 MPa, max: 200.000 MPa}
      - origin: recomputed
        given: {bolt_depth: 8 mm}
        expect: {status: fail, actual: 250.000 MPa}
      - origin: recomputed
        given: {bolt_depth: 25 mm}
        expect: {status: pass, actual: 80.0000 MPa}
      - origin: recomputed
        note: The bolt just stays within the wall.
        given: {shaft.bore: 20 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {shaft.bore: 20.1 mm}
        expect: {status: review}
      - origin: recomputed
        given: {bolt_diameter: ~, bolt_depth: ~}
        expect: {status: not_applicable}
