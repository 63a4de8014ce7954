kind: rolling_bearing
title: Rolling bearing
note: Give the catalogue's dynamic rating, or the geometry to work it from.

fields:
  shaft: {title: Shaft it carries, link: shaft}
  type: {title: Rolling elements, choices: {ball: [bola], roller: [rol]}}
  designation: {title: Catalogue number, type: text}
  dynamic_rating: {title: Basic dynamic load rating C, unit: N, plausible: [10, 100000000]}
  static_rating: {title: Basic static load rating C0, unit: N, plausible: [5, 200000000]}
  rows: {title: Rows of balls, type: integer, plausible: [1, 8], default: 1}
  balls: {title: Balls in a row, type: integer, plausible: [3, 500]}
  ball_diameter: {title: Ball diameter, unit: mm, plausible: [0.2, 300]}
  pitch_diameter: {title: Pitch diameter of the balls, unit: mm, plausible: [1, 5000]}
  contact_angle: {title: Contact angle, unit: deg, plausible: [0, 90], default: 0 deg}
  radial_load: {title: Radial load, unit: N, plausible: [0, 100000000]}
  axial_load: {title: Axial load, unit: N, plausible: [0, 100000000], default: 0 N}
  rotating_ring: {title: Ring that rotates, choices: {inner: [dalam], outer: [luar]}, default: inner}
  shock_factor: {title: "Shock factor: 1 steady to 3 extreme", plausible: [1, 10], default: 1}
  required_life: {title: Required life, unit: h, plausible: [1, 10000000]}

constraints:
  - require: ball_diameter < pitch_diameter
    field: ball_diameter
    cause: the balls are not smaller than their pitch diameter
    fix: correct the ball diameter or the pitch diameter
