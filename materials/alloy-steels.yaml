format: 1
title: Alloy steels

sources:
  jis-table:
    title: JIS values as tabulated by Tsubakimoto Chain
    url: tt-net.tsubakimoto.co.jp/tecs/engd/kpl/engd_kpl_zai.asp
  yunanto-2020:
    title: >-
      Yunanto, Yudo and Mulyatno, Studi Analisis Kekuatan Intermediate Shaft Z-Peller Pada Kapal
      KT. Bima 306 Akibat Variasi Geometri, Jurnal Teknik Perkapalan 8(4), 2020
  customary:
    title: The customary modulus of steel; no source for this grade

materials:
  SCM435:
    source: jis-table
    properties:
      group: alloy_steel
      tensile_strength: 930 MPa
      yield_strength: 785 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  SCM440:
    source: jis-table
    properties:
      group: alloy_steel
      tensile_strength: 980 MPa
      yield_strength: 835 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  SNCM439:
    source: jis-table
    properties:
      group: alloy_steel
      tensile_strength: 980 MPa
      yield_strength: 885 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  SCr440:
    source: jis-table
    properties:
      group: alloy_steel
      tensile_strength: 930 MPa
      yield_strength: 785 MPa
      elastic_modulus: {value: 210 GPa, source: customary}

  Alloy Steel:
    source: yunanto-2020
    note: >-
      Table 5 of the source.
    notice: >-
      This is a generic entry of a CAD library, not a grade that can be ordered.
    properties:
      group: alloy_steel
      tensile_strength: 723.83 MPa
      yield_strength: 620.42 MPa
      elastic_modulus: 210 GPa
