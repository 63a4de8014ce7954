kind: flange
title: Coupling flange

fields:
  shaft: {title: Shaft it is on, link: shaft}
  bolts: {title: Its bolts, link: bolts}
  thickness: {title: Thickness at the pitch circle, unit: mm, plausible: [0.5, 1000]}
  outer_diameter: {title: Outside diameter, unit: mm, plausible: [5, 6000]}
  hub_diameter: {title: Hub diameter, unit: mm, plausible: [2, 5000]}
  fillet_radius: {title: Fillet radius at its base, unit: mm, plausible: [0, 1000]}
  carries_propeller: {title: The propeller is bolted to it, type: boolean, default: no}
  material: {title: Material, link: material, default_from: shaft.material}

constraints:
  - require: outer_diameter > shaft.diameter
    field: outer_diameter
    cause: the flange is not wider than its shaft
    fix: correct the flange's or the shaft's diameter
  - require: hub_diameter <= outer_diameter
    field: hub_diameter
    cause: the hub is wider than the flange
    fix: correct the hub's or the flange's diameter
  - require: hub_diameter >= shaft.diameter
    field: hub_diameter
    cause: the hub is narrower than its shaft
    fix: correct the hub's or the shaft's diameter
  - require: >-
      bolts.pitch_circle < outer_diameter and bolts.pitch_circle + bolts.diameter < outer_diameter
    field: outer_diameter
    cause: the bolts do not lie inside the flange
    fix: correct the pitch circle or the flange's diameter
