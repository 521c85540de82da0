title: Endurance strength of inch bolts with rolled threads
source: shigley
where: Table 8-17
provenance: single source
range: SAE 5, 7 and 8, from 1/4 in to 1 1/2 in
note: Fully corrected, the notch of the thread included.
columns:
  grade: {title: Grade}
  d_from: {title: From, unit: in, symbol: d}
  d_to: {title: up to, unit: in, symbol: d}
  S_e: {title: Endurance strength, unit: ksi}
rows: |
  grade, d_from, d_to, S_e
  SAE 5, 0.25, 1, 18.6
  SAE 5, 1.125, 1.5, 16.3
  SAE 7, 0.25, 1.5, 20.6
  SAE 8, 0.25, 1.5, 23.2
