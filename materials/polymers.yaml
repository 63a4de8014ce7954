format: 1
title: Polymers

sources:
  susilowati-2014:
    title: >-
      Susilowati, Desain Ulang Kopling untuk Mesin Diesel Daihatsu 6DLM-24, Jurnal Kajian
      Teknologi 10(2), 2014

materials:
  TPU:
    aliases: [Thermoplastic Polyurethane, Thermoplastic Polyurethan, Thermoplastik Polyurethan]
    source: susilowati-2014
    note: >-
      The source cites Niemann: tensile strength 50 to 60, bending 30 to 70 and compression 50 to
      80 MPa. The lowest tensile strength is taken.
    notice: >-
      The figures are for moulded parts. Printed TPU is weaker.
    properties:
      group: polymer
      tensile_strength: 50 MPa
      elastic_modulus: 900 MPa
      density: 1.21 kg/dm3
      max_temperature: 80 degC
