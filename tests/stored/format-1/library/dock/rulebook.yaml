format: 1
id: dock
title: Dock standard DS-7 (made up)
publisher: Example Dock
edition: "2026"
scope: Disc brakes on propeller shafts.
not_covered: [The calliper and its pads]
sources:
  standard: {title: "Dock standard DS-7, 2026 (made up)"}
