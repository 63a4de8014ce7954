kind: dimension

tables:
  deviations:
    title: Permissible deviations of linear sizes
    clause: Table 1
    bands: {unit: mm, includes: upper, closed: true}
    columns: [fine, medium, coarse, very_coarse]
    unit: mm
    outside: Such a size needs a tolerance of its own.
    rows:
      - [ 0.5,    3, 0.05, 0.1, 0.2,   ~]
      - [   3,    6, 0.05, 0.1, 0.3, 0.5]
      - [   6,   30,  0.1, 0.2, 0.5,   1]
      - [  30,  120, 0.15, 0.3, 0.8, 1.5]
      - [ 120,  400,  0.2, 0.5, 1.2, 2.5]
      - [ 400, 1000,  0.3, 0.8,   2,   4]
      - [1000, 2000,  0.5, 1.2,   3,   6]
      - [2000, 4000,    ~,   2,   4,   8]

values:
  deviation:
    title: Permissible deviation either way
    clause: Table 1
    formula: lookup(deviations, nominal, grade)
    unit: mm
  L_min: {title: Lower limit of size, formula: nominal - deviation, unit: mm}
  L_max: {title: Upper limit of size, formula: nominal + deviation, unit: mm}

rules:
  length:
    title: Size within its general tolerance
    clause: 4.1, Table 1
    evidence: secondary
    seen_in: [jis-b-0405]
    when: not given(fit)
    require: L_min <= measured <= L_max
    show: [deviation]
    note: The nominal size chooses the row. A size with a tolerance class belongs to iso-286.
    examples:
      - origin: recomputed
        given: {grade: fine, nominal: 650 mm, measured: 650.3 mm}
        expect: {status: pass, min: 649.700 mm, max: 650.300 mm}
      - origin: recomputed
        given: {grade: fine, nominal: 650 mm, measured: 649.7 mm}
        expect: {status: pass}
      - origin: recomputed
        given: {grade: fine, nominal: 650 mm, measured: 650.31 mm}
        expect: {status: fail}
      - origin: recomputed
        given: {grade: fine, nominal: 650 mm, measured: 649.69 mm}
        expect: {status: fail}
      - origin: recomputed
        given: {fit: h7, grade: fine, nominal: 650 mm, measured: 650 mm}
        expect: {status: not_applicable}
      - origin: recomputed
        given: {nominal: 650 mm, measured: 650 mm}
        expect: {status: missing, missing: [dimension.grade]}
      # The edges of the table
      - origin: recomputed
        given: {grade: fine, nominal: 0.499 mm, measured: 0.499 mm}
        expect: {status: review}
      - origin: recomputed
        given: {grade: fine, nominal: 0.5 mm, measured: 0.5 mm}
        expect: {status: pass, values: {deviation: 0.05 mm}}
      - origin: recomputed
        given: {grade: coarse, nominal: 3 mm, measured: 3 mm}
        expect: {status: pass, values: {deviation: 0.20 mm}}
      - origin: recomputed
        given: {grade: coarse, nominal: 3.001 mm, measured: 3.001 mm}
        expect: {status: pass, values: {deviation: 0.30 mm}}
      - origin: recomputed
        given: {grade: very_coarse, nominal: 3 mm, measured: 3 mm}
        expect: {status: review}
      - origin: recomputed
        given: {grade: very_coarse, nominal: 6 mm, measured: 6 mm}
        expect: {status: pass, values: {deviation: 0.50 mm}}
      - origin: recomputed
        given: {grade: medium, nominal: 6.001 mm, measured: 6.001 mm}
        expect: {status: pass, values: {deviation: 0.20 mm}}
      - origin: recomputed
        given: {grade: fine, nominal: 30 mm, measured: 30 mm}
        expect: {status: pass, values: {deviation: 0.10 mm}}
      - origin: recomputed
        given: {grade: fine, nominal: 30.001 mm, measured: 30.001 mm}
        expect: {status: pass, values: {deviation: 0.15 mm}}
      - origin: recomputed
        given: {grade: coarse, nominal: 120 mm, measured: 120 mm}
        expect: {status: pass, values: {deviation: 0.80 mm}}
      - origin: recomputed
        given: {grade: very_coarse, nominal: 120.001 mm, measured: 120.001 mm}
        expect: {status: pass, values: {deviation: 2.50 mm}}
      - origin: recomputed
        given: {grade: medium, nominal: 400 mm, measured: 400 mm}
        expect: {status: pass, values: {deviation: 0.50 mm}}
      - origin: recomputed
        given: {grade: medium, nominal: 400.001 mm, measured: 400.001 mm}
        expect: {status: pass, values: {deviation: 0.80 mm}}
      - origin: recomputed
        given: {grade: very_coarse, nominal: 1000 mm, measured: 1000 mm}
        expect: {status: pass, values: {deviation: 4.00 mm}}
      - origin: recomputed
        given: {grade: coarse, nominal: 1000.001 mm, measured: 1000.001 mm}
        expect: {status: pass, values: {deviation: 3.00 mm}}
      - origin: recomputed
        given: {grade: fine, nominal: 2000 mm, measured: 2000 mm}
        expect: {status: pass, values: {deviation: 0.50 mm}}
      - origin: recomputed
        given: {grade: fine, nominal: 2000.001 mm, measured: 2000.001 mm}
        expect: {status: review}
      - origin: recomputed
        given: {grade: medium, nominal: 2000.001 mm, measured: 2000.001 mm}
        expect: {status: pass, values: {deviation: 2.00 mm}}
      - origin: recomputed
        given: {grade: very_coarse, nominal: 4000 mm, measured: 4000 mm}
        expect: {status: pass, values: {deviation: 8.00 mm}}
      - origin: recomputed
        given: {grade: coarse, nominal: 4000.001 mm, measured: 4000.001 mm}
        expect: {status: review}
