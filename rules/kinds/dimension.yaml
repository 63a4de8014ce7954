kind: dimension
title: Measured size
note: With `fit` it has an ISO tolerance class. With `grade` and no `fit` it has a general tolerance.

fields:
  nominal: {title: Nominal size, unit: mm, plausible: [0.01, 100000]}
  measured: {title: Measured size, unit: mm, plausible: [0.001, 100000]}
  fit: {title: "Tolerance class: h7 for a shaft, H7 for a hole", type: text}
  surface: {title: What is measured, choices: {shaft: [poros], hole: [lubang]}}
  grade:
    title: Grade of general tolerance
    choices:
      fine: [f, halus]
      medium: [m, menengah, sedang]
      coarse: [c, kasar]
      very_coarse: [v, sangat_kasar]
