title: Endurance strength of metric bolts with rolled threads
source: shigley
where: Table 8-17
provenance: single source
range: class 8.8 from M16, 9.8 up to M16, 10.9 from M5, and 12.9; all up to M36
note: Fully corrected, the notch of the thread included.
columns:
  grade: {title: Grade}
  d_from: {title: From, unit: mm, symbol: d}
  d_to: {title: up to, unit: mm, symbol: d}
  S_e: {title: Endurance strength, unit: MPa}
rows: |
  grade, d_from, d_to, S_e
  8.8, 16, 36, 129
  9.8, 1.6, 16, 140
  10.9, 5, 36, 162
  12.9, 1.6, 36, 190
