kind: sleeve_coupling
title: Sleeve (muff) coupling

fields:
  shaft: {title: Shaft it couples, link: shaft}
  outer_diameter: {title: Outside diameter, unit: mm, plausible: [2, 4000]}
  length: {title: Length, unit: mm, plausible: [2, 10000]}
  material: {title: Material, link: material}
  safety_factor: {title: Safety factor, plausible: [1, 100]}
  bolt_diameter: {title: Diameter of the bolt that holds it, unit: mm, plausible: [0.5, 300]}
  bolt_material: {title: Material of that bolt, link: material}
  bolt_depth: {title: Depth of that bolt in the shaft, unit: mm, plausible: [0.1, 3000]}

constraints:
  - require: outer_diameter > shaft.diameter
    field: outer_diameter
    cause: the sleeve is not wider than its shaft
    fix: correct the sleeve's or the shaft's diameter
  - require: bolt_depth <= shaft.diameter
    field: bolt_depth
    cause: the bolt goes deeper than the shaft is thick
    fix: correct the depth or the shaft's diameter
