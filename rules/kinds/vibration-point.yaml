kind: vibration_point
title: Point of a torsional vibration calculation

fields:
  shaft: {title: Shaft section, link: shaft}
  speed: {title: Speed of the shaft at this point, unit: rpm, plausible: [0.1, 200000]}
  stress: {title: Vibratory torsional stress, unit: MPa, plausible: [0, 2000]}
  barred: {title: Inside a barred speed range, type: boolean, default: no}
