kind: liner
title: Shaft liner

fields:
  shaft: {title: Shaft it protects, link: shaft}
  thickness: {title: Wall thickness, unit: mm, plausible: [0.2, 200]}
  metal:
    title: Metal
    choices: {bronze: [perunggu], stainless: [stainless_steel, baja_tahan_karat]}
    default: bronze
  at_bearing: {title: In way of a bearing, type: boolean, default: yes}
