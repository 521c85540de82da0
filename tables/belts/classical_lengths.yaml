title: Length factors of classical V-belts
source: shigley11
provenance: unconfirmed
range: A to E
note: >-
  From a transcription.
columns:
  section: {title: "Section"}
  L_over: {title: "Inside length over", unit: "in"}
  L_to: {title: "Inside length up to", unit: "in"}
  C_L: {title: "Length factor", unit: "1"}
rows: |
  section, L_over, L_to, C_L
  A, , 35, 0.85
  A, 35, 46, 0.90
  A, 46, 55, 0.95
  A, 55, 75, 1.00
  A, 75, 90, 1.05
  A, 90, 112, 1.10
  A, 112, , 1.15
  B, , 46, 0.85
  B, 46, 60, 0.90
  B, 60, 75, 0.95
  B, 75, 97, 1.00
  B, 97, 120, 1.05
  B, 120, 144, 1.10
  B, 144, 180, 1.15
  B, 180, , 1.20
  C, , 75, 0.85
  C, 75, 96, 0.90
  C, 96, 120, 0.95
  C, 120, 158, 1.00
  C, 158, 195, 1.05
  C, 195, 240, 1.10
  C, 240, 300, 1.15
  C, 300, , 1.20
  D, , 128, 0.85
  D, 128, 162, 0.90
  D, 162, 210, 0.95
  D, 210, 240, 1.00
  D, 240, 330, 1.05
  D, 330, 420, 1.10
  D, 420, 480, 1.15
  D, 480, , 1.20
  E, , 195, 0.90
  E, 195, 240, 0.95
  E, 240, 300, 1.00
  E, 300, 390, 1.05
  E, 390, 480, 1.10
  E, 480, 600, 1.15
  E, 600, , 1.20
