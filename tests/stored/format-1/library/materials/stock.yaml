format: 1
title: Made-up stock
sources:
  cert: {title: A made-up certificate}
materials:
  Dock C45:
    source: cert
    properties: {group: carbon_steel, tensile_strength: 610 MPa}
