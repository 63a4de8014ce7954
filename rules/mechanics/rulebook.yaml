format: 1
id: mechanics
title: Strength of shafts, couplings and rolling bearings
publisher: Textbook methods, as three Indonesian papers apply them
edition: Papers of 2019 and 2020 and an undated thesis chapter; their textbooks were not seen
scope: Round shafts at steady load and rated speed, with no service factor. Not a class rule.
not_covered:
  - Thrust in the shaft, buckling, deflection and torsional vibration
  - Finite fatigue life, and the effect of size, finish and corrosion on fatigue
  - Thrust bearings, and the lubrication and speed limits of bearings

sources:
  inovtek-2019:
    title: >-
      A study of the propeller shaft of a towing-tank model, Jurnal Inovtek Polbeng 9(2), 2019
    note: Cited as Inovtek. The copy that was read has no title, authors or figures.
  yunanto-2020:
    title: >-
      Yunanto, Yudo and Mulyatno, Studi Analisis Kekuatan Intermediate Shaft Z-Peller Pada Kapal
      KT. Bima 306 Akibat Variasi Geometri, Jurnal Teknik Perkapalan 8(4), 2020
  untag:
    title: Bab II, Dasar Teori, a chapter of a mechanical engineering thesis, UNTAG Surabaya
    note: >-
      Cited as UNTAG. The copy that was read has no author or year, and lacks the tables and
      equations that were set as images.
  bearing-tables:
    title: The factors of ISO 281, as bearing makers' catalogues and public programs give them
    note: The standard itself was not seen.
  skf-loads:
    title: SKF, deep groove ball bearings, loads
    url: skf.com/sg/products/bearings-units-housings/ball-bearings/deep-groove-ball-bearings/loads/index.html
    note: Only an excerpt of the page was read.
  skf-designations:
    title: SKF, Basic designations
    url: skf.com/uk/products/bearings-units-housings/roller-bearings/principles/bearing-data-general/designations/basic-designations/index.html
    note: Only an excerpt of the page was read.
