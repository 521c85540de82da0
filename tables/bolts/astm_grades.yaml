title: ASTM grades of bolts
source: shigley
where: Table 8-10
provenance: single source
range: from 1/4 in, or 1/2 in for A325 and A490; up to 1 1/2 in, or 3 in for A449 and 4 in for A354
note: The last row of A449 starts at 1 3/4 in, the first size above the row before it.
columns:
  grade: {title: Grade}
  d_from: {title: From, unit: in, symbol: d}
  d_to: {title: up to, unit: in, symbol: d}
  S_p: {title: Proof strength, unit: ksi}
  S_y: {title: Yield strength, unit: ksi}
  S_ut: {title: Tensile strength, unit: ksi}
rows: |
  grade, d_from, d_to, S_p, S_y, S_ut
  ASTM A307, 0.25, 1.5, 33, 36, 60
  ASTM A325, 0.5, 1, 85, 92, 120
  ASTM A325, 1.125, 1.5, 74, 81, 105
  ASTM A354 BC, 0.25, 2.5, 105, 109, 125
  ASTM A354 BC, 2.75, 4, 95, 99, 115
  ASTM A354 BD, 0.25, 4, 120, 130, 150
  ASTM A449, 0.25, 1, 85, 92, 120
  ASTM A449, 1.125, 1.5, 74, 81, 105
  ASTM A449, 1.75, 3, 55, 58, 90
  ASTM A490, 0.5, 1.5, 120, 130, 150
