kind: drive

fields:
  fc: {title: Power correction factor fc, plausible: [0.1, 100]}
  power_basis:
    title: What the stated power is
    choices:
      average: [rata_rata, daya_rata_rata]
      maximum: [maksimum, daya_maksimum]
      normal: [daya_normal]
  service_factor:
    title: "Service factor for keys, bolts, flanges and pins"
    plausible: [0.1, 100]
    default: 1

tables:
  power_factors:
    title: Power correction factors
    clause: p. 7
    keys: {type: text}
    columns: [least, most]
    rows:
      - [average, 1.2, 2.0]
      - [maximum, 0.8, 1.2]
      - [normal, 1.0, 1.5]

values:
  P: {title: Power transmitted, from: power, unit: kW}
  Pd: {title: Design power, formula: fc * P, unit: kW}
  fc_min:
    title: Least fc
    clause: p. 7
    formula: lookup(power_factors, power_basis, "least")
  fc_max:
    title: Top of the range of fc
    clause: p. 7
    formula: lookup(power_factors, power_basis, "most")

rules:
  power-factor:
    title: Power correction factor fc
    clause: p. 7
    evidence: secondary
    seen_in: [shaft-text, flange-design]
    require: fc >= fc_min
    show: [fc_min, fc_max]
    note: A factor above the range only adds margin, so it passes.
    examples:
      - origin: recomputed
        given: {power_basis: average, fc: 1.2}
        expect: {status: pass, min: 1.2000, values: {fc_max: 2.0000}}
      - origin: recomputed
        given: {power_basis: average, fc: 1.19}
        expect: {status: fail}
      - origin: recomputed
        given: {power_basis: maximum, fc: 0.79}
        expect: {status: fail, min: 0.80000, values: {fc_max: 1.2000}}
      - origin: recomputed
        note: Above the range.
        given: {power_basis: normal, fc: 1.6}
        expect: {status: pass, min: 1.0000, values: {fc_max: 1.5000}}
      - origin: recomputed
        given: {fc: 1}
        expect: {status: missing, missing: [drive.power_basis]}
