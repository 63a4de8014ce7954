kind: rotor
title: Mass between two bearings

fields:
  shaft: {title: Shaft that carries it, link: shaft}
  mass: {title: Mass, unit: kg, plausible: [0.001, 500000]}
  span: {title: Distance between the bearings, unit: mm, plausible: [5, 50000]}
  position: {title: Distance from one bearing, unit: mm, plausible: [0.1, 50000], default_from: span / 2}
  ends:
    title: How the bearings hold the shaft
    choices: {simple: [simply_supported, sederhana], fixed: [jepit]}
    default: simple
  margin:
    title: Least distance from the critical speed, as a share of it
    note: The default is this project's choice, not a source's.
    plausible: [0.001, 0.95]
    default: 0.2
  eccentricity: {title: Offset of the centre of mass, unit: mm, plausible: [0, 500]}
  clearance: {title: Radial clearance, unit: mm, plausible: [0.001, 1000]}

constraints:
  - require: position < span
    field: position
    cause: the mass does not lie between the bearings
    fix: correct the position or the span
