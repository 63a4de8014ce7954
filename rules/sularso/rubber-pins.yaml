kind: rubber_pins

fields:
  sf1: {title: Safety factor Sf1, plausible: [0.1, 100]}
  sf2: {title: Safety factor Sf2, plausible: [0.1, 100]}

values:
  fs: {title: Service factor, from: shaft.drive.service_factor}
  fs_min: {title: Least service factor, formula: 2.0}
  fs_max: {title: Top of its range, formula: 2.5}
  Td: {title: Design torque, from: shaft.Td, unit: kgf.mm}
  D: {title: Pitch circle diameter, from: pitch_circle, unit: mm}
  d: {title: Pin diameter, from: diameter, unit: mm}
  L: {title: Pin length, from: length, unit: mm}
  z: {title: Number of pins, from: count}
  F: {title: Force on all the pins, formula: Td / (D / 2), unit: kgf}
  tau: {title: Shear stress in a pin, formula: F / (d * L * z), unit: kgf/mm2}
  sigma_B: {title: Tensile strength, from: material.tensile_strength, unit: kgf/mm2}
  tau_a:
    title: Allowable shear stress
    unit: kgf/mm2
    cases:
      - when: min(sf1, sf2) >= 1
        value: sigma_B / (sf1 * sf2)
      - review: an Sf1 or Sf2 below 1 is not a safety factor

rules:
  service-factor:
    title: Service factor of a flexible coupling
    clause: "page ?"
    clause_confirmed: false
    evidence: secondary
    seen_in: [susilowati-2014]
    level: advice
    valid_if:
      - check: given(shaft.drive) or not given(shaft.torque)
        otherwise: the shaft has no drive, so its stated torque has to include the service factor
      - check: shaft.drive.plant == "diesel" and shaft.drive.cylinders >= 6
        otherwise: the book's factor is known only for a diesel engine of six or more cylinders
    require: fs >= fs_min
    show: [fs_min, fs_max]
    note: >-
      One cell of the book's table is known: a diesel engine of six or more cylinders, with
      moderate shock and no reversal. Shock and reversal are not checked, and harsher duty may need
      more. A factor above the range passes.
    examples:
      - origin: published
        source: susilowati-2014
        given: {shaft.drive.plant: diesel, shaft.drive.cylinders: 6, shaft.drive.service_factor: 2}
        expect: {status: pass, min: 2.0, values: {fs_max: 2.5}}
      - origin: recomputed
        given: {shaft.drive.plant: diesel, shaft.drive.cylinders: 6, shaft.drive.service_factor: 1.99}
        expect: {status: fail}
      - origin: recomputed
        given: {shaft.drive.plant: diesel, shaft.drive.cylinders: 8, shaft.drive.service_factor: 3}
        expect: {status: pass}
      - {origin: recomputed, given: {shaft.drive.plant: diesel, shaft.drive.cylinders: 5}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.drive.plant: electric}, expect: {status: review}}
      - {origin: recomputed, given: {shaft.torque: 100 N.m}, expect: {status: review}}

  rubber-shear:
    title: Shear stress in the rubber pins
    clause: "page ?"
    clause_confirmed: false
    evidence: secondary
    seen_in: [susilowati-2014]
    require: tau <= tau_a
    note: >-
      Susilowati treats each pin as a key, sheared along its length, and loads all pins equally.
      Having found no factors for TPU, the paper borrows those of steel.
    given: {shaft.torque: 4675200 kgf.mm, count: 24, diameter: 60 mm, length: 70 mm, pitch_circle: 540 mm,
            material: TPU, sf1: 6, sf2: 2}
    examples:
      - origin: published
        source: susilowati-2014
        given: {}
        expect: {status: pass, actual: 0.17 kgf/mm2, max: 4.17 MPa, values: {F: 17316 kgf}}
      - origin: recomputed
        given: {count: 8}
        expect: {status: fail, actual: 0.515344 kgf/mm2, max: 0.424882 kgf/mm2}
      - origin: recomputed
        note: Exactly on the limit.
        given: {shaft.torque: 136080 N.m, sf1: 10, sf2: 1}
        expect: {status: pass, actual: 5.00000 MPa, max: 5.00000 MPa}
      - {origin: recomputed, given: {sf2: 0.99}, expect: {status: review}}

  rubber-temperature:
    title: Working temperature of the pins
    clause: "page ?"
    clause_confirmed: false
    evidence: secondary
    seen_in: [susilowati-2014]
    when: given(temperature)
    require: temperature <= material.max_temperature
    note: >-
      The limit is the material's own. Susilowati takes that of TPU from Niemann, not from Sularso
      and Suga.
    given: {material: TPU}
    examples:
      - {origin: published, source: susilowati-2014, given: {temperature: 80 degC}, expect: {status: pass, max: 80 degC}}
      - {origin: recomputed, given: {temperature: 81 degC}, expect: {status: fail}}
      - {origin: recomputed, given: {}, expect: {status: not_applicable}}
