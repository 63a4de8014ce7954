format: 1
title: Stainless steels

sources:
  jis-table:
    title: JIS values as tabulated by Tsubakimoto Chain
    url: tt-net.tsubakimoto.co.jp/tecs/engd/kpl/engd_kpl_zai.asp
  yunanto-2020:
    title: >-
      Yunanto, Yudo and Mulyatno, Studi Analisis Kekuatan Intermediate Shaft Z-Peller Pada Kapal
      KT. Bima 306 Akibat Variasi Geometri, Jurnal Teknik Perkapalan 8(4), 2020
  classified:
    title: Grouped by this project from the grade's designation

materials:
  SUS304:
    aliases: [AISI 304, SS304]
    source: jis-table
    note: >-
      The source lists no modulus.
    properties:
      group: {value: stainless_steel, source: classified}
      tensile_strength: 520 MPa
      yield_strength: 205 MPa

  SUS316:
    aliases: [AISI 316, SS316]
    source: jis-table
    note: >-
      The source lists no modulus.
    properties:
      group: {value: stainless_steel, source: classified}
      tensile_strength: 520 MPa
      yield_strength: 205 MPa

  DIN 1.2083:
    aliases: ["1.2083", DIN Steel 1.2083, X40Cr14]
    source: yunanto-2020
    note: >-
      Table 4 of the source.
    notice: >-
      These figures hold only when hardened. As delivered, its tensile strength is at most about
      800 MPa (meusburger.com).
    properties:
      group: {value: stainless_steel, source: classified}
      tensile_strength: 1650 MPa
      yield_strength: 1360 MPa
      elastic_modulus: 210 GPa
