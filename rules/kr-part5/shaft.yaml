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
    clause: Ch 3, 203 and 204.1
    unit: MPa
    cases:
      - when: role in ["propeller", "stern_tube"]
        value: min(Rm, 600 MPa)
      - when: material.group == "alloy_steel"
        value: min(Rm, 800 MPa)
      - value: min(Rm, 760 MPa)
  Kh:
    title: Factor for a hollow shaft
    clause: Ch 3, 205
    cases:
      - when: bore == 0 or bore <= 0.4 * da
        value: 1
      - value: cbrt(1 / (1 - (bore / da)^4))

  # Intermediate and thrust shafts
  F:
    title: Factor for the type of plant
    clause: Ch 3, 203
    cases:
      - when: drive.plant in ["turbine", "electric", "diesel_slip_coupling"]
        value: 95
      - value: 100
  K1:
    title: Factor for an intermediate or thrust shaft
    clause: Table 5.3.1
    cases:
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
      - review: no factor K1 covers this feature on a shaft of this role
  d0:
    title: Required diameter of an intermediate or thrust shaft
    clause: Ch 3, 203
    formula: F * K1 * cbrt(P / n * 560 / (T + 160)) * Kh
    empirical: true
    unit: mm

  # Propeller and stern tube shafts
  K2:
    title: Factor for a propeller or stern tube shaft
    clause: Table 5.3.2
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
          "keyway", "keyway_cylindrical", "radial_hole", "forward"])
        value: 1.15
      - review: no factor K2 covers this feature on a shaft of this role
  dp:
    title: Required diameter of a propeller or stern tube shaft
    clause: Ch 3, 204.1
    formula: 100 * K2 * cbrt(P / n * 560 / (T + 160)) * Kh
    empirical: true
    unit: mm

  # For holes, slots and the parts on a shaft
  d:
    title: Required diameter of this shaft
    unit: mm
    cases:
      - when: role in ["propeller", "stern_tube"]
        value: dp
      - value: d0
  d0_plain:
    title: Required diameter of a solid intermediate shaft with K1 = 1
    clause: Ch 3, 207.1
    formula: F * cbrt(P / n * 560 / (T + 160))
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
  slotted:
    title: The section has slots
    cases:
      - when: given(feature) and feature == "slot"
        value: true
      - when: given(slot_length) or given(slot_width)
        review: a slot is stated, but the section's feature is not slot
      - value: false

rules:
  material-strength:
    title: Tensile strength of the shaft
    clause: Ch 3, 202.3
    evidence: primary
    seen_in: [kr-2025]
    topic: material-strength
    when: role != "machine"
    require: Rm >= 400 MPa
    note: >-
      The clause asks for 500 MPa where vibratory stress comes near the limit for a barred range.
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

  intermediate-shaft-diameter:
    title: Minimum diameter of an intermediate shaft
    clause: Ch 3, 203; 205
    evidence: primary
    seen_in: [kr-2025]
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
      - {origin: recomputed, given: {role: propeller}, expect: {status: not_applicable}}

  thrust-shaft-diameter:
    title: Minimum diameter of a thrust shaft
    clause: Ch 3, 203; 205
    evidence: primary
    seen_in: [kr-2025]
    topic: shaft-diameter
    when: role == "thrust"
    require: da >= d0
    note: >-
      A feature that is more severe than the thrust shaft's own factor goes to review. The text
      names F = 95 for intermediate shafts; it is read as covering the same plant's thrust shaft.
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
    clause: Ch 3, 204.1; 205
    evidence: primary
    seen_in: [kr-2025]
    topic: shaft-diameter
    when: role in ["propeller", "stern_tube"]
    require: da >= dp
    note: >-
      Covers stern tube shafts too. One with a feature more severe than its own factor goes to
      review. The text leaves corrosion-resistant shafts to the society; a stainless one that is
      stated to be protected is held to the same formula here.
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
      - {origin: recomputed, given: {role: stern_tube, feature: splines}, expect: {status: review}}
      - origin: recomputed
        given: {role: stern_tube, feature: forward}
        expect: {status: pass, min: 147.761 mm}
      - {origin: recomputed, given: {role: stern_tube, feature: slot}, expect: {status: review}}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}

  radial-hole:
    title: Diameter of a radial hole
    clause: Table 5.3.1, note 3
    evidence: primary
    seen_in: [kr-2025]
    topic: radial-hole
    when: role != "machine" and drilled
    require: hole_diameter <= 0.3 * d
    note: A hole that meets an eccentric axial bore is for the society to judge.
    given:
      {role: intermediate, feature: radial_hole, diameter: 150 mm, drive.power: 1000 kW,
       drive.speed: 400 rpm, drive.plant: diesel, material.group: carbon_steel,
       material.tensile_strength: 500 MPa, hole_diameter: 30 mm}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {hole_diameter: 42.4009226096 mm}
        expect: {status: pass, max: 42.4009 mm}
      - {origin: recomputed, given: {hole_diameter: 46 mm}, expect: {status: fail, max: 42.4009 mm}}
      - {origin: recomputed, given: {feature: plain}, expect: {status: review}}
      - origin: recomputed
        given: {feature: plain, hole_diameter: ~}
        expect: {status: not_applicable}
      - origin: recomputed
        given: {role: thrust, feature: ~, hole_diameter: ~}
        expect: {status: not_applicable}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}

  slot-length:
    title: Length of a slot
    clause: Table 5.3.1, note 4
    evidence: primary
    seen_in: [kr-2025]
    when: role != "machine" and slotted
    require: slot_length < 0.8 * da
    given: {role: intermediate, feature: slot, diameter: 200 mm, slot_length: 150 mm}
    examples:
      - {origin: recomputed, given: {slot_length: 159 mm}, expect: {status: pass, max: 160.0 mm}}
      - origin: recomputed
        note: On the limit.
        given: {slot_length: 160 mm}
        expect: {status: fail, max: 160.0 mm}
      - {origin: recomputed, given: {feature: plain}, expect: {status: review}}
      - origin: recomputed
        given: {feature: plain, slot_length: ~}
        expect: {status: not_applicable}
      - origin: recomputed
        given: {role: thrust, feature: ~, slot_length: ~}
        expect: {status: not_applicable}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}

  slot-bore:
    title: Bore of a slotted shaft
    clause: Table 5.3.1, note 4
    evidence: primary
    seen_in: [kr-2025]
    when: role != "machine" and slotted
    require: bore < 0.7 * da
    given: {role: intermediate, feature: slot, diameter: 200 mm, bore: 100 mm}
    examples:
      - {origin: recomputed, given: {bore: 139 mm}, expect: {status: pass, max: 140.0 mm}}
      - origin: recomputed
        note: On the limit.
        given: {bore: 140 mm}
        expect: {status: fail, max: 140.0 mm}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}

  slot-width:
    title: Width of a slot
    clause: Table 5.3.1, note 4
    evidence: primary
    seen_in: [kr-2025]
    when: role != "machine" and slotted
    require: slot_width > 0.15 * da
    given: {role: intermediate, feature: slot, diameter: 200 mm, slot_width: 40 mm}
    examples:
      - {origin: recomputed, given: {slot_width: 31 mm}, expect: {status: pass, min: 30.00 mm}}
      - origin: recomputed
        note: On the limit.
        given: {slot_width: 30 mm}
        expect: {status: fail, min: 30.00 mm}
      - {origin: recomputed, given: {feature: plain}, expect: {status: review}}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}

  slot-end-radius:
    title: Radius of a slot's ends
    clause: Table 5.3.1, note 4
    evidence: primary
    seen_in: [kr-2025]
    when: role != "machine" and slotted
    require: slot_end_radius >= slot_width / 2
    given: {role: intermediate, feature: slot, slot_width: 40 mm, slot_end_radius: 20 mm}
    examples:
      - {origin: recomputed, given: {slot_end_radius: 20 mm}, expect: {status: pass, min: 20.00 mm}}
      - {origin: recomputed, given: {slot_end_radius: 19 mm}, expect: {status: fail, min: 20.00 mm}}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}

  slot-count:
    title: Number of slots
    clause: Table 5.3.1, note 4
    evidence: primary
    seen_in: [kr-2025]
    when: role != "machine" and slotted
    require: slot_count <= 3
    note: One, two or three slots. Their even spacing round the shaft is not checked.
    given: {role: intermediate, feature: slot}
    examples:
      - {origin: recomputed, given: {slot_count: 1}, expect: {status: pass, max: 3.000}}
      - {origin: recomputed, given: {slot_count: 3}, expect: {status: pass, max: 3.000}}
      - {origin: recomputed, given: {slot_count: 4}, expect: {status: fail, max: 3.000}}
      - {origin: recomputed, given: {role: machine}, expect: {status: not_applicable}}
