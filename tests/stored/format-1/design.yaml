format: 1
title: A made-up braked shaft
project: {vessel: Made-up ferry, drawing: "4.10"}
rules: [dock, bki-vol3/shaft-diameter]
decimal: comma
components:
  engine: {kind: drive, power: 2.400 kW, speed: 1500 rpm, gear_ratio: "5:1"}
  tail:
    {kind: shaft, drive: engine, role: propeller, feature: forward, diameter: 220 mm, material: Dock C45}
  brake: {kind: brake_disc, shaft: tail, metal: baja, thickness: 30 mm, diameter: 700 mm}
claims:
  - {rule: dock/disc-thickness, component: brake, min: 28 mm}
