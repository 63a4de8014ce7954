format: 1
title: JIS carbon steels for machine parts
weakest_by: tensile_strength

sources:
  jis-table:
    title: JIS values as tabulated by Tsubakimoto Chain
    url: tt-net.tsubakimoto.co.jp/tecs/engd/kpl/engd_kpl_zai.asp
  thesis-table:
    title: A table in an Indonesian thesis, which credits Sularso
    url: text-id.123dok.com/document/myj7ejdky
  customary:
    title: The customary modulus of steel; no source for this grade

materials:
  S25C:
    aliases: [S25C normalised, S25C normalized]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 45 kgf/mm2
      yield_strength: 265 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S30C normalised:
    aliases: [S30C normalized]
    grades: [S30C, JIS S30C]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 48 kgf/mm2
      yield_strength: 285 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S30C quenched and tempered:
    aliases: [S30C QT]
    grades: [S30C, JIS S30C]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 55 kgf/mm2
      yield_strength: 335 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S35C normalised:
    aliases: [S35C normalized]
    grades: [S35C, JIS S35C]
    source: jis-table
    note: >-
      The Daihatsu 6DLM-24 coupling paper prints 52 N/mm2; the figure is in kgf/mm2.
    properties:
      group: carbon_steel
      tensile_strength: 52 kgf/mm2
      yield_strength: 305 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S35C quenched and tempered:
    aliases: [S35C QT]
    grades: [S35C, JIS S35C]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 58 kgf/mm2
      yield_strength: 390 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S40C normalised:
    aliases: [S40C normalized]
    grades: [S40C, JIS S40C]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 55 kgf/mm2
      yield_strength: 325 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S40C quenched and tempered:
    aliases: [S40C QT]
    grades: [S40C, JIS S40C]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 62 kgf/mm2
      yield_strength: 440 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S45C normalised:
    aliases: [S45C normalized]
    grades: [S45C, JIS S45C]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 58 kgf/mm2
      yield_strength: 345 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S45C quenched and tempered:
    aliases: [S45C QT]
    grades: [S45C, JIS S45C]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 70 kgf/mm2
      yield_strength: 490 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S50C normalised:
    aliases: [S50C normalized]
    grades: [S50C, JIS S50C]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 62 kgf/mm2
      yield_strength: 365 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S50C quenched and tempered:
    aliases: [S50C QT]
    grades: [S50C, JIS S50C]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 75 kgf/mm2
      yield_strength: 540 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S55C normalised:
    aliases: [S55C normalized]
    grades: [S55C, JIS S55C]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 66 kgf/mm2
      yield_strength: 390 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S55C quenched and tempered:
    aliases: [S55C QT]
    grades: [S55C, JIS S55C]
    source: jis-table
    properties:
      group: carbon_steel
      tensile_strength: 80 kgf/mm2
      yield_strength: 590 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  S35C-D:
    source: thesis-table
    note: >-
      Cold finished. The source gives no yield strength.
    properties:
      group: carbon_steel
      tensile_strength: 53 kgf/mm2
      elastic_modulus: {value: 210 GPa, source: customary}
