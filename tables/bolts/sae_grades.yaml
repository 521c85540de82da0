title: SAE grades of bolts
source: shigley
where: Table 8-9
provenance: single source
range: 1/4 in to 1 1/2 in; grades 5.2 and 8.2 up to 1 in
columns:
  grade: {title: Grade}
  d_from: {title: From, unit: in, symbol: d}
  d_to: {title: up to, unit: in, symbol: d}
  S_p: {title: Proof strength, unit: ksi}
  S_y: {title: Yield strength, unit: ksi}
  S_ut: {title: Tensile strength, unit: ksi}
rows: |
  grade, d_from, d_to, S_p, S_y, S_ut
  SAE 1, 0.25, 1.5, 33, 36, 60
  SAE 2, 0.25, 0.75, 55, 57, 74
  SAE 2, 0.875, 1.5, 33, 36, 60
  SAE 4, 0.25, 1.5, 65, 100, 115
  SAE 5, 0.25, 1, 85, 92, 120
  SAE 5, 1.125, 1.5, 74, 81, 105
  SAE 5.2, 0.25, 1, 85, 92, 120
  SAE 7, 0.25, 1.5, 105, 115, 133
  SAE 8, 0.25, 1.5, 120, 130, 150
  SAE 8.2, 0.25, 1, 120, 130, 150
