kind: stern_bearing
title: Bearing that carries the propeller
note: Its lubrication is the shaft's.

fields:
  shaft: {title: Shaft it carries, link: shaft}
  length: {title: Bearing length, unit: mm, plausible: [10, 10000]}
  lining: {title: Lining, choices: {white_metal: [babbitt, logam_putih], synthetic: [sintetis]}}
  load: {title: Static load on the bearing, unit: kN, plausible: [0.001, 50000]}
