kind: shaft
title: Shaft section
note: One section of a shaft with its governing feature. Describe each section as its own component.

fields:
  drive: {title: Drive that turns it, link: drive}
  role:
    title: Place in the shaft line
    note: Class rules do not apply to a `machine` shaft.
    choices:
      intermediate: [antara, poros_antara]
      thrust: [dorong, poros_dorong]
      propeller: [tail, tailshaft, baling_baling, poros_baling_baling]
      stern_tube: [sterntube, tabung_buritan]
      machine: [mesin]
  feature:
    title: Governing feature of the section
    note: >-
      Intermediate shafts: plain (integral flange), shrink_fit, keyway (tapered seat),
      keyway_cylindrical, radial_hole, splines, slot. Propeller shafts: keyed, keyless or flanged
      (the aft zone, by how the propeller is held), forward (from the aft bearing to the forward
      seal). Thrust and stern tube shafts need none.
    choices:
      plain: [polos, integral_flange]
      shrink_fit: []
      keyway: [alur_pasak]
      keyway_cylindrical: []
      radial_hole: [lubang_radial]
      splines: [spline]
      slot: []
      keyed: [berpasak]
      keyless: [tanpa_pasak]
      flanged: [berflens]
      forward: [depan]
  diameter: {title: Outside diameter, unit: mm, plausible: [0.5, 3000]}
  bore: {title: Bore of a hollow shaft, unit: mm, plausible: [0, 3000], default: 0 mm}
  material: {title: Material, link: material}
  lubrication:
    title: Lubrication of the stern bearing
    choices: {oil: [minyak, oli], water: [air, air_laut, sea_water], grease: [gemuk]}
  protected: {title: Protected from sea water, type: boolean}
  hole_diameter: {title: Diameter of the radial hole, unit: mm, plausible: [0.1, 1500]}
  slot_length: {title: Slot length, unit: mm, plausible: [1, 10000]}
  slot_width: {title: Slot width, unit: mm, plausible: [0.5, 1500]}
  slot_end_radius: {title: Radius of the slot's ends, unit: mm, plausible: [0.1, 1000]}
  slot_count: {title: Number of slots, type: integer, plausible: [1, 24]}
  torque:
    title: Torque, in place of the drive's
    note: Machine design rules take it as it stands, with no fc. Class rules use the drive's power.
    unit: N.m
    plausible: [0, 50000000]
  bending_moment:
    title: Bending moment
    note: Or give transverse_force and overhang. With both, the greater moment counts.
    unit: N.m
    plausible: [0, 50000000]
  transverse_force: {title: Transverse force at the overhang, unit: N, plausible: [0, 50000000]}
  overhang: {title: Distance from that force to the bearing, unit: mm, plausible: [0, 50000]}

constraints:
  - require: bore < diameter
    field: bore
    cause: the bore is not smaller than the shaft's diameter
    fix: correct the bore or the diameter
  - require: hole_diameter < diameter
    field: hole_diameter
    cause: the hole is not smaller than the shaft's diameter
    fix: correct the hole or the diameter
