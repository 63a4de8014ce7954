kind: span
title: Distance between two bearings

fields:
  shaft: {title: Shaft that spans it, link: shaft}
  length: {title: Distance between the bearings, unit: mm, plausible: [20, 50000]}
  bearing:
    title: Bearing material
    choices: {white_metal: [babbitt, logam_putih], cast_iron: [besi_cor], rubber: [karet]}
