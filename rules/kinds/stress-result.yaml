kind: stress_result
title: Result of a finite-element run

fields:
  part:
    title: Part that was analysed
    choices: {shaft: [poros], flange: [flens], bolt: [baut, bolts], universal_joint: [sambungan_universal]}
  material: {title: Material, link: material}
  von_mises: {title: Highest von Mises stress, unit: MPa, plausible: [0.001, 10000]}
  max_shear: {title: Highest shear stress, unit: MPa, plausible: [0.001, 6000]}
