kind: liner

values:
  da: {title: Actual diameter of the shaft, from: shaft.diameter, unit: mm}
  s:
    title: Required wall thickness
    clause: Sec. 4, D.3.2
    formula: 0.03 * da + 7.5 mm
    unit: mm

rules:
  liner-thickness:
    title: Wall thickness of a shaft liner
    clause: Sec. 4, D.3.2
    evidence: secondary
    seen_in: [course-2006]
    topic: liner-thickness
    when: shaft.role != "machine"
    require: thickness >= s
    note: No reduction is made for stainless steel, or for the length between bearings.
    given: {thickness: 13 mm, shaft.role: propeller, shaft.diameter: 200 mm}
    examples:
      - origin: recomputed
        note: On the limit.
        given: {thickness: 13.5 mm}
        expect: {status: pass, min: 13.50 mm}
      - {origin: recomputed, given: {thickness: 13 mm}, expect: {status: fail, min: 13.50 mm}}
      - origin: recomputed
        given: {metal: stainless, at_bearing: no}
        expect: {status: fail, min: 13.50 mm}
      - {origin: recomputed, given: {shaft.role: machine}, expect: {status: not_applicable}}
