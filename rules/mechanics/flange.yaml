kind: flange

fields:
  stress_radius:
    title: Radius at which to report the shear stress as well
    note: Optional, and no verdict depends on it.
    unit: mm
    plausible: [0.25, 3000]

constraints:
  - require: shaft.diameter / 2 <= stress_radius <= outer_diameter / 2
    field: stress_radius
    cause: this radius does not lie between the shaft and the rim of the flange
    fix: correct it; it is a radius, not a diameter

values:
  T: {title: Torque, from: shaft.T, unit: N.m}
  c: {title: Outer radius, formula: outer_diameter / 2, unit: mm}
  b: {title: Inner radius, formula: shaft.diameter / 2, unit: mm}
  Ip:
    title: Polar moment of area
    clause: Yunanto eq. 7
    formula: pi * (c^4 - b^4) / 2
    unit: mm4
  tau:
    title: Shear stress at the rim
    clause: Yunanto eq. 5
    formula: T * c / Ip
    unit: MPa
  tau_r:
    title: Shear stress at the stated radius
    clause: Yunanto eq. 5
    formula: T * stress_radius / Ip
    unit: MPa
  tau_a:
    title: Allowable shear stress
    note: Shear yield is taken as half the yield strength.
    formula: material.yield_strength / 2 / shaft.safety_factor
    unit: MPa

rules:
  flange-torsion:
    title: Torsional stress in the flange
    clause: Yunanto eq. 5, 7
    evidence: secondary
    seen_in: [yunanto-2020]
    require: tau <= tau_a
    show: [Ip, tau_r]
    note: >-
      The flange is treated as a ring in torsion and judged at its rim, where that stress is
      highest. The paper gives the stress; the limit is the one used for the shaft. Shear where
      the flange meets its hub depends on the thickness, may be far higher, and is not checked here.
    given:
      {outer_diameter: 350 mm, shaft.diameter: 130 mm, shaft.safety_factor: 5,
       shaft.material.yield_strength: 350 MPa, shaft.drive.power: 1118 kW,
       shaft.drive.speed: 750 rpm}
    examples:
      - origin: recomputed
        note: KT Bima 306. The paper has Ip ten times too small, and so prints 10.8 MPa.
        given: {stress_radius: 110 mm}
        expect:
          {status: pass, actual: 1.72371 MPa, max: 35.0000 MPa,
           values: {Ip: 1.44520e-3 m4, tau_r: 1.08347 MPa}}
      - origin: recomputed
        given: {outer_diameter: 140 mm}
        expect: {status: fail, actual: 102.990 MPa}
      - origin: recomputed
        note: On the limit, in a material of its own.
        given: {outer_diameter: 140 mm, material.yield_strength: 1029.89616081 MPa}
        expect: {status: pass}
      - origin: recomputed
        given: {shaft.safety_factor: ~}
        expect: {status: missing, missing: [shaft.safety_factor]}
