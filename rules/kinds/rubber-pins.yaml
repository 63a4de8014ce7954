kind: rubber_pins
title: Rubber pins of a flexible coupling

fields:
  shaft: {title: Shaft that drives them, link: shaft}
  count: {title: Number of pins, type: integer, plausible: [1, 200]}
  diameter: {title: Pin diameter, unit: mm, plausible: [1, 500]}
  length: {title: Pin length, unit: mm, plausible: [1, 2000]}
  pitch_circle: {title: Pitch circle diameter, unit: mm, plausible: [5, 6000]}
  material: {title: Material, link: material}
  temperature: {title: Working temperature, unit: degC, plausible: [-80, 500]}

constraints:
  - require: count * diameter < pi * pitch_circle
    field: pitch_circle
    cause: that many pins of that size do not fit on this pitch circle
    fix: correct the count, the pin diameter or the pitch circle, which is a diameter
