title: Loss of a rope's strength over a sheave
source: shigley11
provenance: single source
range: sheaves of 5 rope diameters or more
note: Read from a chart.
columns:
  k_D: {title: Sheave over rope diameter, unit: "1"}
  q_loss: {title: Loss of strength, unit: "%"}
rows: |
  k_D, q_loss
  5, 23
  10, 13.7
  15, 10
  20, 8
  30, 5.8
  40, 5.1
