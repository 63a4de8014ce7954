kind: rolling_bearing

tables:
  rating_factor:
    title: Rating factor fc by D cos(alpha) / dm
    clause: UNTAG 2.6.3
    note: For N and mm. The figures are those of ISO 281; the chapter's own table was not seen.
    points: {}
    outside: Give the catalogue's dynamic_rating.
    rows:
      - [0.05, 46.7]
      - [0.06, 49.1]
      - [0.07, 51.1]
      - [0.08, 52.8]
      - [0.09, 54.3]
      - [0.10, 55.5]
      - [0.12, 57.5]
      - [0.14, 58.8]
      - [0.16, 59.6]
      - [0.18, 59.9]
      - [0.20, 59.9]
      - [0.22, 59.6]
      - [0.24, 59.0]
      - [0.26, 58.2]
      - [0.28, 57.1]
      - [0.30, 56.0]
      - [0.32, 54.6]
      - [0.34, 53.2]
      - [0.36, 51.7]
      - [0.38, 50.0]
      - [0.40, 48.4]
  axial_factor_by_rating:
    title: Axial factor Y by Fa / C0
    clause: UNTAG 2.6.4
    note: The figures are those of ISO 281; the chapter's own table was not seen.
    points: {}
    outside: Ask the maker whether the bearing can take so high an axial load.
    rows:
      - [0.014, 2.30]
      - [0.028, 1.99]
      - [0.056, 1.71]
      - [0.084, 1.55]
      - [0.11, 1.45]
      - [0.17, 1.31]
      - [0.28, 1.15]
      - [0.42, 1.04]
      - [0.56, 1.00]
  axial_factor_by_geometry:
    title: Axial factor Y by Fa / (i Z D^2)
    clause: UNTAG 2.6.4
    note: The figures are those of ISO 281; the chapter's own table was not seen.
    points: {unit: N/mm2}
    outside: Ask the maker whether the bearing can take so high an axial load.
    rows:
      - [0.172, 2.30]
      - [0.345, 1.99]
      - [0.689, 1.71]
      - [1.03, 1.55]
      - [1.38, 1.45]
      - [2.07, 1.31]
      - [3.45, 1.15]
      - [5.17, 1.04]
      - [6.89, 1.00]

values:
  i: {title: Rows of balls, from: rows}
  Z: {title: Balls in a row, from: balls}
  D: {title: Ball diameter, from: ball_diameter, unit: mm}
  dm: {title: Pitch diameter, from: pitch_diameter, unit: mm}
  alpha: {title: Contact angle, from: contact_angle, unit: deg}
  has_geometry:
    title: The balls are described
    formula: given(balls) or given(ball_diameter) or given(pitch_diameter)
  fc:
    title: Rating factor
    clause: UNTAG 2.6.3
    formula: lookup(rating_factor, D * cos(alpha) / dm)
  C:
    title: Basic dynamic load rating
    clause: UNTAG 2.6.3
    unit: N
    cases:
      - when: given(dynamic_rating) or not has_geometry
        value: dynamic_rating
      - when: type == "roller"
        review: the rating formula is for ball bearings; give the catalogue's dynamic_rating
      - when: D > 1 in
        review: the rating formula is for balls up to 1 in; give the catalogue's dynamic_rating
      - when: Z * D > pi * dm
        review: that many balls do not fit on the pitch diameter; give the balls in one row
      - value: fc * (i * cos(alpha))^0.7 * Z^(2/3) * D^1.8
        empirical: true
        note: The chapter's older rating. Today's ISO 281 gives 1.3 times as much.

  Fr: {title: Radial load, from: radial_load, unit: N}
  Fa: {title: Axial load, from: axial_load, unit: N}
  C1: {title: Shock factor, clause: UNTAG 2.6.4, from: shock_factor}
  radial_ball: {title: Radial ball bearing, formula: type == "ball" and alpha == 0}
  V:
    title: Rotation factor
    clause: UNTAG 2.6.4
    cases:
      - when: rotating_ring == "inner"
        value: 1
      - when: rotating_ring == "outer"
        value: 1.2
  X: {title: Radial factor, clause: UNTAG 2.6.4, formula: 0.56}
  Y:
    title: Axial factor
    clause: UNTAG 2.6.4
    note: Below the table its first row is used.
    cases:
      - when: given(static_rating) or not has_geometry
        value: lookup(axial_factor_by_rating, max(Fa / static_rating, 0.014))
      - value: lookup(axial_factor_by_geometry, max(Fa / (i * Z * D^2), 0.172 N/mm2))
  P:
    title: Equivalent dynamic load
    clause: UNTAG 2.6.4
    unit: N
    cases:
      - when: Fa == 0
        value: C1 * V * Fr
      - when: radial_ball
        value: C1 * max(V * Fr, X * V * Fr + Y * Fa)
      - review: >-
          a roller or angular contact bearing under axial load needs its maker's factors X and Y

  n: {title: Shaft speed, from: shaft.n, unit: rpm}
  b:
    title: Life exponent
    clause: UNTAG 2.6.5
    cases:
      - when: type == "ball"
        value: 3
      - when: type == "roller"
        value: 10 / 3
  L10h:
    title: Rating life
    clause: UNTAG 2.6.5
    formula: (C / P)^b * 10^6 / (60 * n)
    empirical: true
    unit: h

  P0:
    title: Equivalent static load
    clause: UNTAG 2.6.4
    unit: N
    cases:
      - when: Fa == 0
        value: C1 * Fr
      - when: radial_ball
        value: C1 * max(Fr, 0.6 * Fr + 0.5 * Fa)
      - review: >-
          a roller or angular contact bearing under axial load needs its maker's factors X0 and Y0

  basic: {title: Basic number, formula: digits(designation)}
  code:
    title: Bore code
    clause: UNTAG 2.6.1
    cases:
      - when: count(basic) in [4, 5]
        value: number(right(basic, 2))
      - when: >-
          count(basic) == 3 and 200 <= number(basic) <= 499
          and not contains(designation, join(basic, "/"))
        value: number(right(basic, 2))
        note: The light, medium and heavy series.
      - review: no bore code can be read from this designation; take the bore from the catalogue
  d_b:
    title: Bore of the bearing
    clause: UNTAG 2.6.1
    unit: mm
    cases:
      - {when: code == 0, value: 10}
      - {when: code == 1, value: 12}
      - {when: code == 2, value: 15}
      - {when: code == 3, value: 17}
      - value: code * 5 mm

rules:
  bearing-life:
    title: Rating life of the bearing
    clause: UNTAG 2.6.3 to 2.6.5
    evidence: secondary
    seen_in: [untag, bearing-tables]
    require: L10h >= required_life
    show: [C, P]
    note: >-
      The life that nine bearings in ten reach. A catalogue rating is preferred to one worked from
      the geometry. Neither the rating formula nor X and Y hold for a bearing with a filling slot.
    given:
      {type: ball, dynamic_rating: 30 kN, radial_load: 2 kN, required_life: 10000 h,
       shaft.drive.speed: 1000 rpm}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {required_life: 56250 h}
        expect: {status: pass, actual: 56250.0 h}
      - origin: recomputed
        given: {type: roller, shock_factor: 1.5, rotating_ring: outer}
        expect: {status: pass, actual: 19554.4 h}
      - origin: recomputed
        given:
          {dynamic_rating: 4440 lbf, balls: 9, ball_diameter: 0.4375 in, radial_load: 400 lbf,
           axial_load: 300 lbf, rotating_ring: outer, shock_factor: 2, shaft.drive.speed: 1200 rpm}
        expect: {status: fail, actual: 408.543 h, values: {Y: 1.50122, P: 6398.03 N}}
      - origin: recomputed
        note: With no load the formula gives no life.
        given: {radial_load: 0 N}
        expect: {status: review}
      # Y by the static rating
      - origin: recomputed
        note: Below the first row. So small an axial load leaves P at the radial load.
        given: {static_rating: 20 kN, axial_load: 100 N}
        expect: {status: pass, values: {Y: 2.30000, P: 2000.00 N}}
      - origin: recomputed
        given: {static_rating: 20 kN, axial_load: 280 N}
        expect: {status: pass, values: {Y: 2.30000, P: 2000.00 N}}
      - origin: recomputed
        given: {static_rating: 20 kN, axial_load: 2000 N}
        expect: {status: fail, values: {Y: 1.48846, P: 4096.92 N}}
      - origin: recomputed
        given: {static_rating: 20 kN, axial_load: 11200 N}
        expect: {status: fail, values: {Y: 1.00000, P: 12320.0 N}}
      - origin: recomputed
        given: {static_rating: 20 kN, axial_load: 11201 N}
        expect: {status: review}
      - origin: recomputed
        note: The static rating is preferred to the geometry.
        given: {static_rating: 20 kN, axial_load: 2000 N, balls: 10, ball_diameter: 10 mm}
        expect: {status: fail, values: {Y: 1.48846}}
      - origin: recomputed
        given: {axial_load: 500 N}
        expect: {status: missing, missing: [rolling_bearing.static_rating]}
      - origin: recomputed
        given: {static_rating: 20 kN, axial_load: 500 N, type: roller}
        expect: {status: review}
      - origin: recomputed
        given: {static_rating: 20 kN, axial_load: 500 N, contact_angle: 0.5 deg}
        expect: {status: review}
      # Y by the geometry
      - origin: recomputed
        given: {balls: 10, ball_diameter: 10 mm, axial_load: 100 N}
        expect: {status: pass, values: {Y: 2.30000, P: 2000.00 N}}
      - origin: recomputed
        given: {balls: 10, ball_diameter: 10 mm, axial_load: 172 N}
        expect: {status: pass, values: {Y: 2.30000, P: 2000.00 N}}
      - origin: recomputed
        given: {balls: 10, ball_diameter: 10 mm, axial_load: 2000 N, rows: 2}
        expect: {status: fail, values: {Y: 1.56408, P: 4248.15 N}}
      - origin: recomputed
        given: {balls: 10, ball_diameter: 10 mm, axial_load: 6890 N}
        expect: {status: fail, values: {Y: 1.00000, P: 8010.00 N}}
      - origin: recomputed
        given: {balls: 10, ball_diameter: 10 mm, axial_load: 6891 N}
        expect: {status: review}
      # C by the geometry
      - origin: recomputed
        given: {dynamic_rating: ~, balls: 10, ball_diameter: 10 mm, pitch_diameter: 200 mm}
        expect: {status: fail, values: {C: 13676.8 N}}
      - origin: recomputed
        given: {dynamic_rating: ~, balls: 7, ball_diameter: 10 mm, pitch_diameter: 25 mm}
        expect: {status: fail, values: {C: 11174.9 N}}
      - origin: recomputed
        note: One ball more than fits.
        given: {dynamic_rating: ~, balls: 8, ball_diameter: 10 mm, pitch_diameter: 25 mm}
        expect: {status: review}
      - origin: recomputed
        given:
          {dynamic_rating: ~, balls: 10, ball_diameter: 12 mm, pitch_diameter: 50 mm, rows: 2,
           contact_angle: 25 deg}
        expect: {status: pass, values: {C: 36772.6 N}}
      - origin: recomputed
        given: {dynamic_rating: ~, balls: 10, ball_diameter: 25.4 mm, pitch_diameter: 150 mm}
        expect: {status: pass, values: {C: 93676.9 N}}
      - origin: recomputed
        given: {dynamic_rating: ~, balls: 10, ball_diameter: 10 mm, pitch_diameter: 201 mm}
        expect: {status: review}
      - origin: recomputed
        given: {dynamic_rating: ~, balls: 7, ball_diameter: 10 mm, pitch_diameter: 24.9 mm}
        expect: {status: review}
      - origin: recomputed
        given: {dynamic_rating: ~, balls: 10, ball_diameter: 25.5 mm, pitch_diameter: 150 mm}
        expect: {status: review}
      - origin: recomputed
        given:
          {dynamic_rating: ~, balls: 10, ball_diameter: 10 mm, pitch_diameter: 50 mm, type: roller}
        expect: {status: review}
      - origin: recomputed
        given: {dynamic_rating: ~}
        expect: {status: missing, missing: [rolling_bearing.dynamic_rating]}
      - origin: recomputed
        given: {dynamic_rating: ~, balls: 10}
        expect:
          {status: missing,
           missing: [rolling_bearing.ball_diameter, rolling_bearing.pitch_diameter]}

  bearing-static:
    title: Static load on the bearing
    clause: UNTAG 2.6.4
    evidence: secondary
    seen_in: [untag, skf-loads]
    when: given(static_rating)
    require: P0 <= static_rating
    note: >-
      The chapter limits the shock load to the static rating, and prints no formula for it. The
      factors 0.6 and 0.5 are SKF's for deep groove ball bearings, so no other type is judged under
      axial load.
    given: {static_rating: 10 kN}
    examples:
      - origin: recomputed
        given: {radial_load: 10 kN}
        expect: {status: pass, actual: 10000.0 N, max: 10000.0 N}
      - origin: recomputed
        given: {radial_load: 4 kN, axial_load: 6 kN, type: ball, shock_factor: 2}
        expect: {status: fail, actual: 10800.0 N}
      - origin: recomputed
        given: {radial_load: 4 kN, axial_load: 1 kN, type: ball}
        expect: {status: pass, actual: 4000.00 N}
      - origin: recomputed
        given: {radial_load: 4 kN, axial_load: 1 kN, type: roller}
        expect: {status: review}
      - origin: recomputed
        given: {radial_load: 4 kN, axial_load: 1 kN, type: ball, contact_angle: 15 deg}
        expect: {status: review}
      - origin: recomputed
        given: {radial_load: 4 kN, static_rating: ~}
        expect: {status: not_applicable}

  bearing-bore:
    title: Bore of the bearing against the shaft
    clause: UNTAG 2.6.1
    evidence: secondary
    seen_in: [untag, skf-designations]
    level: advice
    when: given(designation)
    require: shaft.diameter == d_b
    note: >-
      The first run of digits is read, so part a suffix from it: 6208-2RS. Codes 00 to 03 are
      SKF's exceptions to the chapter's rule. Numbers that may state the bore directly, such as 608
      or 62/22, are left for review. Needle and inch bearings are numbered otherwise; give them no
      designation.
    examples:
      - origin: published
        source: untag
        given: {designation: 307, shaft.diameter: 35 mm}
        expect: {status: pass, min: 35 mm}
      - origin: recomputed
        given: {designation: 6208-2RS, shaft.diameter: 40 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {designation: NU 208, shaft.diameter: 35 mm}
        expect: {status: fail, min: 40.0 mm}
      - origin: recomputed
        given: {designation: 22220, shaft.diameter: 100 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {designation: 6208/C3, shaft.diameter: 40 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {designation: 6000, shaft.diameter: 10 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {designation: 6201, shaft.diameter: 12 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {designation: 6202, shaft.diameter: 15 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {designation: 6203, shaft.diameter: 17 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {designation: 6204, shaft.diameter: 20 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {designation: 200, shaft.diameter: 10 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {designation: 499, shaft.diameter: 495 mm}
        expect: {status: pass}
      - origin: recomputed
        note: A miniature bearing, whose last digit is its bore.
        given: {designation: 608, shaft.diameter: 8 mm}
        expect: {status: review}
      - origin: recomputed
        given: {designation: 199, shaft.diameter: 9 mm}
        expect: {status: review}
      - origin: recomputed
        given: {designation: 500, shaft.diameter: 10 mm}
        expect: {status: review}
      - origin: recomputed
        given: {designation: 62/22, shaft.diameter: 22 mm}
        expect: {status: review}
      - origin: recomputed
        given: {designation: 232/500, shaft.diameter: 500 mm}
        expect: {status: review}
      - origin: recomputed
        given: {designation: 620812, shaft.diameter: 60 mm}
        expect: {status: review}
      - origin: recomputed
        given: {designation: unknown, shaft.diameter: 40 mm}
        expect: {status: review}
      - origin: recomputed
        given: {shaft.diameter: 40 mm}
        expect: {status: not_applicable}
