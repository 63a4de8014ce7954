kind: shaft

values:
  H: {title: Rated power, from: drive.power, unit: kW}
  N0: {title: Rated shaft speed, from: drive.shaft_speed, unit: rpm}
  da: {title: Actual diameter, from: diameter, unit: mm}
  Rm:
    title: Tensile strength of the shaft
    unit: MPa
    cases:
      - when: material.group not in ["carbon_steel", "alloy_steel", "stainless_steel"]
        review: the shaft is not of steel, and the rules are written for steel
      - value: material.tensile_strength
  Ts:
    title: Tensile strength counted in the formula
    unit: MPa
    cases:
      - when: role in ["propeller", "stern_tube"]
        value: min(Rm, 600 MPa)
      - when: material.group == "alloy_steel"
        value: min(Rm, 800 MPa)
      - value: min(Rm, 760 MPa)
  K:
    title: Factor for a hollow shaft
    cases:
      - when: bore == 0 or bore <= 0.4 * da
        value: 1
      - value: 1 / (1 - (bore / da)^4)

  # Intermediate and thrust shafts
  F1:
    title: Factor for the type of plant
    cases:
      - when: drive.plant in ["turbine", "electric", "diesel_slip_coupling"]
        value: 95
      - value: 100
  k1:
    title: Factor for an intermediate or thrust shaft
    cases:
      - when: role == "intermediate" and given(hole_diameter) and feature != "radial_hole"
        review: a hole is stated, but the section's feature is not radial_hole
      - when: role == "intermediate" and feature in ["plain", "shrink_fit"]
        value: 1.00
      - when: role == "intermediate" and feature in ["keyway", "keyway_cylindrical", "radial_hole"]
        value: 1.10
      - when: role == "intermediate" and feature == "splines"
        value: 1.15
      - when: role == "intermediate" and feature == "slot"
        value: 1.20
      - when: >-
          role == "thrust" and (not given(feature)
          or feature in ["plain", "shrink_fit", "keyway", "keyway_cylindrical", "radial_hole"])
        value: 1.10
      - review: no factor k1 covers this feature on a shaft of this role
  d0:
    title: Required diameter of an intermediate or thrust shaft
    formula: F1 * k1 * cbrt(H / N0 * 560 / (Ts + 160) * K)
    empirical: true
    unit: mm

  # Propeller and stern tube shafts
  k2:
    title: Factor for a propeller or stern tube shaft
    cases:
      - when: not protected
        review: the factors hold only for a shaft that is protected from sea water
      - when: role == "propeller" and feature in ["keyless", "flanged"]
        value: 1.22
      - when: role == "propeller" and feature == "keyed"
        value: 1.26
      - when: role == "propeller" and feature == "forward"
        value: 1.15
      - when: >-
          role == "stern_tube" and (not given(feature) or feature in ["plain", "shrink_fit",
          "keyway", "keyway_cylindrical", "radial_hole", "splines", "forward"])
        value: 1.15
      - review: no factor k2 covers this feature on a shaft of this role
  ds:
    title: Required diameter of a propeller or stern tube shaft
    formula: 100 * k2 * cbrt(H / N0 * 560 / (Ts + 160) * K)
    empirical: true
    unit: mm

  # For the parts on a shaft
  d:
    title: Required diameter of this shaft
    unit: mm
    cases:
      - when: role in ["propeller", "stern_tube"]
        value: ds
      - value: d0
  d0_plain:
    title: Required diameter of a solid intermediate shaft with k1 = 1
    formula: F1 * cbrt(H / N0 * 560 / (Ts + 160))
    empirical: true
    unit: mm

rules:
  material-strength:
    title: Tensile strength of the shaft
    clause: 6.2.1
    clause_confirmed: false
    evidence: secondary
    seen_in: [kr-2025, japan-rules]
    topic: material-strength
    when: role != "machine"
    require: Rm >= 400 MPa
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

  intermediate-shaft-diameter:
    title: Minimum diameter of an intermediate shaft
    clause: 6.2.2
    clause_confirmed: false
    evidence: secondary
    seen_in: [kr-2025, japan-rules]
    topic: shaft-diameter
    when: role == "intermediate"
    require: da >= d0
    note: No losses are taken off the power. Stainless steel gets the lower cap, 760 MPa.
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
      - {origin: recomputed, given: {feature: splines}, expect: {status: pass, min: 147.761 mm}}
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
      - {origin: recomputed, given: {role: propeller}, expect: {status: not_applicable}}

  thrust-shaft-diameter:
    title: Minimum diameter of a thrust shaft
    clause: 6.2.3
    clause_confirmed: false
    evidence: secondary
    seen_in: [kr-2025, japan-rules]
    topic: shaft-diameter
    when: role == "thrust"
    require: da >= d0
    note: A feature that is more severe than the thrust shaft's own factor goes to review.
    given:
      {role: thrust, diameter: 150 mm, drive.power: 1000 kW, drive.speed: 400 rpm,
       drive.plant: diesel, material.group: carbon_steel, material.tensile_strength: 500 MPa}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {diameter: 141.336408699 mm}
        expect: {status: pass, min: 141.336 mm}
      - {origin: recomputed, given: {diameter: 140 mm}, expect: {status: fail, min: 141.336 mm}}
      - origin: recomputed
        given: {drive.plant: electric}
        expect: {status: pass, min: 134.270 mm}
      - {origin: recomputed, given: {feature: plain}, expect: {status: pass, min: 141.336 mm}}
      - {origin: recomputed, given: {feature: shrink_fit}, expect: {status: pass, min: 141.336 mm}}
      - {origin: recomputed, given: {feature: keyway}, expect: {status: pass, min: 141.336 mm}}
      - origin: recomputed
        given: {feature: keyway_cylindrical}
        expect: {status: pass, min: 141.336 mm}
      - {origin: recomputed, given: {feature: radial_hole}, expect: {status: pass, min: 141.336 mm}}
      - {origin: recomputed, given: {feature: splines}, expect: {status: review}}
      - {origin: recomputed, given: {role: intermediate}, expect: {status: not_applicable}}

  propeller-shaft-diameter:
    title: Minimum diameter of a propeller shaft
    clause: 6.2.4
    clause_confirmed: false
    evidence: secondary
    seen_in: [yunanto-2020, kr-2025, japan-rules]
    topic: shaft-diameter
    when: role in ["propeller", "stern_tube"]
    require: da >= ds
    note: >-
      Covers stern tube shafts too. One with a feature more severe than its own factor goes to
      review.
    given:
      {role: propeller, feature: keyed, protected: yes, diameter: 170 mm, drive.power: 1000 kW,
       drive.speed: 400 rpm, material.group: carbon_steel, material.tensile_strength: 500 MPa}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {diameter: 161.894431782 mm}
        expect: {status: pass, min: 161.894 mm}
      - {origin: recomputed, given: {diameter: 160 mm}, expect: {status: fail, min: 161.894 mm}}
      - {origin: recomputed, given: {feature: keyless}, expect: {status: pass, min: 156.755 mm}}
      - {origin: recomputed, given: {feature: flanged}, expect: {status: pass, min: 156.755 mm}}
      - {origin: recomputed, given: {feature: forward}, expect: {status: pass, min: 147.761 mm}}
      - {origin: recomputed, given: {feature: plain}, expect: {status: review}}
      - {origin: recomputed, given: {bore: 102 mm}, expect: {status: pass, min: 169.561 mm}}
      - origin: recomputed
        given: {material.group: alloy_steel, material.tensile_strength: 900 MPa}
        expect: {status: pass, min: 154.457 mm}
      - {origin: recomputed, given: {protected: no}, expect: {status: review}}
      - origin: recomputed
        given: {protected: ~}
        expect: {status: missing, missing: [shaft.protected]}
      - origin: recomputed
        given: {role: stern_tube, feature: ~, material.tensile_strength: 700 MPa}
        expect: {status: pass, min: 140.973 mm}
      - origin: recomputed
        given: {role: stern_tube, feature: ~, protected: no}
        expect: {status: review}
      - origin: recomputed
        given: {role: stern_tube, feature: ~}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, feature: plain}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, feature: shrink_fit}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, feature: keyway}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, feature: keyway_cylindrical}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, feature: radial_hole}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, feature: splines}
        expect: {status: pass, min: 147.761 mm}
      - origin: recomputed
        given: {role: stern_tube, feature: forward}
        expect: {status: pass, min: 147.761 mm}
      - {origin: recomputed, given: {role: stern_tube, feature: slot}, expect: {status: review}}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}
