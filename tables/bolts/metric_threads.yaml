title: Metric threads
source: shigley
where: Table 8-1
provenance: single source
range: M1.6 to M100
note: The sizes of second choice, other than M3.5 and M14, are recalled and unconfirmed.
columns:
  d: {title: Nominal diameter, unit: mm}
  coarse: {title: Coarse pitch, unit: mm, symbol: p}
  fine: {title: Fine pitch, unit: mm, symbol: p}
  choice: {title: Choice}
rows: |
  d, coarse, fine, choice
  1.6, 0.35, , first
  2, 0.4, , first
  2.5, 0.45, , first
  3, 0.5, , first
  3.5, 0.6, , second
  4, 0.7, , first
  5, 0.8, , first
  6, 1, , first
  8, 1.25, 1, first
  10, 1.5, 1.25, first
  12, 1.75, 1.25, first
  14, 2, 1.5, second
  16, 2, 1.5, first
  18, 2.5, , second
  20, 2.5, 1.5, first
  22, 2.5, , second
  24, 3, 2, first
  27, 3, , second
  30, 3.5, 2, first
  33, 3.5, , second
  36, 4, 2, first
  39, 4, , second
  42, 4.5, 2, first
  45, 4.5, , second
  48, 5, 2, first
  52, 5, , second
  56, 5.5, 2, first
  60, 5.5, , second
  64, 6, 2, first
  72, 6, 2, first
  80, 6, 1.5, first
  90, 6, 2, first
  100, 6, 2, first
