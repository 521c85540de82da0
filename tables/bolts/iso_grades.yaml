title: Property classes of metric bolts
source: iso898
provenance: cross-checked
range: M1.6 to M39; class 9.8 up to M16
note: Minimum values. M16 takes the first of the two rows of class 8.8.
columns:
  grade: {title: Grade}
  d_from: {title: From, unit: mm, symbol: d}
  d_to: {title: up to, unit: mm, symbol: d}
  S_p: {title: Proof strength, unit: MPa}
  S_y: {title: Yield strength, unit: MPa}
  S_ut: {title: Tensile strength, unit: MPa}
rows: |
  grade, d_from, d_to, S_p, S_y, S_ut
  4.6, 1.6, 39, 225, 240, 400
  4.8, 1.6, 39, 310, 340, 420
  5.6, 1.6, 39, 280, 300, 500
  5.8, 1.6, 39, 380, 420, 520
  6.8, 1.6, 39, 440, 480, 600
  8.8, 1.6, 16, 580, 640, 800
  8.8, 16, 39, 600, 660, 830
  9.8, 1.6, 16, 650, 720, 900
  10.9, 1.6, 39, 830, 940, 1040
  12.9, 1.6, 39, 970, 1100, 1220
