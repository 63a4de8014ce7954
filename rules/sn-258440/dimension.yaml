kind: dimension

tables:
  deviations:
    title: Permissible deviations of lengths
    clause: Inovtek Table 1
    note: >-
      The paper gives the sizes in cm. Its first range is printed as Des-40, which is 12-40
      mistaken for a date.
    bands: {unit: mm, includes: upper}
    columns: [fine, medium, coarse]
    unit: mm
    outside: Use iso-2768, which has the same figures for these sizes and covers more.
    rows:
      - [ 120,  400, 0.2, 0.5, 1.2]
      - [ 400, 1000, 0.3, 0.8,   2]
      - [1000, 2000, 0.5, 1.2,   3]

values:
  deviation:
    title: Permissible deviation either way
    clause: Inovtek Table 1
    unit: mm
    cases:
      - when: grade == "very_coarse"
        review: the quoted table has no very coarse grade; use iso-2768
      - value: lookup(deviations, nominal, grade)
  L_min: {title: Lower limit of size, formula: nominal - deviation, unit: mm}
  L_max: {title: Upper limit of size, formula: nominal + deviation, unit: mm}

rules:
  length:
    title: Length within its general tolerance
    clause: Inovtek Table 1
    evidence: secondary
    seen_in: [inovtek-2019]
    when: not given(fit)
    require: L_min <= measured <= L_max
    show: [deviation]
    note: >-
      The table number is the paper's, not the standard's. The nominal size chooses the row. The
      paper leaves open where a size on an edge belongs; it takes the tighter row, as in ISO 2768.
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
      - origin: published
        source: inovtek-2019
        given: {grade: fine, nominal: 600 mm, measured: 600 mm}
        expect: {status: pass, values: {deviation: 0.3 mm}}
      - origin: published
        source: inovtek-2019
        given: {grade: medium, nominal: 200 mm, measured: 200 mm}
        expect: {status: pass, values: {deviation: 0.5 mm}}
      - origin: published
        source: inovtek-2019
        given: {grade: coarse, nominal: 1500 mm, measured: 1500 mm}
        expect: {status: pass, values: {deviation: 3.0 mm}}
      # The edges of the table
      - origin: recomputed
        given: {grade: fine, nominal: 120 mm, measured: 120 mm}
        expect: {status: review}
      - origin: recomputed
        given: {grade: coarse, nominal: 120.001 mm, measured: 120.001 mm}
        expect: {status: pass, values: {deviation: 1.20 mm}}
      - origin: recomputed
        given: {grade: fine, nominal: 400 mm, measured: 400 mm}
        expect: {status: pass, values: {deviation: 0.20 mm}}
      - origin: recomputed
        given: {grade: medium, nominal: 400.001 mm, measured: 400.001 mm}
        expect: {status: pass, values: {deviation: 0.80 mm}}
      - origin: recomputed
        given: {grade: coarse, nominal: 1000 mm, measured: 1000 mm}
        expect: {status: pass, values: {deviation: 2.00 mm}}
      - origin: recomputed
        given: {grade: fine, nominal: 1000.001 mm, measured: 1000.001 mm}
        expect: {status: pass, values: {deviation: 0.50 mm}}
      - origin: recomputed
        given: {grade: medium, nominal: 2000 mm, measured: 2000 mm}
        expect: {status: pass, values: {deviation: 1.20 mm}}
      - origin: recomputed
        given: {grade: medium, nominal: 2000.001 mm, measured: 2000.001 mm}
        expect: {status: review}
      - origin: recomputed
        given: {grade: very_coarse, nominal: 650 mm, measured: 650 mm}
        expect: {status: review}
