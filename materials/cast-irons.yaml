format: 1
title: Grey cast irons

sources:
  lunar-creation:
    title: FC200 data page at lunar-creation.com
    url: lunar-creation.com/fc200

materials:
  FC200:
    aliases: [FC20]
    source: lunar-creation
    note: >-
      Grey iron has no yield point.
    properties:
      group: cast_iron
      tensile_strength: 200 MPa

  FC250:
    aliases: [FC25]
    source: lunar-creation
    note: >-
      Grey iron has no yield point.
    properties:
      group: cast_iron
      tensile_strength: 250 MPa
