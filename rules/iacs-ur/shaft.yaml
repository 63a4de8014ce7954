kind: shaft

values:
  P: {title: Rated power, from: drive.power, unit: kW}
  n: {title: Rated shaft speed, from: drive.shaft_speed, unit: rpm}
  da: {title: Actual diameter, from: diameter, unit: mm}
  Rm:
    title: Tensile strength of the shaft
    unit: MPa
    cases:
      - when: material.group not in ["carbon_steel", "alloy_steel", "stainless_steel"]
        review: the shaft is not of steel, and the rules are written for steel
      - value: material.tensile_strength
  T:
    title: Tensile strength counted in the formula
    unit: MPa
    cases:
      - when: role in ["propeller", "stern_tube"]
        value: min(Rm, 600 MPa)
      - when: material.group == "alloy_steel"
        value: min(Rm, 800 MPa)
      - value: min(Rm, 760 MPa)
  F0:
    title: Factor for the type of plant
    cases:
      - when: drive.plant in ["turbine", "electric", "diesel_slip_coupling"]
        value: 95
      - value: 100
  F:
    title: Factor for this shaft's place in the plant
    cases:
      - when: role in ["propeller", "stern_tube"]
        value: 100
      - value: F0
  k:
    title: Factor for the shaft's design feature
    cases:
      - when: role == "intermediate" and given(hole_diameter) and feature != "radial_hole"
        review: a hole is stated, but the section's feature is not radial_hole
      - when: role == "intermediate" and feature in ["plain", "shrink_fit"]
        value: 1.00
      - when: role == "intermediate" and feature in ["keyway", "keyway_cylindrical", "radial_hole"]
        value: 1.10
      - when: role == "intermediate" and feature == "slot"
        value: 1.20
      - when: >-
          role == "thrust" and (not given(feature)
          or feature in ["plain", "shrink_fit", "keyway", "keyway_cylindrical", "radial_hole"])
        value: 1.10
      - when: role in ["propeller", "stern_tube"] and not protected
        review: the factors hold only for a shaft that is protected from sea water
      - when: role == "propeller" and feature in ["keyless", "flanged"]
        value: 1.22
      - when: role == "propeller" and feature == "keyed"
        value: 1.26
      - when: role == "propeller" and feature == "forward"
        value: 1.15
      - when: >-
          role == "stern_tube" and (not given(feature) or feature in ["plain", "shrink_fit",
          "keyway", "keyway_cylindrical", "radial_hole", "forward"])
        value: 1.15
      - review: no factor k covers this feature on a shaft of this role
  q:
    title: Bore ratio counted in the formula
    cases:
      - when: bore == 0 or bore <= 0.4 * da
        value: 0
      - value: bore / da
  d:
    title: Rule diameter
    formula: F * k * cbrt(P / n * 560 / (T + 160) / (1 - q^4))
    empirical: true
    unit: mm

  # For flanges and bolts
  d0:
    title: Rule diameter of a solid intermediate shaft with k = 1
    formula: F0 * cbrt(P / n * 560 / (T + 160))
    empirical: true
    unit: mm

rules:
  material-strength:
    title: Tensile strength of the shaft
    clause: M68.3
    clause_confirmed: false
    evidence: secondary
    seen_in: [kr-2025]
    topic: material-strength
    when: role != "machine"
    require: Rm >= 400 MPa
    note: >-
      The source asks for 500 MPa where vibratory stress comes near the limit for a barred range.
      It does not say how near, and that is not checked.
    given: {role: intermediate, material.group: carbon_steel}
    examples:
      - origin: recomputed
        given: {material.tensile_strength: 400 MPa}
        expect: {status: pass, min: 400.0 MPa}
      - origin: recomputed
        given: {material.tensile_strength: 399 MPa}
        expect: {status: fail, min: 400.0 MPa}
      - origin: recomputed
        given: {material.group: cast_iron, material.tensile_strength: 450 MPa}
        expect: {status: review}
      - origin: recomputed
        given: {material.group: polymer, material.tensile_strength: 50 MPa}
        expect: {status: review}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}

  shaft-diameter:
    title: Minimum shaft diameter
    clause: M68.4
    clause_confirmed: false
    evidence: secondary
    seen_in: [kr-2025]
    topic: shaft-diameter
    when: role != "machine"
    require: da >= d
    note: >-
      No losses are taken off the power. Stainless steel gets the lower cap, 760 MPa. Splines have
      no factor and go to review, as does a thrust or stern tube shaft with a feature more severe
      than its own factor.
    given:
      {role: intermediate, feature: plain, diameter: 150 mm, drive.power: 1000 kW,
       drive.speed: 400 rpm, drive.plant: diesel, material.group: carbon_steel,
       material.tensile_strength: 500 MPa}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {diameter: 128.487644271 mm}
        expect: {status: pass, min: 128.488 mm}
      - {origin: recomputed, given: {hole_diameter: 20 mm}, expect: {status: review}}
      - {origin: recomputed, given: {feature: shrink_fit}, expect: {status: pass, min: 128.488 mm}}
      - origin: recomputed
        given: {feature: keyway, diameter: 140 mm}
        expect: {status: fail, min: 141.336 mm}
      - origin: recomputed
        given: {feature: keyway_cylindrical}
        expect: {status: pass, min: 141.336 mm}
      - {origin: recomputed, given: {feature: radial_hole}, expect: {status: pass, min: 141.336 mm}}
      - {origin: recomputed, given: {feature: splines}, expect: {status: review}}
      - {origin: recomputed, given: {feature: slot}, expect: {status: fail, min: 154.185 mm}}
      - {origin: recomputed, given: {feature: keyed}, expect: {status: review}}
      - origin: recomputed
        given: {drive.speed: 1800 rpm, drive.gear_ratio: 4.5}
        expect: {status: pass, min: 128.488 mm}
      - {origin: recomputed, given: {drive.plant: turbine}, expect: {status: pass, min: 122.063 mm}}
      - origin: recomputed
        given: {drive.plant: electric}
        expect: {status: pass, min: 122.063 mm}
      - origin: recomputed
        given: {drive.plant: diesel_slip_coupling}
        expect: {status: pass, min: 122.063 mm}
      - origin: recomputed
        note: A bore of exactly 0.4 of the diameter is not counted.
        given: {bore: 60 mm}
        expect: {status: pass, min: 128.488 mm}
      - {origin: recomputed, given: {bore: 61 mm}, expect: {status: pass, min: 129.681 mm}}
      - {origin: recomputed, given: {bore: 120 mm}, expect: {status: fail, min: 153.160 mm}}
      - origin: recomputed
        given: {material.tensile_strength: 900 MPa}
        expect: {status: pass, min: 115.022 mm}
      - origin: recomputed
        given: {material.group: stainless_steel, material.tensile_strength: 900 MPa}
        expect: {status: pass, min: 115.022 mm}
      - origin: recomputed
        given: {material.group: alloy_steel, material.tensile_strength: 900 MPa}
        expect: {status: pass, min: 113.402 mm}
      - {origin: recomputed, given: {material.group: cast_iron}, expect: {status: review}}
      - origin: recomputed
        given: {feature: ~, drive.power: ~}
        expect: {status: missing, missing: [shaft.feature, drive.power]}
      - origin: recomputed
        note: A solid shaft has its limit before it has a size.
        given: {diameter: ~}
        expect: {status: missing, min: 128.488 mm}
      - origin: recomputed
        given: {role: thrust, feature: ~}
        expect: {status: pass, min: 141.336 mm}
      - {origin: recomputed, given: {role: thrust}, expect: {status: pass, min: 141.336 mm}}
      - origin: recomputed
        given: {role: thrust, feature: shrink_fit}
        expect: {status: pass, min: 141.336 mm}
      - origin: recomputed
        given: {role: thrust, feature: keyway}
        expect: {status: pass, min: 141.336 mm}
      - origin: recomputed
        given: {role: thrust, feature: keyway_cylindrical}
        expect: {status: pass, min: 141.336 mm}
      - origin: recomputed
        given: {role: thrust, feature: radial_hole}
        expect: {status: pass, min: 141.336 mm}
      - {origin: recomputed, given: {role: thrust, feature: splines}, expect: {status: review}}
      - origin: recomputed
        given: {role: thrust, drive.plant: electric}
        expect: {status: pass, min: 134.270 mm}
      - origin: recomputed
        given:
          {role: propeller, protected: yes, feature: keyed, drive.plant: ~,
           material.tensile_strength: 700 MPa}
        expect: {status: fail, min: 154.457 mm}
      - origin: recomputed
        given: {role: propeller, protected: yes, feature: keyless}
        expect: {status: fail, min: 156.755 mm}
      - origin: recomputed
        given: {role: propeller, protected: yes, feature: flanged}
        expect: {status: fail, min: 156.755 mm}
      - origin: recomputed
        given: {role: propeller, protected: yes, feature: forward}
        expect: {status: pass, min: 147.761 mm}
      - {origin: recomputed, given: {role: propeller, protected: yes}, expect: {status: review}}
      - origin: recomputed
        given: {role: propeller, protected: no, feature: keyed}
        expect: {status: review}
      - origin: recomputed
        given: {role: propeller, feature: keyed}
        expect: {status: missing, missing: [shaft.protected]}
      - origin: recomputed
        given:
          {role: stern_tube, protected: yes, drive.plant: turbine,
           material.tensile_strength: 700 MPa}
        expect: {status: pass, min: 140.973 mm}
      - {origin: recomputed, given: {role: stern_tube, protected: no}, expect: {status: review}}
      - origin: recomputed
        given: {role: stern_tube, protected: yes, feature: ~}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, protected: yes, feature: shrink_fit}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, protected: yes, feature: keyway}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, protected: yes, feature: keyway_cylindrical}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, protected: yes, feature: radial_hole}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, protected: yes, feature: splines}
        expect: {status: review}
      - origin: recomputed
        given: {role: stern_tube, protected: yes, feature: forward}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, protected: yes, feature: slot}
        expect: {status: review}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}
