title: Stress cycle factor for pitting of bevel gears
source: agma2003
provenance: cross-checked
range: up to 10¹⁰ cycles
note: >-
  The factor is c N^−e, and level before the first point. It is drawn for case-hardened steel.
columns:
  N_1: {title: "First point", unit: "1"}
  c: {title: "Coefficient", unit: "1"}
  e: {title: "Exponent", unit: "1"}
rows: |
  N_1, c, e
  1e4, 3.4822, 0.0602
