title: Torque factors
source: shigley
provenance: single source
range: steel bolts in the conditions listed
columns:
  condition: {title: Condition}
  K: {title: Torque factor, unit: "1"}
rows: |
  condition, K
  black, 0.30
  zinc-plated, 0.20
  lubricated, 0.18
  cadmium-plated, 0.16
  anti-seize, 0.12
