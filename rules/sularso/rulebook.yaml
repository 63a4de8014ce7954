format: 1
id: sularso
title: Dasar Perencanaan dan Pemilihan Elemen Mesin
publisher: Sularso and Suga, Pradnya Paramita
edition: As quoted in papers and theses (1997 and 2004 printings among them); the book was not seen
scope: Textbook sizing of solid steel shafts, parallel keys and couplings. It is not a class rule.
not_covered:
  - Hollow shafts, axial load, deflection and critical speed
  - Whether the chosen factors suit the duty; those with no rule here are only held to 1 or more
also_show: {kgf/mm2: MPa}

sources:
  susilowati-2014:
    title: >-
      Susilowati, Desain Ulang Kopling untuk Mesin Diesel Daihatsu 6DLM-24, Jurnal Kajian
      Teknologi 10(2), 2014
    note: It labels the book's kgf figures as N. Examples taken from it carry the right unit.
  yunanto-2020:
    title: >-
      Yunanto, Yudo and Mulyatno, Studi Analisis Kekuatan Intermediate Shaft Z-Peller Pada Kapal
      KT. Bima 306 Akibat Variasi Geometri, Jurnal Teknik Perkapalan 8(4), 2020
  shaft-text:
    title: A text on 123dok that quotes the book on design power and shafts
    url: text-id.123dok.com/document/1y954e9vz
  safety-factor-text:
    title: A text on Scribd that quotes the book's Sf1 and Sf2
    url: scribd.com/doc/133956731
  clutch-design:
    title: A clutch shaft calculation on Scribd that follows the book
    url: scribd.com/document/333732399
  flange-design:
    title: Perancangan kopling tetap jenis flens, a blog post of 2011 that follows the book
    url: rohmatmulyanast.blogspot.com/2011/05/perancangan-kopling-tetap-jenis-flens.html
  concentration-text:
    title: A text on Scribd that applies the book's check of stress concentration
    url: scribd.com/doc/71996979
  key-text:
    title: A text on 123dok that quotes the book on key shear and proportions
    url: text-id.123dok.com/document/nzwl8v7ye
  key-pressure-text:
    title: A text on 123dok that quotes the book on key surface pressure
    url: text-id.123dok.com/document/myj7e8x6y
  jis-b0901:
    title: JIS B 0901-1977, shaft diameters, as mirrored by kikakurui.com
    url: kikakurui.com/b0/B0901-1977-01.html
  khurmi-notes:
    title: Study notes on Khurmi's machine design textbook
