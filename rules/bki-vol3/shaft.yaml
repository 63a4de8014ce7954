kind: shaft

fields:
  alignment_calculated:
    title: An alignment calculation has been made
    type: boolean
    default: no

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
  Rm_calc:
    title: Tensile strength counted in the formula
    clause: Sec. 4, C.2
    unit: MPa
    cases:
      - when: role in ["propeller", "stern_tube"]
        value: min(Rm, 600 MPa)
      - when: material.group == "alloy_steel"
        value: min(Rm, 800 MPa)
      - value: min(Rm, 760 MPa)
  Cw:
    title: Material factor
    clause: Sec. 4, C.2
    formula: 560 / (Rm_calc + 160)
    empirical: true
  F:
    title: Factor for the type of plant
    clause: Sec. 4, C.2
    cases:
      - when: role in ["propeller", "stern_tube"]
        value: 100
      - when: drive.plant in ["turbine", "electric", "diesel_slip_coupling"]
        value: 95
      - value: 100
  k:
    title: Factor for the type of shaft
    clause: Sec. 4, C.2
    cases:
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
      - when: >-
          role == "propeller" and feature in ["keyless", "flanged", "keyed"]
          and lubrication == "grease"
        value: 1.40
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
      - review: no factor k covers this feature on a shaft of this role
  q:
    title: Bore ratio counted in the formula
    clause: Sec. 4, C.2
    cases:
      - when: bore == 0 or bore <= 0.4 * da
        value: 0
      - value: bore / da
  d:
    title: Required diameter
    clause: Sec. 4, C.2
    formula: F * k * cbrt(P / (n * (1 - q^4)) * Cw)
    empirical: true
    unit: mm
  drilled:
    title: The section has a radial hole
    cases:
      - when: given(feature) and feature == "radial_hole"
        value: true
      - when: given(hole_diameter)
        review: a hole is stated, but the section's feature is not radial_hole
      - value: false

rules:
  material-strength:
    title: Tensile strength of the shaft
    clause: Sec. 4, B.1
    evidence: primary
    seen_in: [printing-1]
    topic: material-strength
    when: role != "machine"
    require: Rm >= 400 MPa
    note: >-
      BKI's general range runs from 400 to 800 MPa. Stronger steel is not failed here; the diameter
      formula gives it no credit above the cap.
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

  material-fatigue:
    title: Strength under dynamic load
    clause: Sec. 4, B.1
    evidence: secondary
    seen_in: [printing-1, gl-2008]
    level: advice
    when: role != "machine"
    require: Rm > 500 MPa
    note: Every propulsion shaft is taken to be dynamically loaded.
    given: {role: propeller, material.group: carbon_steel}
    examples:
      - origin: recomputed
        given: {material.tensile_strength: 510 MPa}
        expect: {status: pass, min: 500.0 MPa}
      - origin: recomputed
        given: {material.tensile_strength: 500 MPa}
        expect: {status: fail, min: 500.0 MPa}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}

  shaft-diameter:
    title: Minimum shaft diameter
    clause: Sec. 4, C.2
    evidence: secondary
    seen_in: [printing-2, yunanto-2020, ferry, survey-program, gl-2008]
    topic: shaft-diameter
    when: role != "machine"
    require: da >= d
    note: >-
      Formulas (1) and (2). BKI's own text confirms the clause number only. No losses are taken off
      the power. Stainless steel gets the lower cap, 760 MPa. A thrust or stern tube shaft with a
      feature more severe than its own factor goes to review.
    given:
      {role: intermediate, feature: plain, diameter: 150 mm, drive.power: 1000 kW,
       drive.speed: 400 rpm, drive.plant: diesel, material.group: carbon_steel,
       material.tensile_strength: 500 MPa}
    examples:
      - origin: published
        source: ferry
        given:
          {role: propeller, feature: keyed, lubrication: water, diameter: 177.8 mm,
           drive.power: 1210 kW, material.tensile_strength: 505 MPa}
        expect: {status: pass, min: 172.0816 mm}
      - origin: recomputed
        note: The intermediate shaft of KT Bima 306.
        given:
          {diameter: 130 mm, drive.power: 1118 kW, drive.speed: 750 rpm,
           material.tensile_strength: 420 MPa}
        expect: {status: pass, min: 112.905 mm}
      - origin: recomputed
        note: On the limit.
        given: {diameter: 128.487644271 mm}
        expect: {status: pass, min: 128.488 mm}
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
          {role: propeller, drive.plant: ~, feature: keyless, lubrication: oil,
           material.tensile_strength: 700 MPa}
        expect: {status: pass, min: 149.554 mm}
      - origin: recomputed
        given: {role: propeller, feature: flanged, lubrication: water, drive.plant: turbine}
        expect: {status: fail, min: 156.755 mm}
      - origin: recomputed
        given: {role: propeller, feature: keyed, lubrication: grease}
        expect: {status: fail, min: 179.883 mm}
      - origin: recomputed
        given: {role: propeller, feature: keyless, lubrication: grease}
        expect: {status: fail, min: 179.883 mm}
      - origin: recomputed
        given: {role: propeller, feature: flanged, lubrication: grease}
        expect: {status: fail, min: 179.883 mm}
      - origin: recomputed
        given: {role: propeller, feature: keyed}
        expect: {status: missing, missing: [shaft.lubrication]}
      - origin: recomputed
        given: {role: propeller, feature: forward}
        expect: {status: pass, min: 147.761 mm}
      - {origin: recomputed, given: {role: propeller}, expect: {status: review}}
      - origin: recomputed
        given: {role: stern_tube, drive.plant: ~, material.tensile_strength: 700 MPa}
        expect: {status: pass, min: 140.973 mm}
      - origin: recomputed
        given: {role: stern_tube, feature: ~}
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

  radial-hole:
    title: Diameter of a radial hole
    clause: Sec. 4, C.2
    evidence: secondary
    seen_in: [survey-program]
    topic: radial-hole
    when: role != "machine" and drilled
    require: hole_diameter <= 0.3 * da
    given: {role: intermediate, feature: radial_hole, diameter: 150 mm, hole_diameter: 30 mm}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {hole_diameter: 45 mm}
        expect: {status: pass, max: 45.00 mm}
      - {origin: recomputed, given: {hole_diameter: 46 mm}, expect: {status: fail, max: 45.00 mm}}
      - {origin: recomputed, given: {feature: plain}, expect: {status: review}}
      - origin: recomputed
        given: {feature: plain, hole_diameter: ~}
        expect: {status: not_applicable}
      - origin: recomputed
        given: {role: thrust, feature: ~, hole_diameter: ~}
        expect: {status: not_applicable}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}

  alignment-calculation:
    title: Need for an alignment calculation
    clause: Sec. 4, A.2
    evidence: primary
    seen_in: [printing-1]
    level: advice
    when: role == "intermediate"
    require: da < 200 mm or alignment_calculated
    note: >-
      From 200 mm up, make the calculation and state `alignment_calculated: yes`. For a thinner
      shaft it is BKI that decides whether to do without one.
    given: {role: intermediate, diameter: 200 mm}
    examples:
      - {origin: recomputed, given: {diameter: 199 mm}, expect: {status: pass, max: 200.0 mm}}
      - {origin: recomputed, given: {diameter: 200 mm}, expect: {status: fail, max: 200.0 mm}}
      - {origin: recomputed, given: {alignment_calculated: yes}, expect: {status: pass}}
      - {origin: recomputed, given: {role: propeller}, expect: {status: not_applicable}}
