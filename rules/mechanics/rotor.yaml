kind: rotor

values:
  m: {title: Mass of the rotor, from: mass, unit: kg}
  L: {title: Span, from: span, unit: mm}
  a: {title: Distance from one bearing, from: position, unit: mm}
  b: {title: Distance from the other bearing, formula: L - a, unit: mm}
  E: {title: Modulus of elasticity, from: shaft.material.elastic_modulus, unit: MPa}
  I:
    title: Second moment of area
    note: The chapter divides by 32. That is the polar moment, and puts nc 41 % too high.
    formula: pi * (shaft.diameter^4 - shaft.bore^4) / 64
    unit: mm4
  k:
    title: Stiffness of the shaft at the rotor
    unit: N/mm
    cases:
      - when: ends == "simple"
        value: 3 * E * I * L / (a^2 * b^2)
      - when: ends == "fixed"
        value: 3 * E * I * L^3 / (a^3 * b^3)
  nc:
    title: Critical speed
    clause: UNTAG 2.7
    formula: sqrt(k / m) / (2 * pi)
    unit: rpm
  n: {title: Shaft speed, from: shaft.n, unit: rpm}
  separation: {title: Distance from the critical speed, formula: abs(n - nc) / nc}

  e: {title: Eccentricity, from: eccentricity, unit: mm}
  beta: {title: Speed ratio, clause: UNTAG 2.7, formula: n / nc}
  r:
    title: Whirl amplitude
    clause: UNTAG 2.7
    formula: e * beta^2 / abs(1 - beta^2)
    unit: mm
  Fu:
    title: Unbalance force
    note: With the shaft straight.
    formula: m * e * (2 * pi * n)^2
    unit: N
  Fc:
    title: Centrifugal force while whirling
    note: The centre of mass then runs on a radius of e / |1 - beta^2|.
    formula: Fu / abs(1 - beta^2)
    unit: N

rules:
  whirling:
    title: Distance from the critical speed
    clause: UNTAG 2.7
    evidence: secondary
    seen_in: [untag]
    require: separation >= margin
    show: [nc]
    note: >-
      The chapter sets no margin; the default of 0.2 is this project's. The stiffness is that of
      ordinary beam theory. One mass sits on a massless shaft in rigid bearings, so a heavy shaft or
      soft bearings whirl at a lower speed. A rotor that runs above nc has to pass through it.
    given:
      {mass: 9.4 kg, span: 600 mm, shaft.diameter: 20 mm, shaft.material.elastic_modulus: 210 GPa}
    examples:
      - origin: recomputed
        given: {shaft.drive.speed: 1800 rpm}
        expect: {status: fail, actual: 0.0454104, min: 0.200, values: {nc: 1885.63 rpm}}
      - origin: recomputed
        given: {shaft.drive.speed: 2700 rpm}
        expect: {status: pass, actual: 0.431884}
      - origin: recomputed
        note: On the limit.
        given: {shaft.drive.speed: 1508.50159386 rpm}
        expect: {status: pass}
      - origin: recomputed
        given: {shaft.drive.speed: 1800 rpm, position: 200 mm, shaft.bore: 12 mm}
        expect: {status: fail, values: {nc: 1979.10 rpm}}
      - origin: recomputed
        given: {shaft.drive.speed: 1800 rpm, position: 200 mm, ends: fixed}
        expect: {status: pass, values: {nc: 4500.02 rpm}}

  whirl-amplitude:
    title: Whirl amplitude against clearance
    clause: UNTAG 2.7
    evidence: secondary
    seen_in: [untag]
    when: given(eccentricity) and given(clearance)
    require: r <= clearance
    show: [Fu, Fc]
    note: >-
      Undamped, at the running speed. The sag under the rotor's weight is not added, and the
      amplitude while passing through nc is not checked.
    given:
      {mass: 9.4 kg, span: 600 mm, shaft.diameter: 20 mm, shaft.material.elastic_modulus: 210 GPa,
       eccentricity: 0.1 mm, clearance: 0.5 mm}
    examples:
      - origin: recomputed
        given: {shaft.drive.speed: 1800 rpm}
        expect: {status: fail, actual: 1.02665 mm, values: {Fu: 33.3987 N, Fc: 376.287 N}}
      - origin: recomputed
        given: {shaft.drive.speed: 2700 rpm}
        expect: {status: pass, actual: 0.195212 mm, values: {Fu: 75.1472 N, Fc: 71.5488 N}}
      - origin: recomputed
        note: On the limit.
        given: {shaft.drive.speed: 1500 rpm, clearance: 0.172335990445 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {shaft.drive.speed: 1800 rpm, clearance: ~}
        expect: {status: not_applicable}
      - origin: recomputed
        given: {shaft.drive.speed: 1800 rpm, eccentricity: ~}
        expect: {status: not_applicable}
