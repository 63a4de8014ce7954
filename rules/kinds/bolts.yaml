kind: bolts
title: Circle of coupling bolts

fields:
  shaft: {title: Shaft they couple, link: shaft}
  count: {title: Number of bolts, type: integer, plausible: [1, 200]}
  diameter: {title: Bolt diameter at the joint, unit: mm, plausible: [1, 400]}
  pitch_circle: {title: Pitch circle diameter, unit: mm, plausible: [5, 6000]}
  material: {title: Material, link: material}
  fitted: {title: Fitted (reamed) bolts, type: boolean}

constraints:
  - require: count * diameter < pi * pitch_circle
    field: pitch_circle
    cause: that many bolts of that size do not fit on this pitch circle
    fix: correct the count, the bolt diameter or the pitch circle, which is a diameter
