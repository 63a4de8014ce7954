format: 1
title: Structural and forged carbon steels

sources:
  jis-table:
    title: JIS values as tabulated by Tsubakimoto Chain
    url: tt-net.tsubakimoto.co.jp/tecs/engd/kpl/engd_kpl_zai.asp
  theses:
    title: The grade's number read as kgf/mm2, as Indonesian theses use it
  stahlhochbau:
    title: Steel tables at stahlhochbau.org
    url: stahlhochbau.org/tabelle/tabelle.html
  toishi:
    title: SF390A data page at toishi.info
    url: toishi.info/sozai/sf/sf390a.html
  customary:
    title: The customary modulus of steel; no source for this grade
  classified:
    title: Grouped by this project from the grade's designation

materials:
  ST37:
    source: theses
    note: >-
      The yield strength is that of sections 40 to 80 mm thick. Thin ones have 235 to 240 MPa.
    properties:
      group: {value: carbon_steel, source: classified}
      tensile_strength: 37 kgf/mm2
      yield_strength: {value: 215 MPa, source: stahlhochbau}
      elastic_modulus: {value: 210 GPa, source: customary}

  SS400:
    aliases: [SS41]
    source: jis-table
    properties:
      group: {value: carbon_steel, source: classified}
      tensile_strength: 400 MPa
      yield_strength: 215 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  SS490:
    source: jis-table
    properties:
      group: {value: carbon_steel, source: classified}
      tensile_strength: 490 MPa
      yield_strength: 255 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  SF390A:
    aliases: [SF40]
    source: toishi
    properties:
      group: {value: carbon_steel, source: classified}
      tensile_strength: 390 MPa
      yield_strength: 195 MPa
      elastic_modulus: {value: 210 GPa, source: customary}
      form: forging
